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
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.manifest.text.Slips;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.WordTable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A phrase that a person has typed, or a CID, as it was read.
 *
 * @param repairs whether its slips count as corrected
 * @param reading what it spells once they are, or null
 * @param failure why it spells nothing
 */
public record Expectation(
    WordCodec codec,
    String typed,
    boolean repairs,
    @Nullable Cid reading,
    List<Repair.Change> changes,
    String failure) {
  public static Expectation of(Cid cid) {
    return new Expectation(WordCodecs.cid(), cid.toString(), false, cid, List.of(), "");
  }

  public static Expectation of(WordCodec codec, String text) {
    Cid plain = plainCid(text);
    if (plain != null) {
      return new Expectation(codec, text, false, plain, List.of(), "");
    }
    try {
      Repair<Cid> read = CidWords.of(codec).repair(text);
      return new Expectation(codec, text, false, read.value(), read.changes(), "");
    } catch (DecodeException noPhrase) {
      try {
        Cid given = Cid.recognize(text).orElse(null);
        return new Expectation(
            codec, text, false, given, List.of(), given == null ? noPhrase.getMessage() : "");
      } catch (BadInputException noCid) {
        return new Expectation(
            codec, text, false, null, List.of(), String.valueOf(noCid.getMessage()));
      }
    }
  }

  public Expectation repaired() {
    return new Expectation(codec, typed, true, reading, changes, failure);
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
    return new ContentComparison(this, content).run();
  }

  /** Compares with the CID of a thing, such as a "file". */
  public Comparison compare(Cid actual, String thing) {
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
