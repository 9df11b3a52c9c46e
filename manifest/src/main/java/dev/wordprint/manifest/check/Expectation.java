package dev.wordprint.manifest.check;

import dev.wordprint.Cid;
import dev.wordprint.CidWords;
import dev.wordprint.DecodeException;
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
import org.jspecify.annotations.Nullable;

/**
 * A phrase that a person has typed, or a CID or a checksum, as it was read.
 *
 * @param repairs whether its slips count as corrected
 * @param reading what it spells once they are, or null
 * @param failure why it spells nothing
 * @param isChecksum whether it is a sum in hex, which is read as the CID of a raw block
 */
public record Expectation(
    WordCodec codec,
    String typed,
    boolean repairs,
    @Nullable Cid reading,
    List<Repair.Change> changes,
    String failure,
    boolean isChecksum) {
  private Expectation(WordCodec codec, String typed, @Nullable Cid reading, String failure) {
    this(codec, typed, false, reading, List.of(), failure, false);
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
    return sum != null ? sum : ofWords(codec, text);
  }

  private static @Nullable Expectation ofChecksum(WordCodec codec, String text) {
    try {
      Cid sum = Digests.typed(Spelling.trim(text));
      return sum == null ? null : new Expectation(codec, text, false, sum, List.of(), "", true);
    } catch (BadInputException e) {
      return isCid(text)
          ? null
          : new Expectation(
              codec, text, false, null, List.of(), String.valueOf(e.getMessage()), true);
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

  private static Expectation ofWords(WordCodec codec, String text) {
    try {
      Repair<Cid> read = CidWords.of(codec).repair(text);
      return new Expectation(codec, text, false, read.value(), read.changes(), "", false);
    } catch (DecodeException noPhrase) {
      try {
        Cid given = Cid.recognize(text).orElse(null);
        return new Expectation(codec, text, given, given == null ? noPhrase.getMessage() : "");
      } catch (BadInputException noCid) {
        return new Expectation(codec, text, null, String.valueOf(noCid.getMessage()));
      }
    }
  }

  public Expectation repaired() {
    return new Expectation(codec, typed, true, reading, changes, failure, isChecksum);
  }

  /** Returns the same text as words of a list, if one is given. */
  Expectation over(@Nullable WordTable list) {
    if (list == null) {
      return this;
    }
    Expectation other = of(WordCodecs.named(codec.scheme(), list), typed);
    return repairs ? other.repaired() : other;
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
    return reading == null
        ? Comparison.of(
            PhraseMatch.Verdict.UNREADABLE,
            "cannot be read, and is not close to that of this " + thing + ": " + failure)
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
