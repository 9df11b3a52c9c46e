package dev.wordprint.scheme;

import dev.wordprint.DecodeException.Reason;
import dev.wordprint.text.Fault;
import dev.wordprint.text.Vocabulary;
import dev.wordprint.text.WordWriter;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * draft-huima-babble-01. Two bytes make the letters a b c d - e: the first byte is in a, b and c,
 * shifted by a running checksum, and the second in d and e. An x opens and closes the message.
 */
final class BubbleBabble implements Scheme {
  private static final int SEEDS = 36;
  private static final Vocabulary GROUPS = new BabbleGroups();

  /** By seed and first byte, the letters a, b and c in their places in a packed group. */
  private static final int[] FIRST = new int[SEEDS << 8];

  /** By second byte, the letter d in its place; e opens the next group. */
  private static final long[] SECOND = new long[256];

  private static final long[] CARRIED = new long[256];

  /** By seed and the indexes of a and c, the first byte's outer bits, or -1. */
  private static final short[] OUTER_BITS = new short[SEEDS << 6];

  /** A sum for the next seed, modulo 36. */
  private static final byte[] NEXT_SEED = new byte[35 * 5 + 255 * 7 + 255 + 1];

  static {
    Arrays.fill(OUTER_BITS, (short) -1);
    for (int seed = 0; seed < SEEDS; seed++) {
      for (int b = 0; b < 256; b++) {
        int a = ((b >> 6) + seed) % 6;
        int c = ((b & 3) + seed / 6) % 6;
        FIRST[seed << 8 | b] = middle(a, (b >> 2) & 15, c);
        OUTER_BITS[seed << 6 | a << 3 | c] = (short) (b & 0xC3);
      }
    }
    for (int b = 0; b < 256; b++) {
      SECOND[b] = (long) BabbleGroups.CONSONANTS.charAt(b >> 4) << 32;
      CARRIED[b] = BabbleGroups.CONSONANTS.charAt(b & 15);
    }
    for (int sum = 0; sum < NEXT_SEED.length; sum++) {
      NEXT_SEED[sum] = (byte) (sum % SEEDS);
    }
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

  private static int middle(int a, int b, int c) {
    return BabbleGroups.VOWELS.charAt(a) << 8
        | BabbleGroups.CONSONANTS.charAt(b) << 16
        | BabbleGroups.VOWELS.charAt(c) << 24;
  }

  private static int nextSeed(int seed, int first, int second) {
    return NEXT_SEED[seed * 5 + (first * 7 + second)];
  }

  private static final class Tuples extends Encoder {
    private final WordWriter out;
    private long[] groups = new long[1];
    private int seed = 1;
    private long carried = 'x';

    Tuples(WordWriter out) {
      super(2);
      this.out = out;
    }

    @Override
    void blocks(byte[] data, int from, int to) {
      int count = (to - from) / 2;
      groups = groups.length < count ? new long[count] : groups;
      int running = seed;
      long opening = carried;
      for (int i = 0; i < count; i++) {
        int first = data[from + 2 * i] & 0xFF;
        int second = data[from + 2 * i + 1] & 0xFF;
        groups[i] = opening | FIRST[running << 8 | first] | SECOND[second];
        opening = CARRIED[second];
        running = nextSeed(running, first, second);
      }
      seed = running;
      carried = opening;
      out.letters(groups, count, BabbleGroups.WIDTH);
    }

    @Override
    void tail(byte[] data, int length) {
      int letters =
          length > 0
              ? FIRST[seed << 8 | (data[0] & 0xFF)]
              : middle(seed % 6, BabbleGroups.X, seed / 6);
      groups[0] = carried | letters | (long) 'x' << 32;
      out.letters(groups, 1, BabbleGroups.WIDTH);
    }
  }

  private static final class Groups implements Decoder {
    private static final int X_BITS = BabbleGroups.X << 20 | BabbleGroups.X << 10 | BabbleGroups.X;

    private final ByteSink out;
    private long position;
    private int seed = 1;
    private boolean closed;

    /** The first byte and the letter d of the tuple that the next group completes. */
    private int first;

    private int high;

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
      int at = out.grow(2 * (count - from));
      byte[] bytes = out.array();
      int running = seed;
      int pending = first;
      int nibble = high;
      int i = from;
      for (; i < count; i++, at += 2) {
        int group = symbols[i];
        int second = nibble << 4 | (group >> 20 & 15);
        int next = nextSeed(running, pending, second);
        int value = firstByte(next, group);
        if ((group & X_BITS) != 0 || value < 0) {
          break;
        }
        bytes[at] = (byte) pending;
        bytes[at + 1] = (byte) second;
        running = next;
        pending = value;
        nibble = group & 15;
      }
      out.remove(2 * (count - i));
      position += i - from;
      seed = running;
      first = pending;
      high = nibble;
      return i;
    }

    private @Nullable Fault acceptAny(int group) {
      boolean opens = position++ == 0;
      boolean empty = BabbleGroups.letter(group, 2) == BabbleGroups.X;
      boolean closes = BabbleGroups.letter(group, 4) == BabbleGroups.X;
      if (closed
          || opens != (BabbleGroups.letter(group, 0) == BabbleGroups.X)
          || (empty && !closes)) {
        return Fault.at(
            Reason.FORMAT,
            position,
            GROUPS.word(group),
            "is out of place: an x opens the first group and closes the last; check this group");
      }
      if (!opens) {
        int second = high << 4 | BabbleGroups.letter(group, 0);
        out.put(first << 8 | second, 2);
        seed = nextSeed(seed, first, second);
      }
      first = firstByte(seed, group);
      high = BabbleGroups.letter(group, 4);
      closed = closes;
      // Without a byte, the closing tuple's vowels are those of a zero byte.
      if (first < 0 || (empty && first != 0)) {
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

    /** Returns the byte in a group's three middle letters, or a negative number. */
    private static int firstByte(int seed, int group) {
      return OUTER_BITS[seed << 6 | (group >> 12 & 0x38) | (group >> 5 & 7)] | (group >> 8 & 0x3C);
    }

    @Override
    public @Nullable Fault finish() {
      return closed
          ? null
          : Fault.of(Reason.LENGTH, "the last group must end in x; give the whole phrase");
    }
  }
}
