package dev.wordprint.scheme;

import dev.wordprint.DecodeException.Reason;
import dev.wordprint.repair.Ranking;
import dev.wordprint.repair.Utterance;
import dev.wordprint.text.Fault;
import dev.wordprint.text.ListVocabulary;
import dev.wordprint.text.Phrase;
import dev.wordprint.text.Vocabulary;
import dev.wordprint.text.WordWriter;
import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.checks.SchemeSpec;
import dev.wordprint.wordlists.text.Spelling;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * meeb/humanencoding: one of 65,536 words for each two bytes, little-endian. Odd data gains a zero
 * byte and "null"; "check" announces two words with the CRC-32 of the unpadded data.
 */
final class HumanEncoding extends ListScheme {
  private static final int NULL = 65536;
  private static final int CHECK = 65537;
  private static final int CHECK_WORDS = 2;

  private final Ranking ranking;
  private final boolean checked;

  HumanEncoding(WordTable table, boolean checked) {
    this(new WithReservedWords(table), checked);
  }

  private HumanEncoding(Vocabulary vocabulary, boolean checked) {
    super(vocabulary);
    this.checked = checked;
    ranking = new Ranking(vocabulary, CHECK + 1);
  }

  @Override
  public Encoder encoder(WordWriter out) {
    CRC32 crc = new CRC32();
    return new Encoder(2) {
      @Override
      void blocks(byte[] data, int from, int to) {
        crc.update(data, from, to - from);
        int count = (to - from) / 2;
        int[] symbols = symbols(count);
        for (int i = 0; i < count; i++) {
          symbols[i] = (data[from + 2 * i] & 0xFF) | (data[from + 2 * i + 1] & 0xFF) << 8;
        }
        out.words(symbols, count);
      }

      @Override
      void tail(byte[] data, int length) {
        if (length > 0) {
          crc.update(data[0]);
          out.word(data[0] & 0xFF);
          out.word(NULL);
        }
        if (checked) {
          out.word(CHECK);
          out.word((int) crc.getValue() & 0xFFFF);
          out.word((int) crc.getValue() >>> 16);
        }
      }
    };
  }

  @Override
  public Decoder decoder(ByteSink out) {
    return new Pairs(out, true);
  }

  @Override
  public Decoder strictDecoder(ByteSink out) {
    return new Pairs(out, checked);
  }

  @Override
  public Optional<Utterance> utterance(Phrase phrase, Map<Integer, String> answers) {
    int marker = phrase.symbols().length - CHECK_WORDS - 1;
    boolean hasChecksum = checked || (marker >= 0 && phrase.symbols()[marker] == CHECK);
    CrcCriterion check =
        new CrcCriterion(new HumanEncoding(vocabulary, true), ranking.size(), CHECK_WORDS);
    return hasChecksum
        ? Optional.of(new Utterance(phrase, answers, ranking, check))
        : Optional.empty();
  }

  private final class Pairs implements Decoder {
    private final ByteSink out;
    private final boolean takesChecksum;
    private final CRC32 crc = new CRC32();
    private long position;
    private boolean padded;

    /** How many words have followed "check", or -1 before it. */
    private int checkWords = -1;

    private long checksum;

    Pairs(ByteSink out, boolean takesChecksum) {
      this.takesChecksum = takesChecksum;
      this.out = out;
    }

    @Override
    public @Nullable Fault accept(int[] symbols, int count) {
      int data = 0;
      if (!padded && checkWords < 0) {
        while (data < count && symbols[data] < NULL) {
          data++;
        }
        int at = out.grow(2 * data);
        byte[] bytes = out.array();
        for (int i = 0; i < data; i++) {
          bytes[at + 2 * i] = (byte) symbols[i];
          bytes[at + 2 * i + 1] = (byte) (symbols[i] >> 8);
        }
        out.release(1, crc);
        position += data;
      }
      for (int i = data; i < count; i++) {
        position++;
        String problem = acceptEnding(symbols[i]);
        if (problem != null) {
          return Fault.at(Reason.FORMAT, position, vocabulary.word(symbols[i]), problem);
        }
      }
      return null;
    }

    private @Nullable String acceptEnding(int symbol) {
      if (symbol == NULL && !padded && checkWords < 0) {
        padded = true;
        return out.held() == 1 && out.remove(1) == 0
            ? null
            : "must follow a word whose second byte is zero; check the word before it";
      }
      if (symbol == CHECK && checkWords < 0) {
        checkWords = 0;
        return takesChecksum
            ? null
            : "is not written by this scheme; read the words as humanencoding-check";
      }
      if (symbol < NULL && checkWords >= 0 && checkWords < CHECK_WORDS) {
        checksum |= (long) symbol << (16 * checkWords++);
        return null;
      }
      return "is out of place: only `null`, then `check` and two words, can end a phrase; check the"
          + " last words";
    }

    @Override
    public @Nullable Fault finish() {
      out.release(0, crc);
      if (checkWords < 0) {
        return checked
            ? Fault.of(
                Reason.CHECKSUM,
                "the phrase does not end in `check` and two words; give it whole, or read it as"
                    + " humanencoding")
            : null;
      }
      if (checkWords < CHECK_WORDS) {
        return Fault.of(Reason.LENGTH, "two words must follow `check`; give the whole phrase");
      }
      return checksum == crc.getValue() ? null : Crc.MISMATCH;
    }
  }

  private static final class WithReservedWords extends ListVocabulary {
    WithReservedWords(WordTable table) {
      super(table);
    }

    @Override
    public String word(int symbol) {
      return symbol < NULL
          ? super.word(symbol)
          : symbol == NULL ? SchemeSpec.PADDING_WORD : SchemeSpec.CHECKSUM_WORD;
    }

    @Override
    public int respelled(String typed) {
      return switch (Spelling.folded(typed)) {
        case SchemeSpec.PADDING_WORD -> NULL;
        case SchemeSpec.CHECKSUM_WORD -> CHECK;
        default -> super.respelled(typed);
      };
    }
  }
}
