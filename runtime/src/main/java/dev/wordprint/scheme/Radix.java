package dev.wordprint.scheme;

import dev.wordprint.DecodeException.Reason;
import dev.wordprint.repair.Ranking;
import dev.wordprint.repair.Utterance;
import dev.wordprint.text.Fault;
import dev.wordprint.text.ListVocabulary;
import dev.wordprint.text.Octets;
import dev.wordprint.text.Phrase;
import dev.wordprint.text.WordWriter;
import dev.wordprint.wordlists.WordTable;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * {@code radix}: data and CRC-32 in blocks of eight bytes, each a fixed number of base-N digits.
 * The last 0 to 7 bytes, behind a byte 1, take the fewest digits.
 */
final class Radix extends ListScheme {
  private static final int BLOCK = 8;

  private final Ranking ranking;
  private final int base;
  private final int width;

  Radix(WordTable table) {
    super(new ListVocabulary(table));
    base = table.size();
    ranking = new Ranking(vocabulary, base);
    width = digitCount(-1L);
  }

  @Override
  public Encoder encoder(WordWriter out) {
    CRC32 crc = new CRC32();
    return new Encoder(BLOCK) {
      @Override
      void blocks(byte[] data, int from, int to) {
        crc.update(data, from, to - from);
        int count = (to - from) / BLOCK * width;
        int[] digits = symbols(count);
        for (int at = from, next = 0; at < to; at += BLOCK, next += width) {
          split(Long.reverseBytes(Octets.get(data, at)), digits, next, width);
        }
        out.words(digits, count);
      }

      @Override
      void tail(byte[] data, int length) {
        crc.update(data, 0, length);
        byte[] rest =
            ByteBuffer.allocate(length + Crc.BYTES)
                .put(data, 0, length)
                .putInt((int) crc.getValue())
                .array();
        int whole = rest.length / BLOCK * BLOCK;
        blocks(rest, 0, whole);
        long number = 1;
        for (int i = whole; i < rest.length; i++) {
          number = number << 8 | (rest[i] & 0xFF);
        }
        int count = digitCount(number);
        split(number, symbols(count), 0, count);
        out.words(symbols(count), count);
      }
    };
  }

  @Override
  public Decoder decoder(ByteSink out) {
    return new Blocks(out);
  }

  @Override
  public Optional<Utterance> utterance(Phrase phrase, Map<Integer, String> answers) {
    return Optional.of(
        new Utterance(phrase, answers, ranking, new CrcCriterion(this, ranking.size(), 0)));
  }

  private int digitCount(long unsigned) {
    int count = 0;
    for (long rest = unsigned; rest != 0; rest = Long.divideUnsigned(rest, base)) {
      count++;
    }
    return count;
  }

  private void split(long unsigned, int[] digits, int from, int count) {
    long rest = unsigned;
    for (int i = from + count - 1; i >= from; i--) {
      long quotient = Long.divideUnsigned(rest, base);
      digits[i] = (int) (rest - quotient * base);
      rest = quotient;
    }
  }

  /** A full group of digits is a block only if another word follows; else it is the tail. */
  private final class Blocks implements Decoder {
    private final ByteSink out;
    private final CRC32 crc = new CRC32();
    private final long mostBeforeDigit = Long.divideUnsigned(-1L, base);
    private long number;
    private int digits;
    private int firstDigit;
    private long position;

    Blocks(ByteSink out) {
      this.out = out;
    }

    @Override
    public @Nullable Fault accept(int[] symbols, int count) {
      for (int i = 0; i < count; i++, position++) {
        if (digits == width) {
          out.put(number, BLOCK);
          number = 0;
          digits = 0;
        }
        firstDigit = digits == 0 ? symbols[i] : firstDigit;
        long shifted = number * base;
        if (Long.compareUnsigned(number, mostBeforeDigit) > 0
            || Long.compareUnsigned(shifted + symbols[i], shifted) < 0) {
          return fault(
              "opens a group of words whose number is too large; check these words, and that none"
                  + " is missing before them");
        }
        number = shifted + symbols[i];
        digits++;
      }
      out.release(Crc.BYTES, crc);
      return null;
    }

    @Override
    public @Nullable Fault finish() {
      if (digits > 0) {
        int bits = Long.SIZE - 1 - Long.numberOfLeadingZeros(number);
        if (firstDigit == 0 || bits % 8 != 0) {
          return fault(
              "opens a last group of words that is no valid ending; check these words, and that"
                  + " none is missing");
        }
        out.put(number, bits / 8);
      }
      return Crc.checkTrailer(out, crc);
    }

    private Fault fault(String text) {
      return Fault.at(Reason.FORMAT, position - digits + 1, vocabulary.word(firstDigit), text);
    }
  }
}
