package dev.wordprint.manifest;

import dev.wordprint.Cid;
import dev.wordprint.Question;
import dev.wordprint.Repair;
import dev.wordprint.UnixFs;
import dev.wordprint.WordCodec;
import dev.wordprint.WordCodecs;
import dev.wordprint.manifest.check.Expectation;
import dev.wordprint.manifest.check.LocalContent;
import dev.wordprint.manifest.text.Slips;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A phrase that a person has typed, or a CID, to be held against a manifest or a file. Immutable
 * and thread-safe. To check a manifest's files too, or a path of any kind, use {@link Verifier}.
 *
 * <pre>{@code
 * PhraseMatch match = ExpectedPhrase.of(typed).check(file, UnixFs.of(Profile.UNIXFS_V1_2025));
 * match.matches();     // false
 * match.toString();    // "has a slip in word 7, otherwise it matches (…)"
 * }</pre>
 */
public final class ExpectedPhrase {
  final Expectation expectation;

  private ExpectedPhrase(Expectation expectation) {
    this.expectation = expectation;
  }

  /**
   * {@return a {@code cid} phrase in any language, a CID, or a file's SHA-256 or SHA-512 in hex}
   *
   * @param typed the text; if it is neither, comparing says so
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
    return new ExpectedPhrase(Expectation.of(codec, typed.toString()));
  }

  /**
   * {@return this with its slips corrected} The repair rests on the phrase's own check words, and
   * never on what it is compared with. Show {@link PhraseMatch#changes} to a person.
   */
  public ExpectedPhrase repaired() {
    return repaired(expectation.answers());
  }

  /**
   * {@return this with its slips corrected, with the help of words that were asked for again}
   *
   * @param answers all that were given so far, by the numbers in each {@link #question}
   * @throws IllegalArgumentException if there are answers, but the text is a CID or a checksum; or
   *     as {@link WordCodec#repair(CharSequence, Map)} refuses them
   */
  public ExpectedPhrase repaired(Map<Integer, String> answers) {
    return new ExpectedPhrase(expectation.repaired(answers));
  }

  /** {@return which words to ask for again, if no repair is enough and asking may help} */
  public Optional<Question> question() {
    return Optional.ofNullable(expectation.question());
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
    Cid cid = expectation.reading();
    if (cid == null || (!expectation.repairs() && !changes().isEmpty())) {
      throw new BadInputException(cid == null ? expectation.failure() : Slips.joined(changes()));
    }
    return cid;
  }

  /** {@return whether the text is a checksum in hex, even one that is refused, such as an MD5} */
  public boolean isChecksum() {
    return expectation.isChecksum();
  }

  /** {@return the changes that a repair makes, or would make} */
  public List<Repair.Change> changes() {
    return expectation.changes();
  }

  /**
   * {@return how this compares with a manifest's release phrase}
   *
   * @param manifest the manifest
   */
  public PhraseMatch check(Manifest manifest) {
    return new PhraseMatch(expectation.compare(manifest.releaseCid(), "manifest"));
  }

  /**
   * {@return how this compares with a file or a directory, under every profile that could fit}
   *
   * @param path the file or directory
   * @param hashing the threads, the progress and whether hidden entries count; not the profile
   * @throws IOException as {@link UnixFs#cid(Path)} does
   */
  public PhraseMatch check(Path path, UnixFs hashing) throws IOException {
    return check(new LocalContent(path, hashing));
  }

  /**
   * {@return how the phrase compares with content that has no path}
   *
   * @param content a file or directory
   * @throws IOException if it cannot be read
   */
  public PhraseMatch check(Content content) throws IOException {
    return new PhraseMatch(expectation.compare(content));
  }
}
