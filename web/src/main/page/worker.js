// The worker's side of Host.java. The compiled Java precedes this file.

const HASHED_AT_ONCE = 4;
const requests = [];
let wake = () => {};

onmessage = (event) => {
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
  #left;
  #reader = null;

  constructor({ file, size }) {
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
    this.#reader ??= byteReader(this.#file.stream());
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

function byteReader(stream) {
  try {
    return stream.getReader({ mode: 'byob' });
  } catch {
    return copyingReader(stream.getReader()); // Not every browser reads into a given buffer.
  }
}

function copyingReader(reader) {
  let rest = new Uint8Array(0);
  return {
    cancel: () => reader.cancel(),
    async read(view) {
      while (rest.length === 0) {
        const { done, value } = await reader.read();
        if (done) {
          break;
        }
        rest = value;
      }
      const part = rest.subarray(0, view.length);
      rest = rest.subarray(part.length);
      view.set(part);
      return { value: view.subarray(0, part.length) };
    },
  };
}

main([]);
