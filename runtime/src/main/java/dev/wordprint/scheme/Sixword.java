package dev.wordprint.scheme;

import dev.wordprint.DecodeException.Reason;
import dev.wordprint.text.Fault;
import dev.wordprint.text.ListVocabulary;
import dev.wordprint.text.Octets;
import dev.wordprint.text.Vocabulary;
import dev.wordprint.text.WordWriter;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.WordTable;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * RFC 2289 and RFC 1751: 64 bits and 2 parity bits make six words. Unless strict, a short last
 * block is padded as by the sixword gem, with the count of zero bytes as a digit on its last word.
 */
final class Sixword implements Scheme {
  private static final int BLOCK = 8;
  private static final int WORDS = 6;

  private final boolean strict;
  private final Vocabulary vocabulary;

  Sixword(WordTable table, boolean strict) {
    this.strict = strict;
    vocabulary = new Dictionary(table);
  }

  @Override
  public Vocabulary vocabulary() {
    return vocabulary;
  }

  @Override
  public Encoder encoder(WordWriter out) {
    return new Encoder(BLOCK) {
      @Override
      void blocks(byte[] data, int from, int to) {
        int count = (to - from) / BLOCK * WORDS;
        int[] words = symbols(count);
        for (int at = from, next = 0; at < to; at += BLOCK, next += WORDS) {
          sentence(Long.reverseBytes(Octets.get(data, at)), words, next);
        }
        out.words(words, count);
      }

      @Override
      void tail(byte[] data, int length) {
        if (length == 0) {
          return;
        }
        if (strict) {
          throw new BadInputException(
              "sixword-strict takes a multiple of 8 bytes, not "
                  + total()
                  + "; sixword pads the last block");
        }
        int[] words = symbols(WORDS);
        sentence(ByteBuffer.allocate(BLOCK).put(data, 0, length).getLong(0), words, 0);
        out.words(words, WORDS - 1);
        out.word(words[WORDS - 1] | (BLOCK - length) << ElevenBitGroups.BITS);
      }
    };
  }

  @Override
  public Decoder decoder(ByteSink out) {
    return new Sentences(out);
  }

  private static void sentence(long block, int[] words, int from) {
    for (int i = 0; i < WORDS - 1; i++) {
      words[from + i] = (int) (block >>> (53 - ElevenBitGroups.BITS * i)) & ElevenBitGroups.MASK;
    }
    words[from + WORDS - 1] = ((int) block << 2 | parity(block)) & ElevenBitGroups.MASK;
  }

  /** The sum of the 32 bit pairs, modulo 4. */
  private static int parity(long block) {
    return (Long.bitCount(block) + Long.bitCount(block & 0xAAAAAAAAAAAAAAAAL)) & 3;
  }

  private final class Sentences implements Decoder {
    private final ByteSink out;
    private long block;
    private int words;
    private long position;
    private boolean padded;

    Sentences(ByteSink out) {
      this.out = out;
    }

    @Override
    public @Nullable Fault accept(int[] symbols, int count) {
      for (int i = 0; i < count; i++) {
        int symbol = symbols[i];
        position++;
        if (padded) {
          return fault(
              Reason.FORMAT,
              symbol,
              "follows the padding digit, which ends a message; decode each message by itself");
        }
        if (++words < WORDS) {
          if (symbol > ElevenBitGroups.MASK) {
            return fault(
                Reason.FORMAT,
                symbol,
                "has a padding digit, which only a sixth word can have; check for a missing word");
          }
          block = block << ElevenBitGroups.BITS | symbol;
        } else {
          Fault fault = endSentence(symbol);
          if (fault != null) {
            return fault;
          }
        }
      }
      out.release();
      return null;
    }

    private @Nullable Fault endSentence(int symbol) {
      block = block << 9 | (symbol & ElevenBitGroups.MASK) >> 2;
      words = 0;
      if (parity(block) != (symbol & 3)) {
        return fault(
            Reason.CHECKSUM,
            symbol,
            "ends a sentence whose parity bits do not match; check words "
                + (position - WORDS + 1)
                + " to "
                + position);
      }
      int padding = symbol >> ElevenBitGroups.BITS;
      if ((block & ((1L << (8 * padding)) - 1)) != 0) {
        return fault(
            Reason.FORMAT,
            symbol,
            "marks bytes as padding that are not zero; check the digit and this sentence");
      }
      int at = out.grow(BLOCK);
      Octets.put(out.array(), at, Long.reverseBytes(block));
      out.drop(padding);
      padded = padding > 0;
      return null;
    }

    @Override
    public @Nullable Fault finish() {
      return words == 0
          ? null
          : Fault.of(
              Reason.LENGTH,
              "sentences have six words, but the last has " + words + "; add the missing words");
    }

    private Fault fault(Reason reason, int symbol, String text) {
      return Fault.at(reason, position, vocabulary.word(symbol), text);
    }
  }

  /** A padded word's symbol has the digit above its 11 bits. */
  private final class Dictionary extends ListVocabulary {
    Dictionary(WordTable table) {
      super(table);
    }

    @Override
    public String word(int symbol) {
      int padding = symbol >> ElevenBitGroups.BITS;
      return padding == 0
          ? super.word(symbol)
          : super.word(symbol & ElevenBitGroups.MASK) + padding;
    }

    @Override
    public int respelled(String typed) {
      int symbol = super.respelled(typed);
      if (symbol >= 0 || typed.isEmpty()) {
        return symbol;
      }
      if (strict) {
        return super.respelled(typed.replace('0', 'O').replace('1', 'L').replace('5', 'S'));
      }
      int padding = typed.charAt(typed.length() - 1) - '0';
      if (padding < 1 || padding >= BLOCK) {
        return UNKNOWN;
      }
      String word = typed.substring(0, typed.length() - 1);
      symbol = super.respelled(word);
      symbol = symbol < 0 ? approximate(word) : symbol;
      return symbol < 0 ? UNKNOWN : symbol | padding << ElevenBitGroups.BITS;
    }
  }
}
