package dev.wordprint.manifest;

import static java.util.Objects.requireNonNull;

import dev.wordprint.hashing.Importer;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
  private final @Nullable ExpectedPhrase phrase;
  private final boolean skipsMissing;
  private final Map<String, Path> places;
  private final Importer importer;

  private Verifier(
      Manifest manifest,
      @Nullable ExpectedPhrase phrase,
      boolean skipsMissing,
      Map<String, Path> places,
      Importer importer) {
    this.manifest = manifest;
    this.phrase = phrase;
    this.skipsMissing = skipsMissing;
    this.places = places;
    this.importer = importer;
  }

  /**
   * {@return a verifier that expects no phrase, and every file}
   *
   * @param manifest what the files should be
   */
  public static Verifier of(Manifest manifest) {
    return new Verifier(
        manifest,
        null,
        false,
        Map.of(),
        new Importer(manifest.profile(), manifest.header().hidden(), 0, null));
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
    return new Verifier(manifest, requireNonNull(expected), skipsMissing, places, importer);
  }

  /** {@return this passing over files that are not there} At least one must be. */
  public Verifier skippingMissing() {
    return new Verifier(manifest, phrase, true, places, importer);
  }

  /**
   * {@return this looking for some entries in given places, as in a build's several folders}
   *
   * @param paths by entry name, where it is; they may lie outside the directory
   */
  public Verifier withPlaces(Map<String, Path> paths) {
    return new Verifier(manifest, phrase, skipsMissing, Map.copyOf(paths), importer);
  }

  /**
   * {@return this with so many threads}
   *
   * @param threads how many, or 0 for one on each core
   */
  public Verifier withThreads(int threads) {
    return new Verifier(manifest, phrase, skipsMissing, places, importer.withThreads(threads));
  }

  /**
   * {@return this reporting progress, as {@link dev.wordprint.UnixFs#withProgress} does}
   *
   * @param progress told of each number of bytes hashed
   */
  public Verifier withProgress(LongConsumer progress) {
    return new Verifier(manifest, phrase, skipsMissing, places, importer.withProgress(progress));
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
    PhraseMatch match = phrase == null ? null : phrase.check(manifest);
    List<Finding> findings = new ArrayList<>();
    if (match == null || match.matches()) {
      Folder folder = new Folder(directory, manifest, places);
      for (Finding content :
          new FileChecks(folder, importer, skipsMissing).run(manifest.entries())) {
        Finding words = manifest.origin().disagreements().get(content.entry().name());
        if (words == null || content.status().isFailure()) {
          findings.add(content);
        }
        if (words != null) {
          findings.add(words);
        }
      }
    }
    return new Verification(match, findings, manifest.origin().signed());
  }
}
