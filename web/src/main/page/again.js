// Asking for words again, where no repair is enough.

// By their places from 0. They are about one text, and go with it.
let answers = [];

function forgetQuestion() {
  answers = [];
  hideQuestion();
}

function hideQuestion() {
  $('again').hidden = true;
  $('all-heard').hidden = true;
  $('words').classList.remove('asking');
}

function showQuestion({ reading, places }) {
  $('words').classList.add('asking');
  $('words').replaceChildren(
    ...reading.map((word, i) => {
      const item = element('li', places.includes(i + 1) ? '' : word || '?');
      if (places.includes(i + 1)) {
        const field = Object.assign(document.createElement('input'), { type: 'text', placeholder: word, autocomplete: 'off', autocapitalize: 'none', spellcheck: false });
        field.setAttribute('aria-label', `Word ${i + 1}`);
        field.dataset.place = i;
        item.append(field);
      }
      return item;
    }),
  );
  $('asked').textContent = `Ask again for ${places.length === 1 ? 'word' : 'words'} ${places.join(', ')}.`;
  $('phrase-status').textContent = '';
  $('all-heard').hidden = true;
  $('again').hidden = false;
}

function answerFields() {
  return [...$('words').querySelectorAll('input')];
}

async function sendAnswers() {
  const filled = answerFields().filter(({ value }) => !['', '?'].includes(value.trim()));
  if (filled.length === 0) {
    answerFields()[0]?.focus();
    return;
  }
  filled.forEach((field) => (answers[field.dataset.place] = field.value.trim()));
  const current = ++edition;
  $('phrase-status').textContent = 'Trying the answers…';
  const found = await speller.ask({ kind: 'diagnose', text: phrase.value, answers: Array.from(answers, (word) => word ?? '') });
  if (current === edition) {
    hideQuestion();
    showWords({ words: found.words ?? found.reading }, phrase.value);
    showDiagnosis(found, USUAL_WORDS);
    (answerFields()[0] ?? $('accept')).focus();
  }
}

$('answer').onclick = sendAnswers;
$('words').onkeydown = (event) => {
  if (event.key === 'Enter' && !event.isComposing) {
    const fields = answerFields();
    const next = fields[fields.indexOf(event.target) + 1];
    if (next) {
      next.focus();
    } else {
      sendAnswers();
    }
  }
};
