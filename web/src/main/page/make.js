// Making a phrase.

const making = new Job($('making'));
let spelling = 0;
let made = '';

async function spell() {
  const current = ++spelling;
  const given = $('cid').value.trim();
  const language = $('language').selectedOptions[0];
  const { words = [], text = '', rows = '', cid, error } = given ? await speller.ask({ kind: 'spell', text: given, language: language.value }) : {};
  const code = text ? await speller.ask({ kind: 'qr', text }) : {};
  if (current === spelling) {
    made = text;
    $('aloud').textContent = rows;
    $('aloud').lang = language.lang;
    $('made').lang = language.lang;
    $('made').replaceChildren(...words.map((word) => element('li', word)));
    $('made-status').textContent = error ? sentence(error) : cid ? `The words spell the content identifier (CID) ${cid}` : '';
    $('copied').textContent = '';
    $('sharing').hidden = words.length === 0;
    $('qr').setAttribute('viewBox', `0 0 ${code.side ?? 1} ${code.side ?? 1}`);
    $('qr').firstElementChild.setAttribute('d', code.path ?? '');
    $('show-qr').disabled = !code.path;
    showRowsToRead(Boolean(rows) && !$('aloud').hidden);
    showCode(Boolean(code.path) && !$('code').hidden);
  }
}

function showRowsToRead(shown) {
  $('aloud').hidden = !shown;
  $('made').hidden = shown;
  $('read-aloud').textContent = shown ? 'Show as a list' : 'Show for reading aloud';
}

function showCode(shown) {
  $('code').hidden = !shown;
  $('show-qr').setAttribute('aria-expanded', shown);
  $('show-qr').textContent = shown ? 'Hide the QR code' : 'Show as a QR code';
}

// The older way to copy, which unlike navigator.clipboard also works over plain http.
function copyByCommand(text) {
  const fill = (event) => {
    event.clipboardData.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', fill);
  const copied = document.execCommand('copy');
  document.removeEventListener('copy', fill);
  return copied;
}

$('copy').onclick = async () => {
  const text = $('aloud').hidden ? made : $('aloud').textContent;
  const copied = await (navigator.clipboard?.writeText(text) ?? Promise.reject()).then(() => true, () => copyByCommand(text));
  $('copied').textContent = copied ? 'Copied.' : 'The browser refuses to copy. Select the words instead.';
};
$('read-aloud').onclick = () => showRowsToRead($('aloud').hidden);
$('show-qr').onclick = () => {
  showCode($('code').hidden);
  $('code').scrollIntoView({ block: 'nearest' });
};
$('cid').oninput = () => {
  making.drop();
  $('source').value = '';
  spell();
};
$('language').onchange = spell;
$('print').onclick = () => print();
$('source').onchange = async () => {
  making.drop();
  $('cid').value = '';
  await spell();
  const [file] = $('source').files;
  const answer = file && (await making.run({ kind: 'hash', files: [picked(file)] }));
  if (answer?.error) {
    $('made-status').textContent = sentence(answer.error);
    // Choosing the same file again would otherwise be no change.
    $('source').value = '';
  } else if (answer) {
    $('cid').value = answer.cid;
    spell();
  }
};
