package dev.wordprint.scheme;

import dev.wordprint.Cid;
import dev.wordprint.DecodeException.Reason;
import dev.wordprint.cid.CidHeader;
import dev.wordprint.repair.Ranking;
import dev.wordprint.repair.Utterance;
import dev.wordprint.text.Fault;
import dev.wordprint.text.ListVocabulary;
import dev.wordprint.text.Phrase;
import dev.wordprint.text.Vocabulary;
import dev.wordprint.text.WordWriter;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.WordTable;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** {@code cid}: a payload, zero padding and a kind byte as 11-bit words, then three check words. */
final class CidScheme extends ListScheme {
  private static final int MAX_BYTES = 512;
  private static final int DIGEST = 32;
  static final int USUAL_WORDS = dataWords(DIGEST) + ReedSolomon.CHECK_WORDS;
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

  private final Ranking ranking;

  CidScheme(WordTable table) {
    super(new ListVocabulary(table));
    ranking = new Ranking(vocabulary, table.size());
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
  public boolean isWhole(int[] given) {
    return given.length >= Math.max(USUAL_WORDS, announcedLength(given));
  }

  @Override
  public Optional<Utterance> utterance(Phrase phrase, Map<Integer, String> answers) {
    return Optional.of(new Utterance(phrase, answers, ranking, new CidCriterion()));
  }

  /** Returns the length of a phrase of kind 0 that opens with these words, or 0 if none does. */
  static int announcedLength(int[] words) {
    int readable = 0;
    while (readable < words.length && words[readable] >= 0) {
      readable++;
    }
    byte[] opening = new byte[readable * ElevenBitGroups.BITS / 8];
    ElevenBitGroups.join(words, opening, 0);
    try {
      int bytes = opening.length > 0 && opening[0] == 1 ? CidHeader.read(opening).length() : 0;
      return bytes == 0 || bytes > MAX_BYTES ? 0 : dataWords(bytes) + ReedSolomon.CHECK_WORDS;
    } catch (BadInputException noHeader) {
      return 0;
    }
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
