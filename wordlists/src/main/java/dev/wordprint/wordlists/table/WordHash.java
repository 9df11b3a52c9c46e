package dev.wordprint.wordlists.table;

/**
 * The perfect hash, by hash and displace. A hash's top bits pick a bucket; its next bits, XORed
 * with that bucket's displacement, are the word's slot. Both counts are powers of two, so a lookup
 * needs no division and no bounds check. Compiled tables depend on every constant here.
 */
public final class WordHash {
  /** An ASCII word up to this long is hashed as two little-endian longs. */
  public static final int PACKED_LENGTH = 15;

  private WordHash() {}

  /** Returns the base-2 logarithm of the number of slots. There are half as many buckets. */
  public static int slotBits(int size) {
    return Math.max(2, Integer.SIZE - Integer.numberOfLeadingZeros(size - 1));
  }

  /** Returns the odd multiplier that a seed stands for, mixed as in SplitMix64. */
  public static long multiplier(int seed) {
    long mixed = (seed + 1L) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ mixed >>> 30) * 0xBF58476D1CE4E5B9L;
    return (mixed ^ mixed >>> 27) | 1;
  }

  /** Hashes a short ASCII word whose characters are packed into two longs, padded with zeros. */
  public static long of(long multiplier, long low, long high) {
    return (low ^ Long.rotateLeft(high * multiplier, 32)) * multiplier;
  }

  /** Hashes any word. */
  static long of(long multiplier, CharSequence text, int start, int end) {
    long low = 0;
    long high = 0;
    int length = end - start;
    boolean packs = length <= PACKED_LENGTH;
    for (int i = 0; packs && i < length; i++) {
      long c = text.charAt(start + i);
      packs = c < 0x80;
      if (i < 8) {
        low |= c << (8 * i);
      } else {
        high |= c << (8 * (i - 8));
      }
    }
    if (packs) {
      return of(multiplier, low, high);
    }
    long hash = length;
    for (int i = start; i < end; i++) {
      hash = (Long.rotateLeft(hash, 29) ^ text.charAt(i)) * multiplier;
    }
    return hash;
  }

  public static int bucket(long hash, int slotBits) {
    return (int) (hash >>> (Long.SIZE + 1 - slotBits));
  }

  /** Returns the slot in the low bits; the caller masks off the rest. */
  public static int slot(long hash, int slotBits, int displacement) {
    return (int) (hash >>> (Long.SIZE + 1 - 2 * slotBits)) ^ displacement;
  }
}
