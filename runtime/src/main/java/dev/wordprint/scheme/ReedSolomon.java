package dev.wordprint.scheme;

import org.jspecify.annotations.Nullable;

/**
 * The three check words of a {@code cid} phrase: Reed-Solomon over GF(2^11) modulo x^11 + x^2 + 1,
 * with the roots 2, 4 and 8, an unwritten leading 1, and the last word XORed with 1.
 */
final class ReedSolomon {
  static final int CHECK_WORDS = 3;

  private static final int MODULUS = 0x805;
  private static final int ORDER = 2047;

  private ReedSolomon() {}

  /** Computes the last three words from the others. */
  static void seal(int[] words) {
    int data = words.length - CHECK_WORDS;
    // The remainder of the leading 1: x^3 = 14x^2 + 56x + 64.
    int high = 14;
    int middle = 56;
    int low = 64;
    for (int i = 0; i < data; i++) {
      int factor = words[i] ^ high;
      int times14 = factor << 3 ^ factor << 2 ^ factor << 1;
      high = middle ^ reduce(times14);
      middle = low ^ reduce(times14 << 2);
      low = reduce(factor << 6);
    }
    words[data] = high;
    words[data + 1] = middle;
    words[data + 2] = low ^ 1;
  }

  static boolean isSealed(int[] words) {
    return words.length > CHECK_WORDS
        && (syndrome(words, 1) | syndrome(words, 2) | syndrome(words, 3)) == 0;
  }

  /** Returns the words at one or two places whose shares come to a sum, or null if none do. */
  static int @Nullable [] solve(int length, long sum, int[] places) {
    // With x the locator of a place and y its word, syndrome j is the sum of y * x^j.
    int first = (int) (sum >> (2 * ElevenBitGroups.BITS));
    int second = (int) (sum >> ElevenBitGroups.BITS) & ElevenBitGroups.MASK;
    int x = Powers.EXP[length - 1 - places[0]];
    int[] words = new int[places.length];
    long rest = sum;
    if (places.length == 2) {
      int other = Powers.EXP[length - 1 - places[1]];
      int part = divide(second ^ multiply(first, x), other ^ x);
      words[1] = divide(part, other);
      first ^= part;
      rest ^= share(length, places[1], words[1]);
    }
    words[0] = divide(first, x);
    return rest == share(length, places[0], words[0]) ? words : null;
  }

  /** Returns one word's share of the three syndromes, which is linear in the word. */
  static long share(int length, int place, int word) {
    int power = length - 1 - place;
    long shares = 0;
    for (int root = 1; root <= CHECK_WORDS; root++) {
      shares = shares << ElevenBitGroups.BITS | multiply(word, Powers.EXP[root * power % ORDER]);
    }
    return shares;
  }

  /**
   * Returns what the shares of a sealed phrase come to: those of the leading 1 and the last XOR.
   */
  static long sealedSum(int length) {
    return share(length, -1, 1) ^ share(length, length - 1, 1);
  }

  /** Evaluates the phrase's polynomial at 2^power. */
  private static int syndrome(int[] words, int power) {
    int sum = 1;
    for (int word : words) {
      sum = reduce(sum << power) ^ word;
    }
    return sum ^ 1;
  }

  /** Reduces a polynomial of degree 19 at most, by x^11 = x^2 + 1. */
  private static int reduce(int value) {
    int over = value >> ElevenBitGroups.BITS;
    return (value & ElevenBitGroups.MASK) ^ over ^ over << 2;
  }

  private static int multiply(int a, int b) {
    return a == 0 || b == 0 ? 0 : Powers.EXP[(Powers.LOG[a] + Powers.LOG[b]) % ORDER];
  }

  private static int divide(int a, int b) {
    return multiply(a, Powers.EXP[(ORDER - Powers.LOG[b]) % ORDER]);
  }

  /** Only a repair needs these. */
  private static final class Powers {
    static final int[] EXP = new int[ORDER];
    static final int[] LOG = new int[ORDER + 1];

    static {
      int value = 1;
      for (int i = 0; i < ORDER; i++) {
        EXP[i] = value;
        LOG[value] = i;
        value = value << 1 > ORDER ? value << 1 ^ MODULUS : value << 1;
      }
    }

    private Powers() {}
  }
}
