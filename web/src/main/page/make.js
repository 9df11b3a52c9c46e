// Making a phrase.

const making = new Job($('making'));
let spelling = 0;

async function spell() {
  const current = ++spelling;
  const text = $('cid').value.trim();
  const language = $('language').selectedOptions[0];
  const { words = [], cid = '', error } = text ? await speller.ask({ kind: 'spell', text, language: language.value }) : {};
  if (current === spelling) {
    $('made').lang = language.lang;
    $('made').replaceChildren(...words.map((word) => element('li', word)));
    $('made-status').textContent = error ? sentence(error) : cid;
    $('print').hidden = words.length === 0;
  }
}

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
