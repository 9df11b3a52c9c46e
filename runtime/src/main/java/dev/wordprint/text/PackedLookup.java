package dev.wordprint.text;

import dev.wordprint.wordlists.table.PagedTable;
import dev.wordprint.wordlists.table.WordHash;
import java.util.Arrays;

/**
 * A table's perfect hash, unpacked into arrays and applied to many words at once: cut them out,
 * hash them, compare them. In three small loops the cache misses of many words overlap. Indexes are
 * masked by an array's length, which lets the JIT compiler drop the bounds check.
 */
final class PackedLookup implements Scan {
  private static final long ONES = 0x0101010101010101L;
  private static final int BLOCK = Long.SIZE;
  private static final int LENGTH_SHIFT = 56;

  /** By a word's length, the masks of its first and second long. */
  private static final long[] MASKS = new long[32];

  static {
    for (int length = 0; length < 16; length++) {
      MASKS[2 * length] = length >= 8 ? -1 : (1L << (8 * length)) - 1;
      MASKS[2 * length + 1] = length <= 8 ? 0 : (1L << (8 * (length - 8))) - 1;
    }
  }

  private final PagedTable table;
  private final long multiplier;
  private final int slotBits;
  private final int[] displacements;

  /** By slot, the word's symbol and its two longs, so that neither load waits for the other. */
  private final int[] symbolAt;

  private final long[] wordAt;

  PackedLookup(PagedTable table, PackedWords packed) {
    this.table = table;
    multiplier = WordHash.multiplier(table.seed());
    slotBits = WordHash.slotBits(table.size());
    displacements = new int[1 << (slotBits - 1)];
    symbolAt = new int[1 << slotBits];
    wordAt = new long[2 << slotBits];
    Arrays.setAll(displacements, table::displacement);
    Arrays.setAll(symbolAt, table::indexAt);
    Arrays.setAll(wordAt, i -> packed.words[2 * symbolAt[i / 2] + i % 2]);
  }

  @Override
  public int scan(TextWindow window, byte separator, int[] symbols, int from) {
    long[] words = window.words();
    int count = from;
    // Starting small wastes little on text that is not clean.
    for (int most = window.stretch; ; most = words.length / 2) {
      int room = symbols.length - count;
      int start = window.position;
      int cut = cut(window, separator * ONES, words, Math.min(most, room));
      hash(words, Math.min(cut, room), symbols, count);
      int found = compare(words, 0, Math.min(cut, room), symbols, count);
      // A word that is too long to pack is looked up by itself, so that the batch is not lost.
      for (int passed = 0; found < cut; ) {
        for (; passed < found; passed++) {
          start += length(words, passed) + 1;
        }
        boolean tooLong = found < room && length(words, found) > WordHash.PACKED_LENGTH;
        int symbol = tooLong ? table.indexOf(window.view, start, start + length(words, found)) : -1;
        if (symbol < 0) {
          window.position = start;
          break;
        }
        symbols[count + found] = symbol;
        found = compare(words, found + 1, Math.min(cut, room), symbols, count);
      }
      count += found;
      if (found < cut || found < most) {
        window.stretch = Math.min(words.length / 2, count - from + 1);
        return count;
      }
    }
  }

  private static int length(long[] words, int index) {
    return (int) (words[2 * index + 1] >>> LENGTH_SHIFT);
  }

  /** Packs the words of whole blocks until there are enough, and steps past them. */
  private static int cut(TextWindow window, long separators, long[] words, int most) {
    byte[] text = window.ascii();
    int at = window.position;
    int size = 0;
    for (int block = at;
        size < 2 * most && block - at < BLOCK && block < window.limit;
        block += BLOCK) {
      for (long ends = ends(text, block, separators);
          ends != 0 && size < words.length;
          ends &= ends - 1) {
        int length = block + Long.numberOfTrailingZeros(ends) - at;
        words[size++] = Octets.get(text, at) & MASKS[2 * length & 31];
        words[size++] =
            (Octets.get(text, at + 8) & MASKS[(2 * length + 1) & 31])
                | (long) length << LENGTH_SHIFT;
        at += length + 1;
      }
    }
    window.position = at;
    return size / 2;
  }

  /** Stores each word's slot. */
  private void hash(long[] words, int count, int[] slots, int from) {
    for (int i = 0; i < count; i++) {
      long hash = WordHash.of(multiplier, words[2 * i], words[2 * i + 1] & ~(-1L << LENGTH_SHIFT));
      int bucket = WordHash.bucket(hash, slotBits) & (displacements.length - 1);
      slots[from + i] = WordHash.slot(hash, slotBits, displacements[bucket]);
    }
  }

  /**
   * Replaces slots by symbols while the words are those in the slots; returns the first that is
   * not.
   */
  private int compare(long[] words, int first, int count, int[] slots, int from) {
    for (int i = first; i < count; i++) {
      int slot = slots[from + i];
      if (wordAt[2 * slot & (wordAt.length - 1)] != words[2 * i]
          || wordAt[(2 * slot + 1) & (wordAt.length - 1)] != words[2 * i + 1]) {
        return i;
      }
      slots[from + i] = symbolAt[slot & (symbolAt.length - 1)];
    }
    return count;
  }

  /** Returns one bit for each of 64 ASCII bytes, set where the byte is the separator. */
  private static long ends(byte[] text, int from, long separators) {
    long bits = 0;
    for (int i = BLOCK - 8; i >= 0; i -= 8) {
      long highs = ~((Octets.get(text, from + i) ^ separators) + 0x7F * ONES) & (ONES << 7);
      // The product gathers the eight high bits in its top byte.
      bits = bits << 8 | (highs * 0x0002040810204081L) >>> 56;
    }
    return bits;
  }
}
