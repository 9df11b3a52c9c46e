package dev.wordprint.scheme;

import dev.wordprint.DecodeException.Reason;
import dev.wordprint.LetterCase;
import dev.wordprint.lists.Bundled;
import dev.wordprint.repair.Ranking;
import dev.wordprint.text.Fault;
import dev.wordprint.text.ListVocabulary;
import dev.wordprint.text.Phrase;
import dev.wordprint.text.Vocabulary;
import dev.wordprint.text.WordWriter;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.checks.Fingerprint;
import dev.wordprint.wordlists.text.Printable;
import dev.wordprint.wordlists.text.Spelling;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** BIP-39: entropy, then one bit of its SHA-256 for each four bytes, as 11-bit words in NFKD. */
final class Bip39 implements Scheme {
  private static final String SIZES = "bip39 takes 16, 20, 24, 28 or 32 bytes";

  /** Finding the provider takes longer than hashing. A digest keeps no input once it is done. */
  private static final ThreadLocal<MessageDigest> SHA256 =
      ThreadLocal.withInitial(Fingerprint::sha256);

  private final ListVocabulary vocabulary;

  Bip39(WordTable table) {
    vocabulary =
        new ListVocabulary(table) {
          @Override
          public String written(int symbol, LetterCase letterCase) {
            return Spelling.decomposed(super.written(symbol, letterCase));
          }
        };
  }

  @Override
  public Vocabulary vocabulary() {
    return vocabulary;
  }

  @Override
  public String separator() {
    // Asking for ASCII first spares most users the loading of the Japanese table.
    boolean japanese =
        !Spelling.isAscii(vocabulary.word(0))
            && vocabulary.table().equals(Bundled.table("bip39-japanese"));
    return japanese ? "\u3000" : " ";
  }

  @Override
  public boolean isShort() {
    return true;
  }

  @Override
  public Encoder encoder(WordWriter out) {
    return new WholeEncoder(out, 32, SIZES) {
      @Override
      int[] spell(byte[] entropy) {
        if (entropy.length < 16 || entropy.length % 4 != 0) {
          throw new BadInputException(
              SIZES + ", not " + entropy.length + "; use a scheme for any bytes, such as radix");
        }
        int[] words = new int[entropy.length / 4 * 3];
        ElevenBitGroups.split(entropy, 0, words, words.length);
        words[words.length - 1] |= checksum(entropy);
        return words;
      }
    };
  }

  @Override
  public Decoder decoder(ByteSink out) {
    return new WholeDecoder(24) {
      @Override
      @Nullable Fault read(int[] words) {
        if (words.length < 12 || words.length % 3 != 0) {
          return Fault.of(
              Reason.LENGTH,
              "a bip39 phrase has 12, 15, 18, 21 or 24 words, not "
                  + words.length
                  + "; give the whole phrase");
        }
        byte[] entropy = new byte[words.length / 3 * 4];
        ElevenBitGroups.join(words, entropy, 0);
        int checkMask = (1 << (words.length / 3)) - 1;
        if ((words[words.length - 1] & checkMask) != checksum(entropy)) {
          return Crc.MISMATCH;
        }
        out.releaseAll(entropy);
        return null;
      }
    };
  }

  /** A checksum of 4 to 8 bits lets many words through, so they are listed and none is picked. */
  @Override
  public Fault explained(Fault fault, Phrase phrase) {
    int[] holes = phrase.holes();
    if (holes.length == 0) {
      return ElectrumSeed.isOne(
              IntStream.range(0, phrase.symbols().length).mapToObj(phrase::word).toList())
          ? fault.with(
              "; they are a valid Electrum seed, though, which is another format and holds no"
                  + " BIP-39 entropy",
              List.of())
          : fault;
    }
    List<String> fitting = new ArrayList<>();
    int[] words = phrase.symbols().clone();
    int[] ranked =
        holes.length > 1 || words.length > 24
            ? new int[0]
            : new Ranking(vocabulary, vocabulary.table().size()).all(phrase.typed(holes[0]));
    for (int symbol : ranked) {
      words[holes[0]] = symbol;
      if (tryDecode(words) != null) {
        fitting.add(vocabulary.word(symbol));
      }
    }
    return fitting.isEmpty()
        ? fault
        : fault.with(
            (fault.suggestions().isEmpty() ? "; " : " ")
                + fitting.size()
                + " words fit the checksum, the likeliest first: "
                + Printable.escape(String.join(" ", fitting)),
            Stream.concat(fault.suggestions().stream(), fitting.stream()).distinct().toList());
  }

  private static int checksum(byte[] entropy) {
    return (SHA256.get().digest(entropy)[0] & 0xFF) >> (8 - entropy.length / 4);
  }
}
