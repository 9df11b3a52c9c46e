package dev.wordprint.manifest.text;

import dev.wordprint.files.FileErrors;
import dev.wordprint.wordlists.WordTable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Reads manifests and checksum files. */
public final class Listings {
  /** Makes a listing of a file's bytes. */
  interface Parser {
    Listing parse(InputStream in) throws IOException;
  }

  private Listings() {}

  /**
   * Reads either kind. The stream stays open.
   *
   * @param file where the stream comes from, if that is known
   * @param onEntry told of each entry of a manifest as soon as it is read, though a later line may
   *     still be faulty
   */
  public static Listing read(
      InputStream in,
      String name,
      @Nullable Path file,
      @Nullable WordTable wordlist,
      @Nullable BiConsumer<Header, Item> onEntry)
      throws IOException {
    Checksums.Recorder recorder = new Checksums.Recorder(in);
    ListingLines lines = new ListingLines(name, file, recorder);
    Optional<Listing> sums = Checksums.read(lines, recorder);
    if (sums.isPresent()) {
      return sums.get();
    }
    recorder.stop();
    return ManifestParser.parse(lines, wordlist, onEntry);
  }

  /** Reads a checksum file, or stops if it is empty or a manifest. The stream stays open. */
  public static Optional<Listing> checksums(InputStream in, String name) throws IOException {
    Checksums.Recorder recorder = new Checksums.Recorder(in);
    return Checksums.read(new ListingLines(name, null, recorder), recorder);
  }

  /** Reads a manifest, and refuses a checksum file. The stream stays open. */
  public static Listing manifest(InputStream in, String name, @Nullable WordTable wordlist)
      throws IOException {
    return ManifestParser.parse(new ListingLines(name, null, in), wordlist, null);
  }

  public static Listing manifest(Path file, @Nullable WordTable wordlist) throws IOException {
    return from(
        file,
        wordlist,
        null,
        in -> ManifestParser.parse(new ListingLines(file.toString(), file, in), wordlist, null));
  }

  /** Reads a file with a parser, unless it is a long manifest in the canonical form. */
  static Listing from(
      Path file,
      @Nullable WordTable wordlist,
      @Nullable BiConsumer<Header, Item> onEntry,
      Parser parser)
      throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      long size = Files.size(file);
      if (size > CanonicalText.MAX_BYTES) {
        throw ListingLines.tooLarge(file.toString());
      }
      // Only a regular file can be read twice.
      if (size > CanonicalReader.WINDOW && Files.isRegularFile(file)) {
        try (InputStream again = Files.newInputStream(file)) {
          Listing canonical = CanonicalReader.read(again, file, wordlist, onEntry);
          if (canonical != null) {
            return canonical;
          }
        }
      }
      return parser.parse(in);
    } catch (IOException e) {
      throw FileErrors.naming(file, e);
    }
  }
}
