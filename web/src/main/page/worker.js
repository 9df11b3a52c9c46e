// The worker's side of Host.java. The compiled Java precedes this file.

const HASHED_AT_ONCE = 4;
const requests = [];
let wake = () => {};

// Whether a worker can stream a blob into a given buffer.
// WebKit's streams take a whole file into memory, and on a page from disk its workers may read no blob at all.
const streamsBlobs = (async () => {
  await new Blob(['.']).stream().getReader({ mode: 'byob' }).read(new Int8Array(1));
  return true;
})().catch(() => false);

onmessage = (event) => {
  event.data.files?.forEach((picked, index) => (picked.index = index));
  requests.push(event.data);
  wake();
};

async function nextRequest() {
  while (requests.length === 0) {
    await new Promise((resolve) => (wake = resolve));
  }
  return requests.shift();
}

let unreported = 0;
let reportedAt = 0;

function report(bytes) {
  unreported += bytes;
  if (performance.now() - reportedAt > 100) {
    postMessage({ progress: unreported });
    unreported = 0;
    reportedAt = performance.now();
  }
}

// One pass over a file, from its first byte to its last.
//
// A file's size stays what it was when the file was chosen, and a slice ends there even if the file has grown.
// Only a stream of the whole file runs to its present end, so the last bytes are given only if that comes with them.
class Reading {
  #file;
  #index;
  #left;
  #reader = null;

  constructor({ file, index, size }) {
    this.#index = index;
    this.#file = file;
    this.#left = size;
  }

  async read(length) {
    try {
      return await this.#filled(new Int8Array(length), 0, length);
    } catch {
      return this.#abandon();
    }
  }

  // One buffer is filled again and again, so memory does not wait for the garbage collector.
  async hash(count, chunk, before, after) {
    const digests = new Int8Array(32 * count);
    const hashing = [];
    let block = new Int8Array(before.length + chunk + after.length);
    block.set(before);
    block.set(after, before.length + chunk);
    try {
      for (let i = 0; i < count; i++) {
        block = await this.#filled(block, before.length, chunk);
        // WebCrypto takes its copy at once.
        hashing.push(crypto.subtle.digest('SHA-256', block).then((digest) => digests.set(new Int8Array(digest), 32 * i)));
        if (hashing.length === HASHED_AT_ONCE) {
          await hashing.shift();
        }
      }
      await Promise.all(hashing);
      return digests;
    } catch {
      return this.#abandon();
    }
  }

  async #filled(block, offset, length) {
    this.#reader ??= (await streamsBlobs) ? this.#file.stream().getReader({ mode: 'byob' }) : readerInPage(this.#index);
    let buffer = block.buffer;
    for (let done = 0; done < length; ) {
      const { value } = await this.#reader.read(new Int8Array(buffer, offset + done, length - done), { min: length - done });
      if (value.length === 0) {
        throw new Error('the file is shorter than it was');
      }
      done += value.length;
      buffer = value.buffer;
    }
    this.#left -= length;
    if (this.#left === 0 && (await this.#reader.read(new Int8Array(1))).value.length > 0) {
      throw new Error('the file is longer than it was');
    }
    report(length);
    return new Int8Array(buffer);
  }

  close() {
    // A stream that has failed refuses to be cancelled, and holds no file open.
    this.#reader?.cancel().catch(() => {});
  }

  #abandon() {
    this.close();
    return null;
  }
}

function startReading(picked) {
  return new Reading(picked);
}

// Has the page read a file of the present request, slice by slice.
function readerInPage(index) {
  let from = 0;
  return {
    async cancel() {},
    async read(view) {
      const { port1, port2 } = new MessageChannel();
      postMessage({ slice: { index, from, to: from + view.length } }, [port2]);
      const { data } = await new Promise((resolve) => (port1.onmessage = resolve));
      port1.close();
      if (!data) {
        throw new Error('the page cannot read the file');
      }
      let length = 0;
      for (const piece of data) {
        view.set(piece, length);
        length += piece.length;
      }
      from += length;
      return { value: view.subarray(0, length) };
    },
  };
}

main([]);
