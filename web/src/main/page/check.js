// Choosing files, and the verdict on them.

const MARKS = { pass: '✓', fail: '✗', open: '–' };
const MAX_ROWS = 2000;
const checking = new Job($('checking'));
let chosen = [];

function clearVerdict() {
  checking.drop();
  $('verdict').replaceChildren();
  $('verdict').className = '';
  $('table').hidden = true;
}

async function checkFiles() {
  clearVerdict();
  if (chosen.length > 0) {
    const answer = await checking.run({ kind: 'check', text: phrase.value, files: chosen, skipMissing: $('skip').checked });
    if (answer) {
      showVerdict(answer.error ? { kind: 'fail', title: 'The check was not finished', detail: sentence(answer.error) } : answer);
    }
  }
}

function showVerdict({ kind, title, detail, rows = [] }) {
  $('verdict').className = kind;
  $('verdict').replaceChildren(element('h3', `${MARKS[kind]} ${title}`), element('p', detail));
  const ordered = ['fail', 'open', 'pass'].flatMap((wanted) => rows.filter((row) => row.kind === wanted));
  $('rows').replaceChildren(
    ...ordered.slice(0, MAX_ROWS).map((row) => {
      const line = element('tr', '');
      const name = element('td', '');
      name.append(element('bdi', row.name), element('small', row.detail));
      line.append(element('td', `${MARKS[row.kind]} ${row.status}`, row.kind), name);
      return line;
    }),
  );
  $('caption').textContent = rows.length > MAX_ROWS ? `The first ${MAX_ROWS} of ${rows.length} entries, failures first` : 'Entries, failures first';
  $('table').hidden = rows.length === 0;
}

// A file that is chosen again takes the place of the earlier one.
function add(files) {
  const paths = new Set(files.map(({ path }) => path));
  choose([...chosen.filter(({ path }) => !paths.has(path)), ...files]);
}

function choose(files) {
  chosen = files;
  $('chosen').textContent = files.length === 0 ? 'No files chosen.' : `${files.length} chosen.`;
  $('clear').hidden = files.length === 0;
  checkFiles();
}

async function filesIn(entry) {
  if (entry.isFile) {
    return [picked(await new Promise((resolve, reject) => entry.file(resolve, reject)), entry.fullPath.slice(1))];
  }
  const reader = entry.createReader();
  const found = [];
  for (;;) {
    const entries = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (entries.length === 0) {
      return found.flat();
    }
    found.push(...(await Promise.all(entries.map(filesIn))));
  }
}

for (const input of [$('files'), $('folder')]) {
  input.onchange = () => {
    add([...input.files].map((file) => picked(file)));
    input.value = '';
  };
}
$('clear').onclick = () => {
  choose([]);
  $('files').focus();
};
$('skip').onchange = checkFiles;

// Elsewhere on the page, a browser would open a dropped file in place of it.
ondragover = (event) => event.preventDefault();
ondrop = async (event) => {
  const items = [...event.dataTransfer.items].filter(({ kind }) => kind === 'file');
  if (items.length === 0 || event.target === $('source')) {
    return;
  }
  event.preventDefault();
  clearVerdict();
  try {
    const found = items.map((item) => (item.webkitGetAsEntry() ? filesIn(item.webkitGetAsEntry()) : [picked(item.getAsFile())]));
    add((await Promise.all(found)).flat());
  } catch {
    showVerdict({ kind: 'fail', title: 'The check was not finished', detail: 'The browser cannot read what was dropped. Choose it with a button instead.' });
  }
};
