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

async function readBytes(picked, start, end) {
  try {
    const bytes = new Int8Array(await picked.file.slice(start, end).arrayBuffer());
    report(bytes.length);
    return bytes;
  } catch {
    return null;
  }
}

// One buffer is filled again and again, so memory does not wait for the garbage collector.
async function hashChunks(picked, start, end, chunk, before, after) {
  const count = chunk === 0 ? 1 : (end - start) / chunk;
  const digests = new Int8Array(32 * count);
  const hashing = [];
  let block = new Int8Array(before.length + chunk + after.length);
  block.set(before);
  block.set(after, before.length + chunk);
  try {
    const reader = count > 1 ? byteReader(picked.file.slice(start, end)) : null;
    for (let i = 0; i < count; i++) {
      if (reader) {
        block = await filled(reader, block, before.length, chunk);
      } else {
        const bytes = await picked.file.slice(start + i * chunk, start + (i + 1) * chunk).arrayBuffer();
        block.set(new Int8Array(bytes, 0, chunk), before.length);
      }
      // WebCrypto takes its copy at once.
      hashing.push(crypto.subtle.digest('SHA-256', block).then((digest) => digests.set(new Int8Array(digest), 32 * i)));
      if (hashing.length === HASHED_AT_ONCE) {
        await hashing.shift();
      }
      report(chunk);
    }
    await Promise.all(hashing);
    return digests;
  } catch {
    return null;
  }
}

function byteReader(blob) {
  try {
    return blob.stream().getReader({ mode: 'byob' });
  } catch {
    return null; // Not every browser reads into a given buffer.
  }
}

async function filled(reader, block, offset, length) {
  let buffer = block.buffer;
  for (let done = 0; done < length; ) {
    const { value } = await reader.read(new Int8Array(buffer, offset + done, length - done), { min: length - done });
    if (value.length === 0) {
      throw new Error('the file is shorter than it was');
    }
    done += value.length;
    buffer = value.buffer;
  }
  return new Int8Array(buffer);
}

main([]);
