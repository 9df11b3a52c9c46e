package dev.wordprint.manifest;

import static java.util.Objects.requireNonNull;

import dev.wordprint.Cid;
import dev.wordprint.manifest.check.ArtifactCheck;
import dev.wordprint.manifest.check.Checker;
import dev.wordprint.manifest.check.DiskCheck;
import dev.wordprint.manifest.check.Evidence;
import dev.wordprint.manifest.check.Examination;
import dev.wordprint.manifest.check.Judge;
import dev.wordprint.manifest.check.Request;
import dev.wordprint.manifest.packing.ReleaseCar;
import dev.wordprint.manifest.place.Hasher;
import dev.wordprint.manifest.place.Place;
import dev.wordprint.manifest.place.Search;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.manifest.text.ListingReader;
import dev.wordprint.wordlists.WordTable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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
 *
 * Verifier.ofPath(download).expecting(phrase).verify().passed();   // a manifest, a list or any file
 * }</pre>
 */
public final class Verifier {
  /** Gathers the evidence on what a verifier is of. */
  private interface Subject {
    Evidence examine(Request request, @Nullable Path directory) throws IOException;
  }

  /** One list, which has been read or is read for each check. */
  private interface OneList extends Subject {
    Listing list(Request request) throws IOException;

    @Override
    default Evidence examine(Request request, @Nullable Path directory) throws IOException {
      return new DiskCheck(request, directory).ofList(list(request));
    }
  }

  private final Subject subject;
  private final Request request;

  private Verifier(Subject subject, Request request) {
    this.subject = subject;
    this.request = request;
  }

  private Verifier(Subject subject) {
    this(subject, Request.PLAIN);
  }

  private static Verifier ofOne(OneList list) {
    return new Verifier(list);
  }

  private Verifier with(Request other) {
    return new Verifier(subject, other);
  }

  /**
   * {@return a verifier that expects no phrase, and every file}
   *
   * @param manifest what the files should be
   */
  public static Verifier of(Manifest manifest) {
    Listing list = manifest.listing;
    return ofOne(request -> list);
  }

  /**
   * {@return a verifier of whatever a path is, by its name} A manifest or checksum file has its
   * files checked, and so have a directory's. Any other file must itself match: the phrase, or its
   * entries in the lists beside it. If it then turns out to be a list, its files are checked too.
   *
   * @param path a file or a directory
   */
  public static Verifier ofPath(Path path) {
    requireNonNull(path);
    return new Verifier((request, directory) -> new DiskCheck(request, directory).ofPath(path));
  }

  /**
   * {@return a verifier of a manifest or a checksum file, whatever its name}
   *
   * @param list the file, or a pipe
   */
  public static Verifier ofList(Path list) {
    requireNonNull(list);
    return ofOne(request -> DiskCheck.readList(list, request.wordlist()));
  }

  /**
   * {@return a verifier that holds a path itself against the phrase, and nothing that it may list}
   *
   * @param path a file or a directory
   */
  public static Verifier ofContent(Path path) {
    requireNonNull(path);
    return new Verifier((request, directory) -> new DiskCheck(request, directory).ofContent(path));
  }

  /**
   * {@return a verifier of files that a person has chosen, as in a browser} They are a manifest or
   * checksum file with its files, or one file alone. One that is in no folder must be checked for a
   * pass; the others in a folder are {@link Verification#unchecked}.
   *
   * @param files by their names, after those of the chosen folders, with slashes
   */
  public static Verifier ofFiles(Map<String, ? extends Content> files) {
    Map<String, Content> chosen = new TreeMap<>(files);
    return new Verifier((request, directory) -> Checker.ofChosen(chosen, request));
  }

  /**
   * {@return a verifier of a release in Maven repositories, whose manifest must list it}
   *
   * @param release {@code group:artifact:version} of the module that carries the manifest
   * @param resolver gives each repository's file of some coordinates, as in {@link Entry#artifact};
   *     all must be right
   * @param used by coordinates, a build's dependencies; those of a listed module must be listed,
   *     and right
   */
  public static Verifier ofRelease(
      String release,
      Function<String, List<Path>> resolver,
      Map<String, ? extends Collection<Path>> used) {
    requireNonNull(resolver);
    Map<String, List<Path>> files = copyOf(used);
    return new Verifier(
        (request, directory) -> ArtifactCheck.ofRelease(request, resolver, files),
        Request.PLAIN.withRelease(ArtifactCheck.requireRelease(release)));
  }

  /**
   * {@return a verifier of a build's dependencies, each of which must be listed}
   *
   * @param manifest what they should be
   * @param files by coordinates as in {@link Entry#artifact}, each file that some module has as
   *     them
   */
  public static Verifier ofDependencies(
      Manifest manifest, Map<String, ? extends Collection<Path>> files) {
    Listing list = manifest.listing;
    Map<String, List<Path>> used = copyOf(files);
    return new Verifier((request, directory) -> ArtifactCheck.ofDependencies(request, list, used));
  }

  /**
   * {@return a verifier of a manifest, or of a checksum file such as {@code SHA256SUMS}} That may
   * be in any usual form, with SHA-256 or SHA-512, and its release phrase is the phrase of the file
   * itself.
   *
   * @param in the text, which is not closed
   * @param name its path, {@code -} for standard input, or what else messages should call it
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
    String shown = name.equals("-") ? Listing.Origin.STANDARD_INPUT : name;
    Listing list = ListingReader.read(in, shown, wordlist);
    return ofOne(request -> list);
  }

  /**
   * {@return this checking the release phrase first} Without one, a pass shows only that the files
   * and the manifest agree.
   *
   * @param typed the phrase in any language, its CID, or a checksum in hex, as it came by another
   *     route than the files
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
    return expecting(requireNonNull(expected), request.wordlist());
  }

  private Verifier expecting(@Nullable ExpectedPhrase expected, @Nullable WordTable list) {
    if (expected == null) {
      return with(request.withPhrase(null, list));
    }
    ExpectedPhrase ofContent = list == null ? expected : expected.over(list);
    return with(
        request.withPhrase(
            new Request.Phrase(expected, ofContent, ofContent.mayBeOfADirectory()), list));
  }

  /** {@return this passing over files that are not there} At least one must be. */
  public Verifier skippingMissing() {
    return with(request.with(Request.Option.SKIP_MISSING));
  }

  /**
   * {@return a verifier that also fails on files that no entry covers} Only the manifest itself and
   * its signature, such as {@code .asc} or {@code .minisig}, are let through.
   */
  public Verifier complete() {
    return with(request.with(Request.Option.COMPLETE));
  }

  /**
   * {@return this looking for some entries in given places, as in a build's several folders}
   *
   * @param paths by entry name, where it is; they may lie outside the directory. A name that is no
   *     entry's fails.
   */
  public Verifier withPlaces(Map<String, Path> paths) {
    return with(request.withPlaces(Map.copyOf(paths)));
  }

  /**
   * {@return this with so many threads}
   *
   * @param threads how many, or 0 for one on each core
   */
  public Verifier withThreads(int threads) {
    return with(request.withHashing(request.hashing().withThreads(threads), request.total()));
  }

  /**
   * {@return this reporting progress, as {@link dev.wordprint.UnixFs#withProgress} does}
   *
   * @param progress told of each number of bytes hashed
   */
  public Verifier withProgress(LongConsumer progress) {
    return with(request.withHashing(request.hashing().withProgress(progress), request.total()));
  }

  /**
   * {@return this telling how many bytes there are to hash, before it starts}
   *
   * @param listener told of the number, or of 0 if it is not known
   */
  public Verifier withTotal(LongConsumer listener) {
    return with(request.withHashing(request.hashing(), requireNonNull(listener)));
  }

  /**
   * {@return this reading words of a list: a manifest's, or else those of the phrase}
   *
   * @param list the list, which need not be bundled
   */
  public Verifier withWordlist(WordTable list) {
    Request.Phrase phrase = request.phrase();
    return expecting(phrase == null ? null : phrase.ofList(), requireNonNull(list));
  }

  /**
   * {@return this counting the hidden entries of a directory that is itself held against the
   * phrase}
   */
  public Verifier withHiddenEntries() {
    return with(request.with(Request.Option.HIDDEN));
  }

  /**
   * Checks the phrase, and then every entry beside its manifest.
   *
   * @return the findings; a listed file that cannot be read is one of them
   * @throws InterruptedIOException if the thread is interrupted, which is how to cancel
   * @throws IOException if what this verifier is of cannot be read
   * @throws IllegalArgumentException if that is malformed, or is a file that no list names
   */
  public Verification verify() throws IOException {
    return Judge.judge(request, subject.examine(request, null));
  }

  /**
   * Checks the phrase and then every entry. Artifacts are also found under their coordinates, as in
   * a Maven repository, and every file that is found must be right. Nothing outside the directory
   * is read, whatever the manifest says.
   *
   * @param directory where the files are
   * @return the findings; a file that cannot be read is one of them
   * @throws InterruptedIOException if the thread is interrupted, which is how to cancel
   * @throws IOException if there is no such directory
   */
  public Verification verify(Path directory) throws IOException {
    Request placed = request.with(Request.Option.DIRECTORY);
    return Judge.judge(placed, subject.examine(placed, requireNonNull(directory)));
  }

  /**
   * Checks the phrase, and then only one of the files.
   *
   * @param file a file that the list must name, though it may have been renamed
   * @return the findings
   * @throws IOException if there is no such file
   * @throws IllegalStateException if this verifier is of no one list
   */
  public Verification verifyOne(Path file) throws IOException {
    return Judge.judge(request, new DiskCheck(request, null).ofFile(file, listing()));
  }

  /**
   * Checks the phrase, and if it matches, content that has no paths.
   *
   * @param contents finds what stands for an entry
   * @return what was found
   * @throws IllegalStateException if this verifier is {@link #complete} or of no one manifest
   */
  public Verification verifyEach(Function<Entry, Optional<Content>> contents) {
    Place place =
        entry ->
            Search.of(
                entry,
                contents
                    .apply(entry)
                    .map(file -> new Search.Candidate(entry.name(), entry.name(), file))
                    .stream()
                    .toList(),
                "such file");
    try {
      Listing list = listing();
      if (request.options().contains(Request.Option.COMPLETE) || !list.isManifest()) {
        throw new IllegalStateException("this check takes a directory; call verify");
      }
      return Judge.judge(
          request, Examination.of(request, list, List.of(), place, Hasher.ofContent(list)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
    return ReleaseCar.write(listing(), request, requireNonNull(directory), car);
  }

  private static Map<String, List<Path>> copyOf(Map<String, ? extends Collection<Path>> files) {
    Map<String, List<Path>> copy = new HashMap<>();
    files.forEach((artifact, paths) -> copy.put(artifact, List.copyOf(paths)));
    return copy;
  }

  private Listing listing() throws IOException {
    if (subject instanceof OneList one) {
      return one.list(request);
    }
    throw new IllegalStateException(
        "this takes one manifest; make the verifier with of, ofList or read");
  }
}
