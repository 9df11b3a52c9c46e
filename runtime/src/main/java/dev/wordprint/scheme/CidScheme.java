package dev.wordprint.scheme;

import dev.wordprint.Cid;
import dev.wordprint.DecodeException.Reason;
import dev.wordprint.cid.CidHeader;
import dev.wordprint.repair.Fix;
import dev.wordprint.repair.Ranking;
import dev.wordprint.text.Fault;
import dev.wordprint.text.ListVocabulary;
import dev.wordprint.text.Phrase;
import dev.wordprint.text.Vocabulary;
import dev.wordprint.text.WordWriter;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.WordTable;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** {@code cid}: a payload, zero padding and a kind byte as 11-bit words, then three check words. */
final class CidScheme implements Scheme {
  private static final int MAX_BYTES = 512;
  private static final int DIGEST = 32;
  private static final int USUAL_WORDS = dataWords(DIGEST) + ReedSolomon.CHECK_WORDS;
  static final int MAX_WORDS = dataWords(MAX_BYTES) + ReedSolomon.CHECK_WORDS;

  /** By kind, the binary CID before its 32-byte digest. Kind 0 is any other CID, spelled whole. */
  private static final byte[][] PREFIXES = {
    hex(""),
    hex("1220"), // CIDv0
    hex("01701220"), // dag-pb, sha2-256
    hex("01551220"), // raw, sha2-256
    hex("01711220"), // dag-cbor, sha2-256
    hex("01a9021220"), // dag-json, sha2-256
    hex("01551e20"), // raw, blake3
    hex("0171a0e40220"), // dag-cbor, blake2b-256
  };

  private final Vocabulary vocabulary;
  private final Ranking ranking;

  CidScheme(WordTable table) {
    vocabulary = new ListVocabulary(table);
    ranking = new Ranking(vocabulary, table.size());
  }

  @Override
  public Vocabulary vocabulary() {
    return vocabulary;
  }

  @Override
  public String separator() {
    return separatorFor(vocabulary);
  }

  /** The words of a CID are joined by hyphens, unless their list has one. */
  static String separatorFor(Vocabulary words) {
    return words.uses('-') ? " " : "-";
  }

  @Override
  public boolean isShort() {
    return true;
  }

  @Override
  public Encoder encoder(WordWriter out) {
    return new WholeEncoder(out, MAX_BYTES, "cid takes one binary CID of up to 512 bytes") {
      @Override
      int[] spell(byte[] cid) {
        return words(cid);
      }
    };
  }

  @Override
  public Decoder decoder(ByteSink out) {
    return new WholeDecoder(MAX_WORDS) {
      @Override
      @Nullable Fault read(int[] words) {
        if (!ReedSolomon.isSealed(words)) {
          return unsealed(words);
        }
        byte[] cid = cid(words);
        if (cid == null) {
          return Fault.of(
              Reason.FORMAT,
              "the check words match, but the others are not the spelling of any CID; check which"
                  + " program wrote them");
        }
        out.releaseAll(cid);
        return null;
      }
    };
  }

  @Override
  public int usualLength() {
    return USUAL_WORDS;
  }

  @Override
  public List<Fix> fixes(Phrase phrase, int rivals) {
    return new CidRepair(phrase).fixes(this, ranking, rivals);
  }

  @Override
  public long share(int length, int place, int symbol) {
    return ReedSolomon.share(length, place, symbol);
  }

  @Override
  public long expectedSum(int length) {
    return ReedSolomon.sealedSum(length);
  }

  @Override
  public @Nullable IntPredicate allowed(int length, int place) {
    int kinds = length == USUAL_WORDS ? PREFIXES.length : 1;
    return place == length - ReedSolomon.CHECK_WORDS - 1 ? word -> (word & 0xFF) < kinds : null;
  }

  private static int[] words(byte[] cid) {
    int kind = kind(cid);
    if (kind == 0) {
      Cid.fromBytes(cid); // Throws if it is none.
    }
    int start = PREFIXES[kind].length;
    int data = dataWords(cid.length - start);
    int[] words = new int[data + ReedSolomon.CHECK_WORDS];
    ElevenBitGroups.split(cid, start, words, data);
    words[data - 1] |= kind;
    ReedSolomon.seal(words);
    return words;
  }

  /** Returns the CID of which sealed words are the one spelling, or null. */
  static byte @Nullable [] cid(int[] words) {
    int data = words.length - ReedSolomon.CHECK_WORDS;
    int kind = words[data - 1] & 0xFF;
    if (kind >= PREFIXES.length) {
      return null;
    }
    if (kind > 0) {
      if (words.length != USUAL_WORDS) {
        return null;
      }
      byte[] cid = Arrays.copyOf(PREFIXES[kind], PREFIXES[kind].length + DIGEST);
      ElevenBitGroups.join(words, cid, PREFIXES[kind].length);
      return cid;
    }
    // The padding can be a whole byte, so only the CID's own header tells where it ends.
    byte[] padded = new byte[(data * ElevenBitGroups.BITS - 8) / 8];
    ElevenBitGroups.join(words, padded, 0);
    try {
      byte[] cid = Arrays.copyOf(padded, CidHeader.read(padded).length());
      return cid.length <= MAX_BYTES && Arrays.equals(words(cid), words) ? cid : null;
    } catch (BadInputException notACid) {
      return null;
    }
  }

  private static Fault unsealed(int[] words) {
    if (words.length == 0) {
      return Fault.of(Reason.LENGTH, "there are no words; give the phrase");
    }
    int kindWord = words.length - ReedSolomon.CHECK_WORDS - 1;
    if (words.length == USUAL_WORDS || (kindWord > 0 && (words[kindWord] & 0xFF) == 0)) {
      return Fault.of(
          Reason.CHECKSUM,
          "the check words do not match, and no likely slips explain it; compare every word with"
              + " its source");
    }
    return Fault.of(
        Reason.LENGTH,
        "a usual CID has "
            + USUAL_WORDS
            + " words, but this phrase has "
            + words.length
            + " and its check words do not match; give the whole phrase");
  }

  private static int kind(byte[] cid) {
    for (int kind = 1; kind < PREFIXES.length; kind++) {
      int length = PREFIXES[kind].length;
      if (cid.length == length + DIGEST
          && Arrays.equals(cid, 0, length, PREFIXES[kind], 0, length)) {
        return kind;
      }
    }
    return 0;
  }

  private static int dataWords(int payloadBytes) {
    return (8 * (payloadBytes + 1) + ElevenBitGroups.BITS - 1) / ElevenBitGroups.BITS;
  }

  private static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits);
  }
}
