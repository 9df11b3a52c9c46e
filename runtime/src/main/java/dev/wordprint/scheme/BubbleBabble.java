package dev.wordprint.scheme;

import static dev.wordprint.scheme.BabbleGroups.A;
import static dev.wordprint.scheme.BabbleGroups.B;
import static dev.wordprint.scheme.BabbleGroups.C;
import static dev.wordprint.scheme.BabbleGroups.D;
import static dev.wordprint.scheme.BabbleGroups.E;
import static dev.wordprint.scheme.BabbleGroups.X;
import static dev.wordprint.scheme.BabbleGroups.index;
import static dev.wordprint.scheme.BabbleGroups.letter;

import dev.wordprint.DecodeException.Reason;
import dev.wordprint.text.Fault;
import dev.wordprint.text.Vocabulary;
import dev.wordprint.text.WordWriter;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * draft-huima-babble-01. Two bytes make the tuple of letters {@code a b c d - e}; a last byte, or
 * none, makes {@code a b c}. An x opens and closes the message. The draft's formulas come first,
 * and the tables below hold nothing but their values.
 */
final class BubbleBabble implements Scheme {
  private static final int SEEDS = 36;
  private static final int FIRST_SEED = 1;
  private static final Vocabulary GROUPS = new BabbleGroups();

  private static int a(int seed, int first) {
    return ((first >> 6 & 3) + seed) % 6;
  }

  private static int b(int first) {
    return first >> 2 & 15;
  }

  private static int c(int seed, int first) {
    return ((first & 3) + seed / 6) % 6;
  }

  private static int d(int second) {
    return second >> 4 & 15;
  }

  private static int e(int second) {
    return second & 15;
  }

  /** The next seed is this modulo 36. */
  private static int nextSeed(int seed, int first, int second) {
    return seed * 5 + (first * 7 + second);
  }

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

  /** ssh-keygen -B prints the key's size, the groups, and a comment. */
  @Override
  public Optional<String> unwrapped(String text) {
    Matcher line = Pattern.compile("\\d{1,5} (\\S++)(?: .*+)?").matcher(text);
    return line.matches() ? Optional.of(line.group(1)) : Optional.empty();
  }

  private static final class Tuples extends Encoder {
    /** Each sum modulo 36. */
    private static final byte[] REDUCED = new byte[4096];

    /** By seed and first byte, a, b and c; by second byte, d, and e for the next group. */
    private static final int[] ABC = new int[64 << 8];

    private static final long[] D_LETTER = new long[256];
    private static final byte[] E_LETTER = new byte[256];

    static {
      for (int sum = 0; sum < REDUCED.length; sum++) {
        REDUCED[sum] = (byte) (sum % SEEDS);
      }
      for (int value = 0; value < 256; value++) {
        for (int seed = 0; seed < SEEDS; seed++) {
          ABC[seed << 8 | value] = abc(seed, value, b(value));
        }
        D_LETTER[value] = letter(D, d(value));
        E_LETTER[value] = (byte) letter(E, e(value));
      }
    }

    private final WordWriter out;
    private long[] groups = new long[1];
    private int seed = FIRST_SEED;
    private long opening = letter(E, X);

    Tuples(WordWriter out) {
      super(2);
      this.out = out;
    }

    /**
     * Shrinks a sum to under 320 and keeps it modulo 36, in which 256 is 4. The next seed waits
     * only for this.
     */
    private static int folded(int sum) {
      return (sum & 255) + 4 * (sum >> 8);
    }

    private static int abc(int seed, int first, int b) {
      return (int) (letter(A, a(seed, first)) | letter(B, b) | letter(C, c(seed, first)));
    }

    @Override
    void blocks(byte[] data, int from, int to) {
      int count = (to - from) / 2;
      groups = groups.length < count ? new long[count] : groups;
      long[] packed = groups;
      long e = opening;
      int sum = seed;
      for (int i = 0; i < count; i++) {
        int first = data[from + 2 * i] & 0xFF;
        int second = data[from + 2 * i + 1] & 0xFF;
        packed[i] =
            e
                | ABC[(REDUCED[sum & (REDUCED.length - 1)] << 8 | first) & (ABC.length - 1)]
                | D_LETTER[second];
        e = E_LETTER[second];
        sum = nextSeed(folded(sum), first, second);
      }
      seed = sum % SEEDS;
      opening = e;
      out.letters(packed, count, BabbleGroups.WIDTH);
    }

    @Override
    void tail(byte[] data, int length) {
      int last = length > 0 ? data[0] & 0xFF : 0;
      groups[0] = opening | abc(seed, last, length > 0 ? b(last) : X) | letter(D, X);
      out.letters(groups, 1, BabbleGroups.WIDTH);
    }
  }

  private static final class Groups implements Decoder {
    /** A seed may be the sum of two reduced parts, so the tables go on to twice its range. */
    private static final int ROWS = 128;

    /** By seed, a and c: the first byte without the bits of b, or -1 if the vowels cannot be. */
    private static final short[] OUTER_BITS = new short[ROWS << 6];

    /** By the same: the part of the next seed that depends on this one. */
    private static final byte[] CARRIED = new byte[ROWS << 6];

    /** By b, d and e: the rest of the next seed, which need not wait for this one. */
    private static final byte[] ADDED = new byte[16 << 8];

    static {
      Arrays.fill(OUTER_BITS, (short) -1);
      for (int sum = 0; sum < 2 * SEEDS; sum++) {
        for (int first = 0; first < 256; first++) {
          int at = sum << 6 | a(sum % SEEDS, first) << 3 | c(sum % SEEDS, first);
          OUTER_BITS[at] = (short) (first & 0xC3);
          CARRIED[at] = (byte) (nextSeed(sum, first & 0xC3, 0) % SEEDS);
        }
      }
      for (int at = 0; at < ADDED.length; at++) {
        ADDED[at] = (byte) (nextSeed(0, (at >> 8) << 2, at & 0xFF) % SEEDS);
      }
    }

    private final ByteSink out;
    private long position;
    private int seed = FIRST_SEED;
    private boolean closed;

    /** The first byte and the letter d of the tuple that the next group's e completes. */
    private int first;

    private int d;

    Groups(ByteSink out) {
      this.out = out;
    }

    private static int vowelsAt(int seed, int group) {
      return (seed << 6 | (index(group, A) << 3 | index(group, C))) & (OUTER_BITS.length - 1);
    }

    private static int firstByte(int seed, int group) {
      return OUTER_BITS[vowelsAt(seed, group)] | (index(group, B) & 15) << 2;
    }

    @Override
    public @Nullable Fault accept(int[] symbols, int count) {
      for (int i = 0; i < count; ) {
        i = position > 0 && !closed ? acceptInner(symbols, i, count) : i;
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
      int current = seed;
      int before = first;
      int carried = nextSeed(seed, first & 0xC3, 0) % SEEDS;
      int middle = b(first);
      int high = d;
      int i = from;
      for (; i < count; i++) {
        int group = symbols[i];
        int second = high << 4 | index(group, E);
        int next = carried + ADDED[(middle << 8 | second) & (ADDED.length - 1)];
        int following = firstByte(next, group);
        if (following < 0 || BabbleGroups.hasX(group)) {
          break;
        }
        bytes[start + 2 * i] = (byte) before;
        bytes[start + 2 * i + 1] = (byte) second;
        current = next;
        carried = CARRIED[vowelsAt(next, group)];
        before = following;
        middle = index(group, B);
        high = index(group, D);
      }
      out.drop(2 * (count - i));
      position += i - from;
      seed = current % SEEDS;
      first = before;
      d = high;
      return i;
    }

    private @Nullable Fault acceptAny(int group) {
      boolean opens = position++ == 0;
      boolean empty = index(group, B) == X;
      boolean closes = index(group, D) == X;
      if (closed || opens != (index(group, E) == X) || (empty && !closes)) {
        return Fault.at(
            Reason.FORMAT,
            position,
            GROUPS.word(group),
            "is out of place: an x opens the first group and closes the last; check this group");
      }
      if (!opens) {
        int second = d << 4 | index(group, E);
        out.put(first << 8 | second, 2);
        seed = nextSeed(seed, first, second) % SEEDS;
      }
      first = firstByte(seed, group);
      d = index(group, D);
      closed = closes;
      // Without a byte, the closing tuple's vowels are those of a zero byte.
      if (empty ? first != 0 : first < 0) {
        return Fault.at(
            Reason.CHECKSUM,
            position,
            GROUPS.word(group),
            "has a vowel that does not match the checksum; check this group and those before it");
      }
      if (closes && !empty) {
        out.put(first, 1);
      }
      return null;
    }

    @Override
    public @Nullable Fault finish() {
      return closed
          ? null
          : Fault.of(Reason.LENGTH, "the last group must end in x; give the whole phrase");
    }
  }
}
