package dev.wordprint.manifest.check;

import dev.wordprint.Cid;
import dev.wordprint.CidWords;
import dev.wordprint.DecodeException;
import dev.wordprint.Question;
import dev.wordprint.Repair;
import dev.wordprint.WordCodec;
import dev.wordprint.WordCodecs;
import dev.wordprint.cid.CidHeader;
import dev.wordprint.manifest.Content;
import dev.wordprint.manifest.PhraseMatch;
import dev.wordprint.manifest.text.Digests;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.manifest.text.Slips;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.text.Spelling;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A phrase that a person has typed, or a CID or a checksum, as it was read.
 *
 * @param answers what was said again for some of its words, by their numbers
 * @param repairs whether its slips count as corrected
 * @param reading what it spells once they are, or null
 * @param failure why it spells nothing
 * @param question which words to ask for again, if that may help
 * @param isChecksum whether it is a sum in hex, which is read as the CID of a raw block
 */
public record Expectation(
    WordCodec codec,
    String typed,
    Map<Integer, String> answers,
    boolean repairs,
    @Nullable Cid reading,
    List<Repair.Change> changes,
    String failure,
    @Nullable Question question,
    boolean isChecksum) {
  private Expectation(WordCodec codec, String typed, @Nullable Cid reading, String failure) {
    this(codec, typed, reading, failure, false);
  }

  private Expectation(
      WordCodec codec, String typed, @Nullable Cid reading, String failure, boolean isChecksum) {
    this(codec, typed, Map.of(), false, reading, List.of(), failure, null, isChecksum);
  }

  public static Expectation of(Cid cid) {
    return new Expectation(WordCodecs.cid(), cid.toString(), cid, "");
  }

  public static Expectation of(WordCodec codec, String text) {
    Cid plain = plainCid(text);
    if (plain != null) {
      return new Expectation(codec, text, plain, "");
    }
    Expectation sum = ofChecksum(codec, text);
    return sum != null ? sum : ofWords(codec, text, Map.of());
  }

  private static @Nullable Expectation ofChecksum(WordCodec codec, String text) {
    try {
      Cid sum = Digests.typed(Spelling.trim(text));
      return sum == null ? null : new Expectation(codec, text, sum, "", true);
    } catch (BadInputException e) {
      return isCid(text)
          ? null
          : new Expectation(codec, text, null, String.valueOf(e.getMessage()), true);
    }
  }

  /** A CID may be written in hex too, and then has an odd length. */
  private static boolean isCid(String text) {
    try {
      return Cid.recognize(text).isPresent();
    } catch (BadInputException e) {
      return false;
    }
  }

  private static Expectation ofWords(WordCodec codec, String text, Map<Integer, String> answers) {
    try {
      Repair<Cid> read = CidWords.of(codec).repair(text, answers);
      return new Expectation(
          codec, text, answers, false, read.value(), read.changes(), "", null, false);
    } catch (DecodeException noPhrase) {
      String failure = noPhrase.getMessage();
      Question question = noPhrase.question().orElse(null);
      try {
        Cid given = Cid.recognize(text).orElse(null);
        if (given != null) {
          return new Expectation(codec, text, given, "");
        }
      } catch (BadInputException noCid) {
        failure = question == null ? String.valueOf(noCid.getMessage()) : failure;
      }
      return new Expectation(
          codec, text, answers, false, null, List.of(), failure, question, false);
    }
  }

  /** Returns this with its slips corrected, and these answers in place of any earlier ones. */
  public Expectation repaired(Map<Integer, String> given) {
    if (!given.isEmpty() && (isChecksum || isCid(typed))) {
      throw new BadInputException(
          "there is an answer for a word, but this is a "
              + (isChecksum ? "checksum" : "CID")
              + " and has no words; leave the answer out");
    }
    Expectation read = given.equals(answers) ? this : ofWords(codec, typed, Map.copyOf(given));
    return new Expectation(
        codec,
        typed,
        read.answers,
        true,
        read.reading,
        read.changes,
        read.failure,
        read.question,
        isChecksum);
  }

  /** Returns the same text as words of a list, if one is given. */
  Expectation over(@Nullable WordTable list) {
    if (list == null) {
      return this;
    }
    Expectation other = of(WordCodecs.named(codec.scheme(), list), typed);
    return repairs ? other.repaired(answers) : other;
  }

  /** The phrase of a checksum file is that of its bytes, as of any file. */
  Comparison compare(Listing listing) throws IOException {
    byte[] file = listing.checksumFile();
    return file == null ? compare(listing.releaseCid(), "manifest") : compare(new Bytes(file));
  }

  public Comparison compare(Content content) throws IOException {
    ContentComparison comparison = new ContentComparison(this, content);
    return isChecksum ? comparison.ofChecksum() : comparison.run();
  }

  /** Compares with the CID of a thing, such as a "file". */
  public Comparison compare(Cid actual, String thing) {
    if (isChecksum && !actual.equals(reading)) {
      return reading == null
          ? uncheckable()
          : Comparison.of(
              PhraseMatch.Verdict.DIFFERENT,
              "is not the SHA-256 of this " + thing + " as Wordprint writes it");
    }
    Cid spelled = CidWords.of(codec).spellable(actual);
    if (reading != null
        && (reading.toVersion1().equals(actual.toVersion1()) || reading.equals(spelled))) {
      return changes.isEmpty() || repairs
          ? new Comparison(PhraseMatch.Verdict.MATCHES, changes, "matches")
          : Comparison.slip(changes);
    }
    // Without a checksum, a slip decodes to another CID.
    List<Repair.Change> slips =
        changes.isEmpty() ? Slips.between(codec, typed, spelled) : List.of();
    if (Slips.areFew(slips)) {
      return Comparison.slip(slips);
    }
    // A right phrase fails too if an answer goes against it.
    String distance = answers.isEmpty() ? ", and is not close to that of this " + thing : "";
    return reading == null
        ? Comparison.of(
            PhraseMatch.Verdict.UNREADABLE, "cannot be read" + distance + ": " + failure)
        : new Comparison(
            PhraseMatch.Verdict.DIFFERENT,
            repairs ? changes : List.of(),
            "is that of a different " + thing);
  }

  Comparison uncheckable() {
    return Comparison.of(PhraseMatch.Verdict.UNCHECKABLE, "cannot be used: " + failure);
  }

  /** Tells whether it is not that of a raw block, as the usual release phrase is. */
  boolean mayBeOfADirectory() {
    return reading != null && reading.codec() == CidHeader.DAG_PB;
  }

  /** Spares a CID the search for slips. No phrase is one run of letters that has a digit in it. */
  private static @Nullable Cid plainCid(String text) {
    try {
      return text.matches("(Qm|baf)[A-Za-z]*+\\d\\w*+") ? Cid.parse(text) : null;
    } catch (BadInputException e) {
      return null;
    }
  }
}
