// SHA-256 and SHA-512 after FIPS 180-4, for TMessageDigest.java. WebCrypto cannot hash piece by piece.
// They are not in Java because TeaVM checks each index and has slow longs. A 64-bit word is two ints, the high one first.

// The first 64 bits of the fractions of the roots of the first primes.
function rootFractions(count, degree) {
  const halves = [];
  for (let number = 2n; halves.length < 2 * count; number++) {
    let divisor = 2n;
    while (number % divisor !== 0n) {
      divisor++;
    }
    if (divisor === number) {
      let root = 0n;
      for (let bit = 1n << 67n; bit > 0n; bit >>= 1n) {
        root |= (root | bit) ** degree <= number << (64n * degree) ? bit : 0n;
      }
      halves.push(Number(BigInt.asIntN(32, root >> 32n)), Number(BigInt.asIntN(32, root)));
    }
  }
  return Int32Array.from(halves);
}

const START_512 = rootFractions(8, 2n);
const ROUNDS_512 = rootFractions(80, 3n);
const START_256 = START_512.filter((_, i) => i % 2 === 0);
const ROUNDS_256 = ROUNDS_512.filter((_, i) => i % 2 === 0);
const schedule = new Int32Array(160);

// The low 32 bits of `above` and `word` side by side, moved right. With the same int twice, that is a rotation.
const shifted = (above, word, by) => (word >>> by) | (above << (32 - by));

function loadSchedule(bytes, at, count) {
  for (let i = 0; i < count; i++, at += 4) {
    schedule[i] = (bytes[at] << 24) | ((bytes[at + 1] & 255) << 16) | ((bytes[at + 2] & 255) << 8) | (bytes[at + 3] & 255);
  }
}

function compress256(state) {
  const w = schedule;
  for (let i = 16; i < 64; i++) {
    const x = w[i - 15];
    const y = w[i - 2];
    w[i] = w[i - 16] + (shifted(x, x, 7) ^ shifted(x, x, 18) ^ (x >>> 3)) + w[i - 7] + (shifted(y, y, 17) ^ shifted(y, y, 19) ^ (y >>> 10));
  }
  let a = state[0], b = state[1], c = state[2], d = state[3], e = state[4], f = state[5], g = state[6], h = state[7];
  for (let i = 0; i < 64; i++) {
    const sum = (h + (shifted(e, e, 6) ^ shifted(e, e, 11) ^ shifted(e, e, 25)) + (g ^ (e & (f ^ g))) + ROUNDS_256[i] + w[i]) | 0;
    const next = (sum + (shifted(a, a, 2) ^ shifted(a, a, 13) ^ shifted(a, a, 22)) + ((a & b) | (c & (a | b)))) | 0;
    h = g; g = f; f = e; e = (d + sum) | 0;
    d = c; c = b; b = a; a = next;
  }
  state[0] += a; state[1] += b; state[2] += c; state[3] += d;
  state[4] += e; state[5] += f; state[6] += g; state[7] += h;
}

// What the sum of two low halves carries into the high one.
const carry = (x, y, sum) => ((x & y) | ((x | y) & ~sum)) >>> 31;

function addWord(words, at, high, low) {
  const sum = (words[at + 1] + low) | 0;
  words[at] += high + carry(words[at + 1], low, sum);
  words[at + 1] = sum;
}

function expandSchedule512(w) {
  for (let i = 32; i < 160; i += 2) {
    const xh = w[i - 30], xl = w[i - 29], yh = w[i - 4], yl = w[i - 3];
    const p = ((xl >>> 1) | (xh << 31)) ^ ((xl >>> 8) | (xh << 24)) ^ ((xl >>> 7) | (xh << 25));
    const q = ((yl >>> 19) | (yh << 13)) ^ ((yh >>> 29) | (yl << 3)) ^ ((yl >>> 6) | (yh << 26));
    const r = w[i - 31], s = w[i - 13];
    // Low halves are added in two pieces of 16 bits, which leaves room for the carries.
    const low = (p & 0xffff) + (q & 0xffff) + (r & 0xffff) + (s & 0xffff);
    const middle = (p >>> 16) + (q >>> 16) + (r >>> 16) + (s >>> 16) + (low >>> 16);
    w[i + 1] = (middle << 16) | (low & 0xffff);
    w[i] =
      (((xh >>> 1) | (xl << 31)) ^ ((xh >>> 8) | (xl << 24)) ^ (xh >>> 7)) +
      (((yh >>> 19) | (yl << 13)) ^ ((yl >>> 29) | (yh << 3)) ^ (yh >>> 6)) +
      w[i - 32] + w[i - 14] + (middle >>> 16);
  }
}

function compress512(state) {
  const w = schedule;
  expandSchedule512(w);
  let ah = state[0], al = state[1], bh = state[2], bl = state[3], ch = state[4], cl = state[5], dh = state[6], dl = state[7];
  let eh = state[8], el = state[9], fh = state[10], fl = state[11], gh = state[12], gl = state[13], hh = state[14], hl = state[15];
  for (let i = 0; i < 160; i += 2) {
    const p = shifted(eh, el, 14) ^ shifted(eh, el, 18) ^ shifted(el, eh, 9);
    const q = gl ^ (el & (fl ^ gl));
    const r = ROUNDS_512[i + 1], s = w[i + 1];
    const low = (hl & 0xffff) + (p & 0xffff) + (q & 0xffff) + (r & 0xffff) + (s & 0xffff);
    const middle = (hl >>> 16) + (p >>> 16) + (q >>> 16) + (r >>> 16) + (s >>> 16) + (low >>> 16);
    const tl = (middle << 16) | (low & 0xffff);
    const th = (hh + (shifted(el, eh, 14) ^ shifted(el, eh, 18) ^ shifted(eh, el, 9)) + (gh ^ (eh & (fh ^ gh))) + ROUNDS_512[i] + w[i] + (middle >>> 16)) | 0;
    const x = shifted(ah, al, 28) ^ shifted(al, ah, 2) ^ shifted(al, ah, 7);
    const y = (al & bl) | (cl & (al | bl));
    const ul = (x + y) | 0;
    const uh = ((shifted(al, ah, 28) ^ shifted(ah, al, 2) ^ shifted(ah, al, 7)) + ((ah & bh) | (ch & (ah | bh))) + carry(x, y, ul)) | 0;
    hh = gh; hl = gl; gh = fh; gl = fl; fh = eh; fl = el;
    el = (dl + tl) | 0;
    eh = (dh + th + carry(dl, tl, el)) | 0;
    dh = ch; dl = cl; ch = bh; cl = bl; bh = ah; bl = al;
    al = (tl + ul) | 0;
    ah = (th + uh + carry(tl, ul, al)) | 0;
  }
  addWord(state, 0, ah, al); addWord(state, 2, bh, bl); addWord(state, 4, ch, cl); addWord(state, 6, dh, dl);
  addWord(state, 8, eh, el); addWord(state, 10, fh, fl); addWord(state, 12, gh, gl); addWord(state, 14, hh, hl);
}

// The state's length tells which of the two hashes it is.
function sha2Start(state) {
  state.set(state.length === 8 ? START_256 : START_512);
}

function sha2Blocks(state, bytes, from, to) {
  const compress = state.length === 8 ? compress256 : compress512;
  for (let at = from; at < to; at += 8 * state.length) {
    loadSchedule(bytes, at, 2 * state.length);
    compress(state);
  }
}
