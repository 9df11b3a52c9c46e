package dev.wordprint.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.wordprint.Cid;
import dev.wordprint.CidWords;
import dev.wordprint.Profile;
import dev.wordprint.WordCodec;
import dev.wordprint.WordCodecs;
import dev.wordprint.files.FileErrors;
import dev.wordprint.files.Overwriting;
import dev.wordprint.files.WholeFiles;
import dev.wordprint.hashing.Hidden;
import dev.wordprint.hashing.Importer;
import dev.wordprint.manifest.making.Output;
import dev.wordprint.manifest.making.SourceDigests;
import dev.wordprint.manifest.making.Sources;
import dev.wordprint.manifest.place.DiskFile;
import dev.wordprint.manifest.text.CanonicalText;
import dev.wordprint.manifest.text.FileDigests;
import dev.wordprint.manifest.text.Header;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.manifest.text.ListingReader;
import dev.wordprint.manifest.text.Reports;
import dev.wordprint.manifest.text.Sha256sumText;
import dev.wordprint.wordlists.WordTable;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A list of files with their CIDs and words. Its release phrase vouches for all of them. Immutable
 * and thread-safe; no method takes or returns null. Two are equal if their release phrases are.
 *
 * <pre>{@code
 * Manifest manifest = Manifest.builder().add("app.jar", jar).build();
 * manifest.write(file);
 * String phrase = manifest.releasePhrase();    // "rich-hard-unveil-…"
 *
 * Verification result = Verifier.of(Manifest.read(file)).expecting(phrase).verify(directory);
 * result.passed();                             // true
 * }</pre>
 *
 * <p>A file that cannot be read or written gives an {@link IOException} with its path. Malformed
 * input gives an {@link IllegalArgumentException} with the place, the cause and the remedy.
 */
public final class Manifest {
  final Listing listing;
  private final Output output;
  private final FileDigests digests;

  Manifest(Listing listing) {
    this(
        listing,
        new Output(Output.TEXT, List.of()),
        SourceDigests.withoutFiles(listing.header().profile()));
  }

  private Manifest(Listing listing, Output output, FileDigests digests) {
    this.listing = listing;
    this.output = output;
    this.digests = digests;
  }

  /** {@return a builder with the scheme {@code cid} in English, and {@code unixfs-v1-2025}} */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * {@return the manifest in a file} It may have been edited, re-encoded or clear-signed.
   *
   * @param file a {@code .words} file
   * @throws IOException if it cannot be read
   */
  public static Manifest read(Path file) throws IOException {
    return parse(file, null);
  }

  /**
   * {@return the manifest in a file, whose words may be from a list that is not bundled}
   *
   * @param file a {@code .words} file
   * @param wordlist the list, in case the manifest names it by its fingerprint
   * @throws IOException if the file cannot be read
   */
  public static Manifest read(Path file, WordTable wordlist) throws IOException {
    return parse(file, requireNonNull(wordlist));
  }

  private static Manifest parse(Path file, @Nullable WordTable wordlist) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new Manifest(ListingReader.manifest(in, file.toString(), DiskFile.of(file), wordlist));
    } catch (IOException e) {
      throw FileErrors.naming(file, e);
    }
  }

  /**
   * {@return the manifest in the rest of a stream, which stays open}
   *
   * @param in the bytes of a {@code .words} file
   * @param name that file's name, for messages
   * @throws IOException if the stream fails
   */
  public static Manifest read(InputStream in, String name) throws IOException {
    return new Manifest(ListingReader.manifest(in, name, null, null));
  }

  /**
   * {@return the manifest in the rest of a stream, whose words may be from a list that is not
   * bundled}
   *
   * @param in the bytes of a {@code .words} file, which stay open
   * @param name that file's name, for messages
   * @param wordlist the list, in case the manifest names it by its fingerprint
   * @throws IOException if the stream fails
   */
  public static Manifest read(InputStream in, String name, WordTable wordlist) throws IOException {
    return new Manifest(ListingReader.manifest(in, name, null, requireNonNull(wordlist)));
  }

  /** {@return the entries in the order of their names, unmodifiable and never empty} */
  public List<Entry> entries() {
    return listing.entries();
  }

  /**
   * {@return a manifest of some of the entries, with its own phrase, or nothing if none is wanted}
   *
   * @param wanted chooses them
   */
  public Optional<Manifest> only(Predicate<Entry> wanted) {
    Listing some = listing.only(wanted);
    return some.entries().isEmpty()
        ? Optional.empty()
        : Optional.of(new Manifest(some, output, digests));
  }

  /** {@return the codec in which the CIDs are spelled} */
  public WordCodec codec() {
    return listing.header().codec();
  }

  /** {@return the profile under which the files have these CIDs} */
  public Profile profile() {
    return listing.header().profile();
  }

  /** {@return what it covers, if it lists a build's dependencies and says so} */
  public Optional<String> dependencies() {
    return Optional.of(listing.header().dependencies()).filter(text -> !text.isEmpty());
  }

  /** {@return the CID of the manifest's canonical text} */
  public Cid releaseCid() {
    return listing.releaseCid();
  }

  /** {@return the 27 English words of {@link #releaseCid}} */
  public String releasePhrase() {
    return CidWords.english().encode(releaseCid());
  }

  /**
   * Writes the manifest, as {@link #write(Path, Format)} does with {@link Format#WORDS}.
   *
   * @param file where to
   * @throws IOException if it cannot be written
   */
  public void write(Path file) throws IOException {
    write(file, Format.WORDS);
  }

  /**
   * Writes a file whole or not at all. One that it replaces keeps its mode and its links.
   *
   * @param file where to
   * @param format in which form
   * @throws IOException if it cannot be written
   * @throws IllegalArgumentException if that would replace a listed file, or one that is not text;
   *     see {@link Builder#replacingOnly}
   */
  public void write(Path file, Format format) throws IOException {
    output.require(new Overwriting(file));
    WholeFiles.write(Map.of(file, out -> write(out, format)));
  }

  /**
   * Writes UTF-8 to a stream, which stays open.
   *
   * <p>{@link Format#JSON} and {@link Format#SHA256SUM} give each file's SHA-256. A file whose CID
   * does not hold that is read again, once, and must still have its CID. If it has not, or the
   * entry comes from a manifest that was read, JSON leaves the sum out and {@code SHA256SUM}
   * throws.
   *
   * @param out where to
   * @param format in which form
   * @throws IOException if the stream fails, or {@code SHA256SUM} finds a file changed or
   *     unreadable
   * @throws IllegalArgumentException if {@code SHA256SUM} cannot cover every file, as with an entry
   *     for a whole directory; nothing is written then
   */
  public void write(OutputStream out, Format format) throws IOException {
    Writer text = new OutputStreamWriter(out, UTF_8);
    switch (format) {
      case WORDS -> CanonicalText.write(listing, out);
      case JSON -> Reports.json(listing, digests, text);
      case MARKDOWN -> Reports.markdown(listing, text);
      case SHA256SUM -> Sha256sumText.write(listing, digests, text);
    }
    text.flush();
  }

  /**
   * {@return the entries in which another manifest differs from this one, in the order of their
   * names} An entry whose words do not spell its CID, in either, is one of them.
   *
   * @param other the later manifest
   * @throws IllegalArgumentException if its profile differs, so that equal files need not match
   */
  public List<Difference> compare(Manifest other) {
    return Difference.between(listing, other.listing);
  }

  @Override
  @SuppressWarnings("exports") // Users need not have JSpecify for this annotation.
  public boolean equals(@Nullable Object other) {
    return other instanceof Manifest manifest && listing.saysTheSameAs(manifest.listing);
  }

  @Override
  public int hashCode() {
    return listing.entries().hashCode();
  }

  /** {@return the canonical text} */
  @Override
  public String toString() {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try {
      write(text, Format.WORDS);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString(UTF_8);
  }

  /** Collects what to list, and hashes it. For one thread. */
  public static final class Builder {
    private final Sources sources = new Sources();
    private WordCodec codec = WordCodecs.cid();
    private Importer importer = Importer.of(Profile.UNIXFS_V1_2025).withHidden(Hidden.REFUSED);
    private Output.Rule rule = Output.TEXT;
    private String dependencies = "";

    private Builder() {}

    /**
     * {@return this, listing a file, or a directory as one entry}
     *
     * @param name relative, with slashes
     * @param path where it is now
     */
    public Builder add(String name, Path path) {
      return addArtifact(name, "", path);
    }

    /**
     * {@return this, listing a CID that has no file}
     *
     * @param cid any CID that the scheme can spell
     */
    public Builder add(Cid cid) {
      sources.add(cid);
      return this;
    }

    /**
     * {@return this, listing a Maven artifact, which can then also be found in a repository}
     *
     * @param name the name that it is deployed under
     * @param coordinates {@code group:artifact:extension[:classifier]:version}
     * @param path where it is now
     */
    public Builder addArtifact(String name, String coordinates, Path path) {
      sources.add(name, coordinates, path);
      return this;
    }

    /**
     * {@return this, listing another manifest's entry, without reading its file}
     *
     * @param name the entry's name in this manifest
     * @param entry from a manifest with this one's profile
     */
    public Builder keep(String name, Entry entry) {
      sources.keep(new Entry(entry.kind(), name, entry.artifact(), entry.size(), entry.cid()));
      return this;
    }

    /**
     * {@return this, listing each file below a directory, so that a change can be traced to one}
     *
     * @param directory the directory
     * @param origins where the names count from: the first that holds the directory, or else its
     *     parent
     */
    public Builder addEachFile(Path directory, Path... origins) {
      sources.addTree(directory, List.of(origins));
      return this;
    }

    /**
     * Says where the manifest will go, so that {@link #build} refuses at once what {@link
     * Manifest#write(Path)} would refuse after the hashing. An earlier manifest there is not
     * listed.
     *
     * @param output the file, which need not exist
     * @param inputs further files that it must not replace, such as the word list
     * @return this
     */
    public Builder output(Path output, Path... inputs) {
      sources.addOutput(requireNonNull(output), List.of(inputs));
      return this;
    }

    /**
     * {@return this, letting the manifest replace only a file that is empty, is a manifest in any
     * form, or has a form's ending} By default it replaces any text. For {@link Format#SHA256SUM},
     * a checksum file counts as an earlier manifest.
     *
     * @param format the form that will be written
     */
    public Builder replacingOnly(Format format) {
      rule = Output.earlierOutputs(format);
      sources.writtenAs(format);
      return this;
    }

    /** {@return this, letting the manifest replace any file that is no input} */
    public Builder replacingAny() {
      rule = Output.ANY;
      return this;
    }

    /**
     * {@return this, saying that it lists a build's dependencies, which the phrase covers}
     *
     * @param covered which, in a few words of lower-case letters
     */
    public Builder dependencies(String covered) {
      dependencies = Header.requireWords(covered);
      return this;
    }

    /**
     * {@return this, spelling the CIDs in another scheme or list}
     *
     * @param newCodec of which only those two count
     */
    public Builder codec(WordCodec newCodec) {
      codec = requireNonNull(newCodec);
      return this;
    }

    /**
     * {@return this, hashing under another profile}
     *
     * @param profile the profile
     */
    public Builder profile(Profile profile) {
      importer = importer.withProfile(profile);
      return this;
    }

    /**
     * {@return this, including or leaving out a directory's entries whose names start with a dot}
     * Until this is called, {@link #build} refuses a directory that holds one.
     *
     * @param included whether they go in
     */
    public Builder hiddenEntries(boolean included) {
      importer = importer.withHidden(Hidden.of(included));
      return this;
    }

    /**
     * {@return this, limiting the threads that hash}
     *
     * @param threads how many, or 0 for one on each core
     */
    public Builder threads(int threads) {
      importer = importer.withThreads(threads);
      return this;
    }

    /**
     * {@return this, reporting progress as {@link dev.wordprint.UnixFs#withProgress} does}
     *
     * @param progress told of each number of bytes hashed
     */
    public Builder progress(LongConsumer progress) {
      importer = importer.withProgress(progress);
      return this;
    }

    /**
     * {@return the manifest of the files as they are now}
     *
     * @throws InterruptedIOException if the thread is interrupted, which is how to cancel
     * @throws IOException if a file cannot be read, or changes meanwhile
     * @throws IllegalArgumentException if nothing is listed, or two names mean one path
     */
    public Manifest build() throws IOException {
      Sources.Made made = sources.hash(codec, importer, dependencies, rule);
      made.manifest().releaseCid(); // Throws if the text is too large to be read back.
      return new Manifest(made.manifest(), made.output(), made.digests());
    }
  }
}
