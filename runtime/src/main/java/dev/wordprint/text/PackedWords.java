package dev.wordprint.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.LetterCase;
import dev.wordprint.wordlists.table.WordHash;

/** Each word's UTF-8 in two longs, its length in the top byte, so that two stores write it. */
public final class PackedWords {
  /** The second long of a word that is too long to pack. No text packs to it. */
  static final long TOO_LONG = -1;

  /** The first and second long of each word in turn, padded to a power of two. */
  final long[] words;

  /** The length in bytes that all words have, or 0 if they differ or do not fit one long. */
  final int width;

  final boolean allAscii;
  final boolean anyAscii;

  PackedWords(Vocabulary vocabulary, int size, LetterCase letterCase) {
    words = new long[2 << WordHash.slotBits(size)];
    int common = vocabulary.written(0, letterCase).getBytes(UTF_8).length;
    int ascii = 0;
    for (int i = 0; i < size; i++) {
      String word = vocabulary.written(i, letterCase);
      byte[] bytes = word.getBytes(UTF_8);
      boolean fits = bytes.length <= WordHash.PACKED_LENGTH;
      words[2 * i] = pack(bytes, 0);
      words[2 * i + 1] = fits ? pack(bytes, 8) | (long) bytes.length << 56 : TOO_LONG;
      common = common == bytes.length ? common : 0;
      ascii += bytes.length == word.length() ? 1 : 0;
    }
    width = common < Long.BYTES ? common : 0;
    allAscii = ascii == size;
    anyAscii = ascii > 0;
  }

  /** Returns up to eight bytes as a little-endian long. */
  static long pack(byte[] bytes, int from) {
    long packed = 0;
    for (int i = Math.min(bytes.length, from + 8) - 1; i >= from; i--) {
      packed = packed << 8 | (bytes[i] & 0xFF);
    }
    return packed;
  }
}
