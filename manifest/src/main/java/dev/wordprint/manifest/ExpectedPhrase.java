package dev.wordprint.manifest;

import dev.wordprint.Cid;
import dev.wordprint.CidWords;
import dev.wordprint.DecodeException;
import dev.wordprint.Question;
import dev.wordprint.Repair;
import dev.wordprint.WordCodec;
import dev.wordprint.WordCodecs;
import dev.wordprint.cid.CidHeader;
import dev.wordprint.manifest.PhraseMatch.Verdict;
import dev.wordprint.manifest.text.Digests;
import dev.wordprint.manifest.text.Slips;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.text.Spelling;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A phrase that a person has typed, or a CID or a checksum, for a {@link Verifier} or a {@link
 * Fetcher}. Immutable and thread-safe.
 *
 * <pre>{@code
 * Verification result = Verifier.ofPath(file).expecting(ExpectedPhrase.of(typed).repaired()).verify();
 * result.phrase().orElseThrow().changes();    // the slips that were corrected
 * }</pre>
 */
public final class ExpectedPhrase {
  /**
   * What the text spells once its slips are corrected.
   *
   * @param cid null if it spells nothing; a checksum is the CID of a raw block
   * @param failure why it spells nothing
   */
  private record Reading(
      @Nullable Cid cid,
      boolean isChecksum,
      List<Repair.Change> changes,
      String failure,
      @Nullable Question question) {
    static Reading of(Cid cid, boolean isChecksum) {
      return new Reading(cid, isChecksum, List.of(), "", null);
    }
  }

  private final WordCodec codec;
  private final String typed;

  /** What was said again for some of the words, by their numbers. */
  private final Map<Integer, String> answers;

  private final boolean repairs;
  private final Reading reading;

  private ExpectedPhrase(
      WordCodec codec,
      String typed,
      Map<Integer, String> answers,
      boolean repairs,
      Reading reading) {
    this.codec = codec;
    this.typed = typed;
    this.answers = answers;
    this.repairs = repairs;
    this.reading = reading;
  }

  /**
   * {@return a {@code cid} phrase in any language, a CID, or a file's SHA-256 or SHA-512}
   *
   * @param typed the text; if it is none of these, comparing says so
   */
  public static ExpectedPhrase of(CharSequence typed) {
    return of(WordCodecs.cid(), typed);
  }

  /**
   * {@return the words of a CID in any scheme, or a CID}
   *
   * @param codec the scheme and the list
   * @param typed the text; if it is neither, comparing says so
   */
  public static ExpectedPhrase of(WordCodec codec, CharSequence typed) {
    String text = typed.toString();
    return new ExpectedPhrase(codec, text, Map.of(), false, read(codec, text));
  }

  private static Reading read(WordCodec codec, String text) {
    // No phrase is one run of letters with a digit in it, so a CID is spared the search for slips.
    if (text.matches("(Qm|baf)[A-Za-z]*+\\d\\w*+") && isCid(text)) {
      return Reading.of(Cid.parse(text), false);
    }
    try {
      Cid sum = Digests.typed(Spelling.trim(text));
      if (sum != null) {
        return Reading.of(sum, true);
      }
    } catch (BadInputException e) {
      // A CID may be written in hex too, and then has an odd length.
      if (!isCid(text)) {
        return new Reading(null, true, List.of(), String.valueOf(e.getMessage()), null);
      }
    }
    return readWords(codec, text, Map.of());
  }

  private static Reading readWords(WordCodec codec, String text, Map<Integer, String> answers) {
    try {
      Repair<Cid> read = CidWords.of(codec).repair(text, answers);
      return new Reading(read.value(), false, read.changes(), "", null);
    } catch (DecodeException noPhrase) {
      String failure = noPhrase.getMessage();
      Question question = noPhrase.question().orElse(null);
      try {
        Cid given = Cid.recognize(text).orElse(null);
        if (given != null) {
          return Reading.of(given, false);
        }
      } catch (BadInputException noCid) {
        failure = question == null ? String.valueOf(noCid.getMessage()) : failure;
      }
      return new Reading(null, false, List.of(), failure, question);
    }
  }

  private static boolean isCid(String text) {
    try {
      return Cid.recognize(text).isPresent();
    } catch (BadInputException e) {
      return false;
    }
  }

  /**
   * {@return this with its slips corrected} The repair rests on the phrase's own check words, and
   * never on what it is compared with. Show {@link PhraseMatch#changes} to a person.
   */
  public ExpectedPhrase repaired() {
    return repaired(answers);
  }

  /**
   * {@return this with its slips corrected, with the help of words that were asked for again}
   *
   * @param answers all that were given so far, by the numbers in each {@link #question}
   * @throws IllegalArgumentException if there are answers, but the text is a CID or a checksum; or
   *     as {@link WordCodec#repair(CharSequence, Map)} refuses them
   */
  public ExpectedPhrase repaired(Map<Integer, String> answers) {
    if (!answers.isEmpty() && (isChecksum() || isCid(typed))) {
      throw new BadInputException(
          "there is an answer for a word, but this is a "
              + (isChecksum() ? "checksum" : "CID")
              + " and has no words; leave the answer out");
    }
    Map<Integer, String> all = Map.copyOf(answers);
    return new ExpectedPhrase(
        codec, typed, all, true, all.equals(this.answers) ? reading : readWords(codec, typed, all));
  }

  /** Returns the same text as words of a list. One that the scheme cannot take is a manifest's. */
  ExpectedPhrase over(WordTable list) {
    try {
      ExpectedPhrase other = of(WordCodecs.named(codec.scheme(), list), typed);
      return repairs ? other.repaired(answers) : other;
    } catch (BadInputException unfit) {
      return this;
    }
  }

  /** {@return which words to ask for again, if no repair is enough and asking may help} */
  public Optional<Question> question() {
    return Optional.ofNullable(reading.question());
  }

  /**
   * {@return the CID that is expected}
   *
   * @throws IllegalArgumentException if the text is none, or has slips and is not {@link
   *     #repaired()}
   */
  public Cid cid() {
    if (isChecksum()) {
      throw new BadInputException("this is a checksum, and no phrase or CID; give one of those");
    }
    Cid cid = reading.cid();
    if (cid == null || (!repairs && !changes().isEmpty())) {
      throw new BadInputException(cid == null ? reading.failure() : Slips.joined(changes()));
    }
    return cid;
  }

  /** {@return whether the text is a checksum, even one that is refused, such as an MD5} */
  public boolean isChecksum() {
    return reading.isChecksum();
  }

  /** {@return the changes that a repair makes, or would make} */
  public List<Repair.Change> changes() {
    return reading.changes();
  }

  /**
   * Tells whether it is not that of a raw block, as a checksum and the usual release phrase are.
   */
  boolean mayBeOfADirectory() {
    Cid cid = reading.cid();
    return cid == null ? !isChecksum() : cid.codec() != CidHeader.RAW;
  }

  /**
   * {@return how this compares with a manifest's release phrase} That says nothing of its files.
   *
   * @param release the manifest's {@link Manifest#releaseCid}
   */
  public PhraseMatch check(Cid release) {
    return compare(release, "manifest");
  }

  /**
   * {@return how this compares with a file or a directory, under every profile that could fit}
   *
   * @param content the file or directory
   * @throws IOException if it cannot be read
   */
  public PhraseMatch check(Content content) throws IOException {
    Cid cid = reading.cid();
    ContentComparison comparison = new ContentComparison(this, content);
    if (!isChecksum()) {
      return comparison.ofPhrase(cid);
    }
    return cid == null ? unusable() : comparison.ofChecksum(cid);
  }

  /** Compares with the CID of a thing, such as a "file". */
  PhraseMatch compare(Cid actual, String thing) {
    Cid cid = reading.cid();
    if (isChecksum() && !actual.equals(cid)) {
      return cid == null
          ? unusable()
          : PhraseMatch.of(
              Verdict.DIFFERENT, "is not the SHA-256 of this " + thing + " as Wordprint writes it");
    }
    Cid spelled = CidWords.of(codec).spellable(actual);
    if (cid != null && (cid.toVersion1().equals(actual.toVersion1()) || cid.equals(spelled))) {
      return changes().isEmpty() || repairs
          ? new PhraseMatch(Verdict.MATCHES, changes(), "matches")
          : PhraseMatch.slip(changes());
    }
    // Without a checksum, a slip decodes to another CID.
    List<Repair.Change> slips =
        changes().isEmpty() ? Slips.between(codec, typed, spelled) : List.of();
    if (Slips.areFew(slips)) {
      return PhraseMatch.slip(slips);
    }
    // A right phrase fails too if an answer goes against it.
    String distance = answers.isEmpty() ? ", and is not close to that of this " + thing : "";
    return cid == null
        ? PhraseMatch.of(Verdict.UNREADABLE, "cannot be read" + distance + ": " + reading.failure())
        : new PhraseMatch(
            Verdict.DIFFERENT, repairs ? changes() : List.of(), "is that of a different " + thing);
  }

  private PhraseMatch unusable() {
    return PhraseMatch.of(Verdict.UNCHECKABLE, "cannot be used: " + reading.failure());
  }
}
