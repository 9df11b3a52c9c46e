// Choosing files, and the verdict on them.

const MARKS = { pass: '✓', fail: '✗', open: '–' };
const MAX_ROWS = 2000;
const checking = new Job($('checking'));
let chosen = [];
// The promise of what will be chosen, while files are being listed.
let arriving = null;
// The question that the running check or the shown verdict answers.
let asked = null;

function question() {
  return { text: phrase.value, files: chosen, skipMissing: $('skip').checked };
}

function dropStaleVerdict() {
  if (asked && Object.entries(question()).some(([key, value]) => value !== asked[key])) {
    clearVerdict();
  }
}

function clearVerdict() {
  asked = null;
  checking.drop();
  $('verdict').replaceChildren();
  $('verdict').className = '';
  $('table').hidden = true;
}

// Does nothing if the question is the same, so it may be called late, and more than once.
async function checkFiles() {
  dropStaleVerdict();
  if (asked || arriving) {
    return;
  }
  asked = question();
  if (chosen.length > 0) {
    const answer = await checking.run({ kind: 'check', ...asked });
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
function merged([earlier, later]) {
  const paths = new Set(later.map(({ path }) => path));
  return [...earlier.filter(({ path }) => !paths.has(path)), ...later];
}

// Takes files, or a promise of them. They count in the order that they were given, however long each listing takes.
async function add(files) {
  const listing = (arriving = Promise.all([arriving ?? chosen, files]).then(merged));
  clearVerdict();
  $('chosen').textContent = 'Listing the files…';
  $('clear').hidden = false;
  const all = await listing.catch(() => null);
  if (arriving !== listing) {
    return;
  }
  // After a failure the earlier files go too: a verdict on them would be taken for one on the new files.
  choose(all ?? []);
  if (!all) {
    showVerdict({ kind: 'fail', title: 'The check was not finished', detail: 'The browser cannot read what was dropped. Choose all the files with a button instead.' });
  }
}

function choose(files) {
  arriving = null;
  chosen = files;
  $('chosen').textContent = files.length === 0 ? 'No files chosen.' : `${files.length} chosen.`;
  $('clear').hidden = files.length === 0;
  checkFiles();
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
