// Choosing files, and the verdict on them.

const checking = new Job($('checking'));
let chosen = [];
// The promise of what will be chosen, while files are being listed.
let arriving = null;
// The question that the running check or the shown verdict answers.
let asked = null;

function question() {
  return { text: phrase.value, files: chosen, skipMissing: $('skip').checked, maySkip: !$('skip').disabled };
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
  $('report').hidden = true;
  showRows(waitingRows(chosen));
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
      showVerdict(answer.error ? unfinished(answer) : answer);
    }
  }
}

function unfinished({ error, cancelled }) {
  return { kind: cancelled ? 'open' : 'fail', title: 'The check was not finished', detail: sentence(error) };
}

function showVerdict({ kind, title, detail, notes = [], report = [], rows = waitingRows(chosen) }) {
  $('verdict').className = kind;
  $('verdict').replaceChildren(
    element('h3', `${MARKS[kind]} ${title}`),
    element('p', detail),
    ...notes.map((note) => element('p', sentence(note), 'note')),
  );
  $('report').hidden = report.length === 0;
  $('report').lastElementChild.textContent = report.join('\n');
  showRows(rows);
}

// A file that is chosen again takes the place of the earlier one.
function merged([earlier, later]) {
  const paths = new Set(later.map(({ path }) => path));
  return [...earlier.filter(({ path }) => !paths.has(path)), ...later];
}

// Takes files, or a promise of them. They count in the order that they were given, however long each listing takes.
function add(files) {
  return chooseOnceListed(Promise.all([arriving ?? chosen, files]).then(merged));
}

function remove(path) {
  return chooseOnceListed(Promise.resolve(arriving ?? chosen).then((files) => files.filter((file) => file.path !== path)));
}

async function chooseOnceListed(listing) {
  arriving = listing;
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
    showVerdict(unfinished({ error: 'The browser cannot read what was dropped. Choose all the files with a button instead' }));
  }
}

function choose(files) {
  arriving = null;
  chosen = files;
  // A changed file that the browser has hidden must not be passed over as one that was not downloaded.
  $('skip').disabled = files.some(({ mayLackSiblings }) => mayLackSiblings);
  $('skip').checked &&= !$('skip').disabled;
  $('partial').hidden = !$('skip').disabled;
  $('chosen').textContent = files.length === 0 ? 'No files chosen.' : `${files.length} ${files.length === 1 ? 'file' : 'files'} chosen.`;
  clearVerdict();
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

// The verdict lies over the foot of the window, and must not hide what the keyboard moves to.
new ResizeObserver(() => (document.documentElement.style.scrollPaddingBottom = `${$('outcome').offsetHeight}px`)).observe($('outcome'));
