package dev.wordprint.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.wordprint.Profile;
import dev.wordprint.UnixFs;
import dev.wordprint.WordCodec;
import dev.wordprint.WordCodecs;
import dev.wordprint.manifest.ExpectedPhrase;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.manifest.PhraseMatch;
import dev.wordprint.manifest.Verification;
import dev.wordprint.manifest.Verifier;
import dev.wordprint.wordlists.WordTable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    header = "Check files against a manifest or a checksum file, or one file against a phrase.",
    footer = {
      "  words verify",
      "  words verify --expect \"rich hard ...\" --dir downloads app-1.0.words",
      "  words verify --expect \"rich hard ...\" app-1.0.jar",
      "  words verify --complete SHA256SUMS"
    })
final class VerifyCommand extends Action {
  private static final int DAG_PB = 0x70;

  @Option(
      names = "--expect",
      paramLabel = "PHRASE",
      description = "The phrase or CID of the manifest, or of the one file.")
  @Nullable String expect;

  @Option(
      names = "--repair",
      description = "Correct slips in the phrase, say which, and then compare.")
  boolean repair;

  @Option(
      names = "--dir",
      paramLabel = "DIR",
      description = "Where the files are. Default: beside the manifest.")
  @Nullable String directory;

  @Option(
      names = "--file",
      paramLabel = "PATH",
      description = "Check this file or directory itself, even if it is or holds a manifest.")
  @Nullable String file;

  @Option(names = "--skip-missing", description = "Pass over files that were not downloaded.")
  boolean skipMissing;

  @Option(names = "--complete", description = "Also fail on files that are not listed.")
  boolean complete;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print only failures.")
  boolean quiet;

  @Option(names = "--format", paramLabel = "F", description = "text (default) or json.")
  Verdicts.Form format = Verdicts.Form.TEXT;

  @Mixin CodecOptions options = new CodecOptions();
  @Mixin WalkOptions walk = new WalkOptions();

  @Parameters(
      paramLabel = "PATH",
      arity = "0..1",
      description =
          "A manifest or checksum file, - for one on standard input, or a directory with one; by"
              + " default the current one. With --expect, also any file or directory.")
  @Nullable String operand;

  @Override
  int run() throws IOException {
    boolean listed = directory != null || skipMissing || complete;
    requireFitting(listed);
    if ("-".equals(operand)) {
      return checkListing(null);
    }
    Path path =
        Arguments.path(
            requireNonNullElse(
                file, requireNonNullElse(operand, requireNonNullElse(directory, "."))));
    boolean mayBeContent = expect != null && !listed && (file != null || operand != null);
    if (mayBeContent && (file != null || isContent(path))) {
      return checkContent(path);
    }
    return checkListing(Files.isDirectory(path) ? Listings.only(path) : path);
  }

  /**
   * A directory with a manifest is meant itself only if the phrase is a directory's and not the
   * manifest's.
   */
  private boolean isContent(Path path) throws IOException {
    if (options.scheme != null || walk.hidden) {
      return !path.toString().endsWith(".words");
    }
    if (!Files.isDirectory(path)) {
      return !path.toString().endsWith(".words")
          && Files.isRegularFile(path)
          && !Verifier.isListing(path);
    }
    if (Listings.in(path).isEmpty()) {
      return true;
    }
    ExpectedPhrase phrase = phrase(WordCodecs.cid());
    return mayBeOfADirectory(phrase)
        && phrase
            .check(path, UnixFs.of(Profile.UNIXFS_V1_2025).withThreads(walk.threads()))
            .matches();
  }

  /** Spares the usual phrase, that of a raw block, the hashing of the whole directory. */
  private static boolean mayBeOfADirectory(ExpectedPhrase phrase) {
    try {
      return phrase.cid().codec() == DAG_PB;
    } catch (IllegalArgumentException unreadable) {
      return false;
    }
  }

  private void requireFitting(boolean listed) {
    if (expect == null && (repair || file != null)) {
      throw new UsageException(
          (repair ? "--repair" : "--file") + " needs the phrase; give it with --expect");
    }
    if (file != null && (listed || operand != null)) {
      throw new UsageException(
          "give either a manifest, or --expect and --file; see `words verify --help`");
    }
  }

  private ExpectedPhrase phrase(WordCodec codec) {
    ExpectedPhrase phrase = ExpectedPhrase.of(codec, requireNonNull(expect));
    return repair ? phrase.repaired() : phrase;
  }

  private Verdicts verdicts(WordCodec codec) {
    return new Verdicts(out, format, quiet, codec, expect, repair);
  }

  private int checkContent(Path path) throws IOException {
    WordCodec codec = options.codec(null);
    PhraseMatch match;
    try (Progress progress = Progress.of(List.of(path))) {
      match = phrase(codec).check(path, walk.unixFs(Profile.UNIXFS_V1_2025, progress));
    }
    verdicts(codec).print(path.toString(), match);
    return match.matches() ? DONE : FAILED;
  }

  private int checkListing(@Nullable Path path) throws IOException {
    if (options.scheme != null || walk.hidden) {
      throw new UsageException("a manifest has its own settings; -s and --hidden go with --file");
    }
    WordTable list = options.table();
    Verifier verifier;
    long bytes = 0;
    if (path != null && path.toString().endsWith(".words")) {
      Manifest manifest = Listings.manifest(path, list);
      bytes = Progress.bytesOf(manifest);
      verifier = Verifier.of(manifest);
    } else {
      String name = path == null ? "standard input" : path.toString();
      try (InputStream in = path == null ? Input.open("-") : Input.open(path)) {
        verifier = list == null ? Verifier.read(in, name) : Verifier.read(in, name, list);
      }
    }
    verifier = expect == null ? verifier : verifier.expecting(phrase(WordCodecs.cid()));
    verifier = skipMissing ? verifier.skippingMissing() : verifier;
    verifier = complete ? verifier.complete() : verifier;
    Path files =
        directory != null
            ? Arguments.path(directory)
            : path == null ? Arguments.path(".") : path.resolveSibling("");
    Verification result;
    try (Progress progress = new Progress(bytes)) {
      result = verifier.withThreads(walk.threads()).withProgress(progress).verify(files);
    }
    verdicts(WordCodecs.cid()).print(result);
    return result.passed() ? DONE : FAILED;
  }
}
