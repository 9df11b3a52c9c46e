package dev.wordprint.scheme;

import static dev.wordprint.scheme.BabbleGroups.B;
import static dev.wordprint.scheme.BabbleGroups.B_IS_X;
import static dev.wordprint.scheme.BabbleGroups.CONSONANTS;
import static dev.wordprint.scheme.BabbleGroups.D;
import static dev.wordprint.scheme.BabbleGroups.D_IS_X;
import static dev.wordprint.scheme.BabbleGroups.E;
import static dev.wordprint.scheme.BabbleGroups.E_IS_X;
import static dev.wordprint.scheme.BabbleGroups.VOWELS;
import static dev.wordprint.scheme.BabbleGroups.VOWELS_SHIFT;

import dev.wordprint.DecodeException.Reason;
import dev.wordprint.text.Fault;
import dev.wordprint.text.Vocabulary;
import dev.wordprint.text.WordWriter;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * draft-huima-babble-01. Two bytes make the letters a b c d - e: the first byte is in a, b and c,
 * shifted by a running seed, and the second in d and e. An x opens and closes the message.
 */
final class BubbleBabble implements Scheme {
  private static final int SEEDS = 36;
  private static final Vocabulary GROUPS = new BabbleGroups();

  @Override
  public Vocabulary vocabulary() {
    return GROUPS;
  }

  @Override
  public String separator() {
    return "-";
  }

  @Override
  public Encoder encoder(WordWriter out) {
    return new Tuples(out);
  }

  @Override
  public Decoder decoder(ByteSink out) {
    return new Groups(out);
  }

  private static int vowelA(int seed, int first) {
    return ((first >> 6) + seed) % 6;
  }

  private static int vowelC(int seed, int first) {
    return ((first & 3) + seed / 6) % 6;
  }

  /** Returns the next seed before it is reduced modulo 36. */
  private static int nextSeed(int seed, int first, int second) {
    return seed * 5 + (first * 7 + second);
  }

  private static final class Tuples extends Encoder {
    /** By seed and first byte, the letters a, b and c in their places in a packed group. */
    private static final int[] FIRST = new int[64 << 8];

    /** By second byte, the letter d in its place, and in the top byte e, for the next group. */
    private static final long[] SECOND = new long[256];

    static {
      for (int i = 0; i < SEEDS << 8; i++) {
        FIRST[i] = middle(i >> 8, i & 0xFF, CONSONANTS.charAt(i >> 2 & 15));
      }
      Arrays.setAll(
          SECOND,
          b -> (long) CONSONANTS.charAt(b >> 4) << 32 | (long) CONSONANTS.charAt(b & 15) << 56);
    }

    private final WordWriter out;
    private long[] groups = new long[1];
    private int seed = 1;
    private long opening = 'x';

    Tuples(WordWriter out) {
      super(2);
      this.out = out;
    }

    @Override
    void blocks(byte[] data, int from, int to) {
      int count = (to - from) / 2;
      groups = groups.length < count ? new long[count] : groups;
      long[] packed = groups;
      int current = seed;
      int unreduced = seed;
      long e = opening;
      for (int i = 0; i < count; i++) {
        int first = data[from + 2 * i] & 0xFF;
        int second = data[from + 2 * i + 1] & 0xFF;
        long letters = SECOND[second];
        packed[i] = e | FIRST[(current << 8 | first) & (FIRST.length - 1)] | letters;
        e = letters >>> 56;
        // Stepping from the unreduced seed means that no reduction waits for the one just before.
        int next = reduced(nextSeed(unreduced, first, second));
        unreduced = nextSeed(current, first, second);
        current = next;
      }
      seed = current;
      opening = e;
      out.letters(groups, count, BabbleGroups.WIDTH);
    }

    @Override
    void tail(byte[] data, int length) {
      int letters = length > 0 ? FIRST[seed << 8 | (data[0] & 0xFF)] : middle(seed, 0, 'x');
      groups[0] = opening | letters | (long) 'x' << 32;
      out.letters(groups, 1, BabbleGroups.WIDTH);
    }

    /** Returns a sum below 2^14 modulo 36: the fraction of sum / 36, in 24 bits, times 36. */
    private static int reduced(int sum) {
      return (((sum * ((1 << 24) / SEEDS + 1)) & 0xFFFFFF) * SEEDS) >>> 24;
    }

    private static int middle(int seed, int first, char b) {
      return VOWELS.charAt(vowelA(seed, first)) << 8
          | b << 16
          | VOWELS.charAt(vowelC(seed, first)) << 24;
    }
  }

  /**
   * The seed's formula is a sum. The vowels' part of it depends on the seed before; the consonants'
   * part does not, and so is looked up meanwhile.
   */
  private static final class Groups implements Decoder {
    private static final int OUTER = 0xC300;

    /**
     * By seed (up to twice too large) and vowels: the tuple's bits that the vowels hold, and above
     * them their part of the next seed, as a row of this table. -1 if the vowels do not fit.
     */
    private static final int[] BY_VOWELS = new int[128 << 6];

    /** By the tuple's bits that the consonants hold, their part of the next seed, as such a row. */
    private static final short[] BY_CONSONANTS = new short[(B | D | E) + 1];

    static {
      Arrays.fill(BY_VOWELS, -1);
      for (int seed = 0; seed < 2 * SEEDS; seed++) {
        for (int bits = 0; bits < 16; bits++) {
          int first = (bits >> 2) << 6 | (bits & 3);
          int vowels = vowelA(seed, first) << 3 | vowelC(seed, first);
          BY_VOWELS[seed << 6 | vowels] = (nextSeed(seed, first, 0) % SEEDS) << 22 | first << 8;
        }
      }
      for (int tuple = 0; tuple < BY_CONSONANTS.length; tuple++) {
        BY_CONSONANTS[tuple] = (short) ((nextSeed(0, tuple >> 8, tuple & 0xFF) % SEEDS) << 6);
      }
    }

    private final ByteSink out;
    private long position;
    private boolean closed;

    /** The last group, whose tuple the next one completes, and its entry of BY_VOWELS. */
    private int last;

    private int lastVowels;

    Groups(ByteSink out) {
      this.out = out;
    }

    @Override
    public @Nullable Fault accept(int[] symbols, int count) {
      int i = 0;
      while (i < count) {
        if (position > 0 && !closed) {
          i = acceptInner(symbols, i, count);
        }
        Fault fault = i < count ? acceptAny(symbols[i++]) : null;
        if (fault != null) {
          return fault;
        }
      }
      out.release();
      return null;
    }

    /** Takes groups while they are sound and have no x; returns the index of the first other. */
    private int acceptInner(int[] symbols, int from, int count) {
      int start = out.grow(2 * (count - from)) - 2 * from;
      byte[] bytes = out.array();
      int before = last;
      int vowels = lastVowels;
      int i = from;
      for (; i < count; i++) {
        int group = symbols[i];
        int consonants = consonants(before, group);
        int next = vowels(vowels, consonants, group);
        if (group >= E_IS_X || next < 0) {
          break;
        }
        bytes[start + 2 * i] = (byte) ((consonants | vowels) >> 8);
        bytes[start + 2 * i + 1] = (byte) consonants;
        before = group;
        vowels = next;
      }
      out.remove(2 * (count - i));
      position += i - from;
      last = before;
      lastVowels = vowels;
      return i;
    }

    private @Nullable Fault acceptAny(int group) {
      boolean opens = position++ == 0;
      boolean empty = (group & B_IS_X) != 0;
      boolean closes = (group & D_IS_X) != 0;
      if (closed || opens != ((group & E_IS_X) != 0) || (empty && !closes)) {
        return Fault.at(
            Reason.FORMAT,
            position,
            GROUPS.word(group),
            "is out of place: an x opens the first group and closes the last; check this group");
      }
      // A tuple of 0 and 1 before the first group would give the initial seed, 1.
      int consonants = opens ? 1 : consonants(last, group);
      if (!opens) {
        out.put(consonants | (lastVowels & OUTER), 2);
      }
      last = group;
      lastVowels = vowels(lastVowels, consonants, group);
      closed = closes;
      // Without a byte, the closing tuple's vowels are those of a zero byte.
      if (lastVowels < 0 || (empty && (lastVowels & OUTER) != 0)) {
        return Fault.at(
            Reason.CHECKSUM,
            position,
            GROUPS.word(group),
            "has a vowel that does not match the checksum; check this group and those before it");
      }
      if (closes && !empty) {
        out.put(((lastVowels & OUTER) | (group & B)) >> 8, 1);
      }
      return null;
    }

    private static int consonants(int before, int group) {
      return (before & (B | D)) | (group & E);
    }

    private static int vowels(int before, int consonants, int group) {
      int row = (before >> 16) + (BY_CONSONANTS[consonants] + (group >> VOWELS_SHIFT & 63));
      return BY_VOWELS[row & (BY_VOWELS.length - 1)];
    }

    @Override
    public @Nullable Fault finish() {
      return closed
          ? null
          : Fault.of(Reason.LENGTH, "the last group must end in x; give the whole phrase");
    }
  }
}
