'use strict';

// All that is decided is decided in Java, in a worker. Text reaches the page only through textContent.

const $ = (id) => document.getElementById(id);
const workerAddress = URL.createObjectURL(new Blob([$('worker').textContent], { type: 'text/javascript' }));

function element(tag, text, className = '') {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

function sentence(text) {
  return text + (/[.?]$/.test(text) ? '' : '.');
}

// Reads for a worker that cannot. Null tells it of a failure.
async function sendSlice(file, { from, to }, port) {
  try {
    // An empty slice would not touch the file, which may be gone. And arrayBuffer() would pad one that has shrunk with zeros.
    const reader = (file.size === 0 ? file : file.slice(from, to)).stream().getReader();
    const pieces = [];
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
      pieces.push(piece.value);
    }
    port.postMessage(pieces, [...new Set(pieces.map(({ buffer }) => buffer))]);
  } catch {
    port.postMessage(null);
  }
}

class Core {
  #worker = new Worker(workerAddress);
  #waiting = [];
  #failure = null;
  #files = [];

  constructor(onProgress = () => {}) {
    this.#worker.onmessage = ({ data, ports }) => {
      if (data.answer) {
        this.#waiting.shift()?.(data.answer);
      } else if (data.slice) {
        sendSlice(this.#files[data.slice.index].file, data.slice, ports[0]);
      } else {
        onProgress(data.progress);
      }
    };
    this.#worker.onerror = (event) => this.end({ error: `this browser cannot run the page (${event.message ?? 'no worker'}); try another` });
  }

  ask(request) {
    return new Promise((resolve) => {
      if (this.#failure) {
        resolve(this.#failure);
      } else {
        this.#files = request.files;
        this.#waiting.push(resolve);
        this.#worker.postMessage(request);
      }
    });
  }

  end(answer) {
    this.#failure = answer;
    this.#worker.terminate();
    this.#waiting.splice(0).forEach((resolve) => resolve(answer));
  }
}

const speller = new Core();

// Work on files, with a progress bar and a cancel button. Starting again drops the work before.
class Job {
  #core = null;

  constructor(box) {
    this.box = box;
    this.bar = box.querySelector('progress');
    box.querySelector('button').onclick = () => this.#core?.end({ error: 'You cancelled it', cancelled: true });
  }

  drop() {
    this.#core?.end(null);
    this.#core = null;
    this.box.hidden = true;
  }

  // Resolves to null if the work was dropped.
  async run(request) {
    this.drop();
    this.bar.max = request.files.reduce((sum, { size }) => sum + size, 1);
    let done = (this.bar.value = 0);
    const core = (this.#core = new Core((bytes) => (this.bar.value = (done += bytes) % this.bar.max)));
    this.box.hidden = false;
    const answer = await core.ask(request);
    if (this.#core !== core) {
      return null;
    }
    this.drop();
    return answer;
  }
}

function picked(file, path = file.webkitRelativePath || file.name) {
  return { file, path, size: file.size };
}
