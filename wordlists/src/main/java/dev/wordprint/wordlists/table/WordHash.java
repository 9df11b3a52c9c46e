package dev.wordprint.wordlists.table;

/**
 * The perfect hash: a word's hash picks a bucket, and with that bucket's pilot a slot of its own,
 * as in PTHash (Pibiri and Trani, 2021). Compiled tables depend on every constant here.
 */
public final class WordHash {
  /** An ASCII word up to this long is hashed as two little-endian longs. */
  public static final int PACKED_LENGTH = 15;

  private static final long GOLDEN = 0x9E3779B97F4A7C15L;
  private static final long MIXER = 0xBF58476D1CE4E5B9L;

  private WordHash() {}

  public static int buckets(int size) {
    return size / 3 + 1;
  }

  public static int slots(int size) {
    return size + size / 8 + 1;
  }

  /** Returns the odd multiplier that a seed stands for. */
  public static long multiplier(int seed) {
    return GOLDEN * (2L * seed + 1);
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

  public static int bucket(long hash, int buckets) {
    return (int) (((hash >>> 32) * buckets) >>> 32);
  }

  public static int slot(long hash, int pilot, int slots) {
    return bucket((hash ^ (pilot * GOLDEN)) * MIXER, slots);
  }
}
