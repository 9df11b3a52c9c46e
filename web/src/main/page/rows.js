// The list of files, each with its state.

const MARKS = { fail: '✗', ask: '?', open: '–', pass: '✓' };
const MAX_ROWS = 2000;

// For files that have no verdict yet. As in the verdict's rows, a name shows its invisible characters.
function waitingRows(files) {
  const visible = (character) => `\\u${character.codePointAt(0).toString(16).padStart(4, '0')}`;
  return files.map(({ path }) => ({ path, name: path.replace(/\p{C}/gu, visible), kind: 'open', status: 'not checked' }));
}

function rowElement({ path, name, kind, status, detail = '' }) {
  const cells = [element('td', `${MARKS[kind]} ${status}`, kind), element('td', ''), element('td', '')];
  cells[1].append(element('bdi', name), element('small', detail));
  if (path !== undefined) {
    const button = Object.assign(element('button', 'Remove'), { value: path });
    button.setAttribute('aria-label', `Remove ${name}`);
    cells[2].append(button);
  }
  const row = element('tr', '');
  row.append(...cells);
  return row;
}

const removeButtons = () => [...$('rows').querySelectorAll('button')];

function showRows(rows) {
  const focused = $('rows').contains(document.activeElement) ? document.activeElement.value : null;
  const ordered = Object.keys(MARKS).flatMap((wanted) => rows.filter(({ kind }) => kind === wanted));
  $('rows').replaceChildren(...ordered.slice(0, MAX_ROWS).map(rowElement));
  $('caption').textContent = rows.length > MAX_ROWS ? `The first ${MAX_ROWS} of ${rows.length} files, failures first` : '';
  $('table').hidden = rows.length === 0;
  removeButtons().find(({ value }) => value === focused)?.focus({ preventScroll: true });
}

$('rows').onclick = ({ target }) => {
  const buttons = removeButtons();
  const at = buttons.indexOf(target);
  if (at >= 0) {
    (buttons[at + 1] ?? buttons[at - 1] ?? $('files')).focus();
    remove(target.value);
  }
};
