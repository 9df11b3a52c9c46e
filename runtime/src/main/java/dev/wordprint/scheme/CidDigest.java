package dev.wordprint.scheme;

import dev.wordprint.Cid;
import dev.wordprint.DecodeException.Reason;
import dev.wordprint.cid.CidHeader;
import dev.wordprint.text.Fault;
import dev.wordprint.text.ListVocabulary;
import dev.wordprint.text.Vocabulary;
import dev.wordprint.text.WordWriter;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.checks.Fingerprint;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** {@code cid-digest}, after ipfs-human-readable-cid: the digest as one number in base 2,048. */
final class CidDigest implements Scheme {
  private static final byte[] PREFIX = {0x01, 0x70, 0x12, 0x20};
  private static final int DIGEST = 32;
  private static final int WORDS = 24;

  // That tool's list has "abuse" at both of these indexes.
  private static final int ABUSE = 9;
  private static final int ABUSE_AGAIN = 1823;
  private static final int MAX_CANDIDATES = 16;

  private final ListVocabulary vocabulary;

  CidDigest(WordTable table) {
    vocabulary = new ListVocabulary(table);
  }

  @Override
  public Cid restored(Cid cid) {
    byte[] digest = cid.digest();
    if (digest.length != DIGEST) {
      throw new BadInputException(
          "cid-digest spells digests of 32 bytes, but that of "
              + cid
              + " has "
              + digest.length
              + ", so the words would not bring it back; use the scheme cid");
    }
    return Cid.fromBytes(
        ByteBuffer.allocate(PREFIX.length + DIGEST).put(PREFIX).put(digest).array());
  }

  @Override
  public Vocabulary vocabulary() {
    return vocabulary;
  }

  @Override
  public String separator() {
    return CidScheme.separatorFor(vocabulary);
  }

  @Override
  public boolean isShort() {
    return true;
  }

  @Override
  public Encoder encoder(WordWriter out) {
    return new WholeEncoder(out, CidHeader.MAX_BYTES, "cid-digest takes one binary CID") {
      @Override
      int[] spell(byte[] data) {
        Cid cid = Cid.fromBytes(data);
        Cid carrier = restored(cid);
        if (!carrier.equals(cid)) {
          throw new BadInputException(
              "cid-digest words will not bring back "
                  + cid
                  + ": they decode to "
                  + carrier
                  + "; encode that CID, or use the scheme cid");
        }
        // With one zero byte in front, the digest is exactly 24 digits.
        data[PREFIX.length - 1] = 0;
        int[] digits = new int[WORDS];
        ElevenBitGroups.split(data, PREFIX.length - 1, digits, WORDS);
        int first = 0;
        while (first < WORDS - 1 && digits[first] == 0) {
          first++;
        }
        return Arrays.copyOfRange(digits, first, WORDS);
      }
    };
  }

  @Override
  public Decoder decoder(ByteSink out) {
    return new WholeDecoder(WORDS) {
      @Override
      @Nullable Fault read(int[] words) {
        if (words.length == 0) {
          return Fault.of(Reason.LENGTH, "there are no words; give the phrase");
        }
        if (words.length > 1 && words[0] == 0) {
          return Fault.at(
              Reason.FORMAT,
              1,
              vocabulary.word(0),
              "stands for zero and never opens a phrase; check the word");
        }
        if (words.length == WORDS && words[0] >= 8) {
          return Fault.at(
              Reason.FORMAT,
              1,
              vocabulary.word(words[0]),
              "makes the number larger than 256 bits; check the word and the list");
        }
        Fault ambiguity = ambiguity(words);
        if (ambiguity == null) {
          out.releaseAll(cid(words));
        }
        return ambiguity;
      }
    };
  }

  private static byte[] cid(int[] words) {
    int[] digits = new int[WORDS];
    System.arraycopy(words, 0, digits, WORDS - words.length, words.length);
    byte[] cid = new byte[PREFIX.length + DIGEST];
    ElevenBitGroups.join(digits, cid, PREFIX.length - 1);
    System.arraycopy(PREFIX, 0, cid, 0, PREFIX.length);
    return cid;
  }

  private @Nullable Fault ambiguity(int[] words) {
    if (!vocabulary.table().fingerprint().equals(Fingerprint.IPFS_HUMAN_READABLE_CID)) {
      return null;
    }
    int[] places =
        IntStream.range(0, words.length)
            .filter(i -> words[i] == ABUSE || words[i] == ABUSE_AGAIN)
            .toArray();
    if (places.length == 0) {
      return null;
    }
    List<String> candidates = new ArrayList<>();
    for (int choice = 0; choice < Math.min(1 << places.length, MAX_CANDIDATES); choice++) {
      for (int i = 0; i < places.length; i++) {
        words[places[i]] = (choice >> i & 1) == 0 ? ABUSE : ABUSE_AGAIN;
      }
      candidates.add(Cid.fromBytes(cid(words)).toString());
    }
    return new Fault(
        Reason.AMBIGUOUS,
        places[0] + 1,
        vocabulary.word(ABUSE),
        "stands twice in this list, so the phrase fits "
            + (1 << places.length)
            + " CIDs; try "
            + String.join(" or ", candidates),
        true,
        candidates);
  }
}
