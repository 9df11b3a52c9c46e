// The phrase, as it is typed.

const USUAL_WORDS = 27;
const PAUSE = 400;
const phrase = $('phrase');
let edition = 0;
let reading = null;

async function phraseChanged() {
  const current = ++edition;
  const text = phrase.value;
  dropStaleVerdict();
  $('repair').hidden = true;
  forgetQuestion();
  $('completions').replaceChildren();
  // Keys that come while the worker is busy are read together.
  await reading;
  const read = current === edition && (await (reading = speller.ask({ kind: 'read', text })));
  if (current !== edition) {
    return;
  }
  showWords(read, text);
  await new Promise((resolve) => setTimeout(resolve, read.cid || read.checksum ? 0 : PAUSE));
  if (current !== edition) {
    return;
  }
  checkFiles();
  if (!read.cid && !read.checksum && text.trim() !== '') {
    const found = await speller.ask({ kind: 'diagnose', text, answers });
    if (current === edition) {
      showDiagnosis(found, read.words?.length ?? 0);
    }
  }
}

function showWords({ words = [], unknown = [], completions = [], begun, cid, checksum, error }, text) {
  $('words').replaceChildren(
    ...words.map((word, i) => {
      const isBegun = i === words.length - 1 && completions.length > 0;
      const item = element('li', word || '?');
      if (unknown.includes(i + 1) && !isBegun) {
        item.className = 'unknown';
        item.append(element('small', 'unknown'));
      }
      return item;
    }),
  );
  $('completions').replaceChildren(
    ...completions.filter((word) => completions.length > 1 || word.length > begun).map((word) => {
      const button = element('button', word);
      button.onclick = () => setPhrase(`${text.slice(0, text.length - begun)}${word} `);
      return button;
    }),
  );
  $('spelled').hidden = !cid;
  $('spelled').lastElementChild.textContent = cid;
  if (cid) {
    $('phrase-status').textContent = 'The phrase is complete.';
  } else if (checksum) {
    $('phrase-status').textContent = 'This is a checksum. Add the one file that it is meant for.';
  } else {
    $('phrase-status').textContent = error ? sentence(error) : words.length ? `${words.length} of ${USUAL_WORDS} words` : '';
  }
}

function showDiagnosis(found, count) {
  const { changes, words, error, places } = found;
  // A phrase that is still being typed has no fault yet.
  const isTyped = count === 0 || count >= USUAL_WORDS - 1;
  if (places && isTyped) {
    showQuestion(found);
  } else if (places) {
    $('all-heard').hidden = false;
    $('all-heard').onclick = () => {
      showQuestion(found);
      answerFields()[0].focus();
    };
  } else if (error && isTyped) {
    $('phrase-status').textContent = sentence(error);
  }
  if (error) {
    return;
  }
  $('changes').replaceChildren(...changes.map((change) => element('li', change.replace(/`([^`]*)`/g, '“$1”'))));
  $('accept').onclick = () => setPhrase(words.join(' '));
  $('repair').hidden = false;
}

function setPhrase(text) {
  phrase.value = text;
  phrase.focus();
  phraseChanged();
}

function phraseFromAddress() {
  const given = location.hash.slice(1);
  if (given) {
    try {
      phrase.value = decodeURIComponent(given);
    } catch {
      phrase.value = given;
    }
  }
  phraseChanged();
}

phrase.oninput = () => {
  $('linked').hidden = true;
  phraseChanged();
};
phrase.onkeydown = (event) => {
  const first = $('completions').firstChild;
  if (event.key === 'Enter' && !event.isComposing && first && phrase.selectionStart === phrase.value.length) {
    event.preventDefault();
    first.click();
  }
};
for (const event of ['hashchange', 'DOMContentLoaded']) {
  addEventListener(event, () => {
    $('linked').hidden = location.hash.length < 2;
    phraseFromAddress();
  });
}
