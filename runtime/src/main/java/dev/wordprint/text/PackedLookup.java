package dev.wordprint.text;

import dev.wordprint.wordlists.table.PagedTable;
import dev.wordprint.wordlists.table.WordHash;
import java.util.Arrays;

/** A table's perfect hash, unpacked into arrays and applied to eight bytes of text at a time. */
final class PackedLookup {
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGHS = 0x8080808080808080L;

  private final PackedWords packed;
  private final long multiplier;
  private final int[] pilots;
  private final int[] slots;

  PackedLookup(PagedTable table, PackedWords packed) {
    this.packed = packed;
    multiplier = WordHash.multiplier(table.seed());
    pilots = new int[WordHash.buckets(table.size())];
    slots = new int[WordHash.slots(table.size())];
    Arrays.setAll(pilots, table::pilot);
    Arrays.setAll(slots, table::indexAt);
  }

  /** See {@link Vocabulary#scan}. A separator of 0 means that words of one width run together. */
  int scan(TextWindow window, byte separator, int[] symbols, int from) {
    if (!packed.anyAscii) {
      return from;
    }
    return packed.width > 0
        ? scanFixed(window, separator, symbols, from)
        : scanAny(window, separator, symbols, from);
  }

  private int scanFixed(TextWindow window, byte separator, int[] symbols, int from) {
    byte[] text = window.ascii();
    long[] words = packed.words;
    int stride = packed.width + (separator == 0 ? 0 : 1);
    long mask = -1L >>> (64 - 8 * stride);
    long ending = (long) separator << (8 * packed.width);
    int at = window.position;
    int end = Math.min(symbols.length, from + (window.limit - at) / stride);
    int count = from;
    for (; count < end; count++, at += stride) {
      long word = (Octets.get(text, at) & mask) ^ ending;
      int symbol = candidate(word, 0);
      if (words[2 * symbol] != word) {
        break;
      }
      symbols[count] = symbol;
    }
    window.position = at;
    return count;
  }

  private int scanAny(TextWindow window, byte separator, int[] symbols, int from) {
    byte[] text = window.ascii();
    long[] words = packed.words;
    long separators = separator * ONES;
    int at = window.position;
    int count = from;
    for (; count < symbols.length; count++) {
      long low = Octets.get(text, at);
      long high = Octets.get(text, at + 8);
      long lowMask = beforeZeroByte(low ^ separators);
      long highMask = beforeZeroByte(high ^ separators) & (lowMask >> 63);
      int length = (Long.bitCount(lowMask) + Long.bitCount(highMask)) >>> 3;
      low &= lowMask;
      high &= highMask;
      int symbol = candidate(low, high);
      if (words[2 * symbol] != low || words[2 * symbol + 1] != (high | (long) length << 56)) {
        break;
      }
      symbols[count] = symbol;
      at += length + 1;
    }
    window.position = at;
    return count;
  }

  private int candidate(long low, long high) {
    long hash = WordHash.of(multiplier, low, high);
    return slots[WordHash.slot(hash, pilots[WordHash.bucket(hash, pilots.length)], slots.length)];
  }

  /** Returns a mask of the bytes below the lowest zero byte; of all eight if there is none. */
  private static long beforeZeroByte(long bytes) {
    long zeros = (bytes - ONES) & ~bytes & HIGHS;
    return ((zeros & -zeros) >>> 7) - 1;
  }
}
