package dev.wordprint.text;

import dev.wordprint.wordlists.table.PagedTable;
import dev.wordprint.wordlists.table.WordHash;
import java.util.Arrays;

/**
 * The fast path for 256 short words of one width, as in Bytewords: no separator has to be searched
 * for, and the hash bits that pick a bucket and a slot are few enough to index one array.
 */
final class FixedScan implements Scan {
  private static final int HASH_BITS = 2 * Byte.SIZE - 1;
  private static final int MAX_WIDTH = 6;

  private final int width;
  private final boolean runTogether;
  private final long multiplier;

  /** A word's letters above its symbol, or -1. */
  private final long[] entries = new long[1 << HASH_BITS];

  FixedScan(PagedTable table, PackedWords packed, boolean runTogether) {
    this.runTogether = runTogether;
    width = packed.width;
    multiplier = WordHash.multiplier(table.seed());
    Arrays.fill(entries, -1);
    for (int symbol = 0; symbol < table.size(); symbol++) {
      long word = packed.words[2 * symbol];
      entries[index(word)] = word << 8 | symbol;
    }
  }

  static boolean suits(PagedTable table, PackedWords packed) {
    return table.size() == 256 && packed.allAscii && packed.width > 0 && packed.width <= MAX_WIDTH;
  }

  @Override
  public int scan(TextWindow window, byte separator, int[] symbols, int from) {
    byte[] text = window.ascii();
    int stride = runTogether ? width : width + 1;
    long mask = -1L >>> (64 - 8 * stride);
    long ending = runTogether ? 0 : (long) separator << (8 * width);
    int end = Math.min(symbols.length, from + (window.limit - window.position) / stride);
    int count = from;
    for (int at = window.position; count < end; count++, at += stride) {
      long word = (Octets.get(text, at) & mask) ^ ending;
      long entry = entries[index(word) & (entries.length - 1)];
      if (entry >> 8 != word) {
        break;
      }
      symbols[count] = (int) entry & 0xFF;
    }
    window.position += (count - from) * stride;
    return count;
  }

  private int index(long word) {
    return (int) (WordHash.of(multiplier, word, 0) >>> (Long.SIZE - HASH_BITS));
  }
}
