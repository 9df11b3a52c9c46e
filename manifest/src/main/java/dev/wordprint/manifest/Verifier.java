package dev.wordprint.manifest;

import static java.util.Objects.requireNonNull;

import dev.wordprint.Cid;
import dev.wordprint.hashing.Importer;
import dev.wordprint.wordlists.WordTable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Checks files against a manifest, and the manifest against a release phrase. Immutable and
 * thread-safe; no method takes or returns null.
 *
 * <pre>{@code
 * Verification result = Verifier.of(Manifest.read(file)).expecting(phrase).verify(directory);
 * if (!result.passed()) {
 *   result.failures().forEach(System.err::println);   // "CHANGED    app.jar: it has 12 bytes, not 11"
 * }
 * }</pre>
 */
public final class Verifier {
  private final Manifest manifest;
  private final @Nullable Checksums checksums;

  // Set only on a copy that is not yet handed out; volatile, so that any thread sees it whole.
  private volatile @Nullable ExpectedPhrase phrase;
  private volatile boolean skipsMissing;
  private volatile boolean complete;
  private volatile Map<String, Path> places = Map.of();
  private volatile Importer importer;

  private Verifier(Manifest manifest, @Nullable Checksums checksums) {
    this.manifest = manifest;
    this.checksums = checksums;
    importer = manifest.importer();
  }

  private Verifier copy() {
    Verifier copy = new Verifier(manifest, checksums);
    copy.phrase = phrase;
    copy.skipsMissing = skipsMissing;
    copy.complete = complete;
    copy.places = places;
    copy.importer = importer;
    return copy;
  }

  /**
   * {@return a verifier that expects no phrase, and every file}
   *
   * @param manifest what the files should be
   */
  public static Verifier of(Manifest manifest) {
    return new Verifier(manifest, null);
  }

  /**
   * {@return a verifier of a manifest, or of a checksum file such as {@code SHA256SUMS}} That may
   * be in GNU or BSD form, with SHA-256 or SHA-512, and its release phrase is the phrase of the
   * file itself.
   *
   * @param in the text, which is not closed
   * @param name its path, or what else messages should call it
   * @throws IOException if it cannot be read
   * @throws IllegalArgumentException with the line, if it is neither
   */
  public static Verifier read(InputStream in, String name) throws IOException {
    return parse(in, name, null);
  }

  /**
   * {@return a verifier as from {@link #read(InputStream, String)}, for words of a list that is not
   * bundled}
   *
   * @param in the text, which is not closed
   * @param name its path, or what else messages should call it
   * @param wordlist the list
   * @throws IOException if it cannot be read
   */
  public static Verifier read(InputStream in, String name, WordTable wordlist) throws IOException {
    return parse(in, name, requireNonNull(wordlist));
  }

  private static Verifier parse(InputStream in, String name, @Nullable WordTable wordlist)
      throws IOException {
    Checksums.Recorder recorder = new Checksums.Recorder(in);
    ListingLines lines = new ListingLines(name, recorder);
    if (Checksums.isSum(lines.peek())) {
      Checksums checksums = Checksums.parse(lines, recorder);
      return new Verifier(checksums.entries(), checksums);
    }
    recorder.stop();
    return of(ManifestParser.parse(lines, wordlist));
  }

  /**
   * {@return whether a file is meant as a manifest or a checksum file, by its name or its first
   * line}
   *
   * @param file a regular file
   * @throws IOException if it cannot be read
   */
  public static boolean isListing(Path file) throws IOException {
    if (String.valueOf(file.getFileName())
        .matches("(?is)(.*\\.(words|sha256|sha512)|.*(sha\\d*|check)sums?(\\.txt)?)(\\.asc)?")) {
      return true;
    }
    try {
      String first = ListingLines.read(file, ListingLines::peek).strip();
      return first.regionMatches(true, 0, "words-manifest", 0, 14)
          || (Checksums.isSum(first) && first.contains(" "));
    } catch (IllegalArgumentException noText) {
      return false;
    }
  }

  /**
   * {@return this checking the release phrase first} Without one, a pass shows only that the files
   * and the manifest agree.
   *
   * @param typed the phrase in any language, or its CID, as it came by another route than the files
   */
  public Verifier expecting(CharSequence typed) {
    return expecting(ExpectedPhrase.of(typed));
  }

  /**
   * {@return this checking the release phrase first}
   *
   * @param expected the phrase, perhaps {@linkplain ExpectedPhrase#repaired repaired}
   */
  public Verifier expecting(ExpectedPhrase expected) {
    Verifier copy = copy();
    copy.phrase = requireNonNull(expected);
    return copy;
  }

  /** {@return this passing over files that are not there} At least one must be. */
  public Verifier skippingMissing() {
    Verifier copy = copy();
    copy.skipsMissing = true;
    return copy;
  }

  /**
   * {@return a verifier that also fails on files that no entry covers} Only the manifest itself and
   * its {@code .asc} or {@code .sig} are let through.
   */
  public Verifier complete() {
    Verifier copy = copy();
    copy.complete = true;
    return copy;
  }

  /**
   * {@return this looking for some entries in given places, as in a build's several folders}
   *
   * @param paths by entry name, where it is; they may lie outside the directory
   */
  public Verifier withPlaces(Map<String, Path> paths) {
    Verifier copy = copy();
    copy.places = Map.copyOf(paths);
    return copy;
  }

  /**
   * {@return this with so many threads}
   *
   * @param threads how many, or 0 for one on each core
   */
  public Verifier withThreads(int threads) {
    Verifier copy = copy();
    copy.importer = importer.withThreads(threads);
    return copy;
  }

  /**
   * {@return this reporting progress, as {@link dev.wordprint.UnixFs#withProgress} does}
   *
   * @param progress told of each number of bytes hashed
   */
  public Verifier withProgress(LongConsumer progress) {
    Verifier copy = copy();
    copy.importer = importer.withProgress(progress);
    return copy;
  }

  /**
   * Checks the phrase and then every entry. Artifacts are also found under their coordinates, as in
   * a Maven repository. Nothing outside the directory is read, whatever the manifest says.
   *
   * @param directory where the files are
   * @return the findings; a file that cannot be read is one of them
   * @throws InterruptedIOException if the thread is interrupted, which is how to cancel
   * @throws IOException if there is no such directory
   */
  public Verification verify(Path directory) throws IOException {
    PhraseMatch match = match();
    if (match != null && !match.matches()) {
      return verification(match, List.of(), List.of());
    }
    Folder folder = new Folder(directory, manifest, places);
    Unlisted unlisted = complete ? new Unlisted(manifest) : null;
    List<Finding> contents =
        new FileChecks(folder, importer, skipsMissing, unlisted).run(manifest.entries());
    return verification(match, contents, unlisted == null ? List.of() : unlisted.in(folder.root()));
  }

  /**
   * Checks the phrase, and if it matches, content that has no paths.
   *
   * @param contents finds what stands for an entry
   * @return what was found
   * @throws IllegalStateException if this verifier is {@link #complete} or of a checksum file,
   *     which takes a directory
   */
  public Verification verifyEach(Function<Entry, Optional<Content>> contents) {
    if (complete || checksums != null) {
      throw new IllegalStateException("this check takes a directory; call verify");
    }
    ExpectedPhrase expected = phrase;
    PhraseMatch match = expected == null ? null : expected.check(manifest);
    List<Finding> findings = new ArrayList<>();
    for (Entry entry : match == null || match.matches() ? manifest.entries() : List.<Entry>of()) {
      Content content = entry.kind() == Entry.Kind.CID ? null : contents.apply(entry).orElse(null);
      findings.add(
          content == null
              ? Finding.absent(entry, skipsMissing, "such file", "")
              : Finding.of(entry, content, manifest.profile()));
    }
    return verification(match, findings, List.of());
  }

  private Verification verification(
      @Nullable PhraseMatch match, List<Finding> contents, List<String> others) {
    List<Finding> findings = new ArrayList<>();
    for (Finding content : contents) {
      Finding words = manifest.origin().disagreements().get(content.entry().name());
      if (words == null || content.status().isFailure()) {
        findings.add(content);
      }
      if (words != null) {
        findings.add(words);
      }
    }
    return new Verification(match, findings, others, manifest.origin().signed());
  }

  /**
   * Writes the release as a CAR of version 1, and checks each file as it goes in. The root is a
   * directory with each entry at its name, and the manifest as {@code manifest.words}. Equal
   * releases give equal bytes.
   *
   * @param directory where the files are
   * @param car the file to write, whole or not at all
   * @return the CID of the root
   * @throws MismatchException if the phrase does not match, or a file is missing or changed
   * @throws IOException if a file cannot be read or written
   */
  public Cid writeCar(Path directory, Path car) throws IOException {
    if (checksums != null) {
      throw new IllegalArgumentException(
          "a checksum file has no CIDs to make a CAR of; give a manifest");
    }
    PhraseMatch match = match();
    if (match != null && !match.matches()) {
      throw new MismatchException("the release phrase " + match);
    }
    return new ReleaseCar(manifest, new Folder(directory, manifest, places), importer).write(car);
  }

  private @Nullable PhraseMatch match() throws IOException {
    ExpectedPhrase expected = phrase;
    return expected == null
        ? null
        : checksums == null
            ? expected.check(manifest)
            : new ContentCheck(expected, checksums).run();
  }
}
