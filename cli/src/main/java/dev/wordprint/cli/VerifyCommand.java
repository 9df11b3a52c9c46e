package dev.wordprint.cli;

import dev.wordprint.Profile;
import dev.wordprint.WordCodec;
import dev.wordprint.WordCodecs;
import dev.wordprint.manifest.ExpectedPhrase;
import dev.wordprint.manifest.Finding;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.manifest.PhraseMatch;
import dev.wordprint.manifest.Verification;
import dev.wordprint.manifest.Verifier;
import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    header = "Check files against a manifest, or one file against a phrase.",
    customSynopsis = {
      "words verify [--dir DIR] [--expect PHRASE] [OPTION]... MANIFEST",
      "       words verify --expect PHRASE --file PATH [OPTION]..."
    },
    footer = {
      "  words verify app-1.0.words",
      "  words verify --expect \"rich hard ...\" --dir downloads app-1.0.words",
      "  words verify --expect \"rich hard ...\" --file app-1.0.jar"
    })
final class VerifyCommand extends Action {
  @Option(
      names = "--dir",
      paramLabel = "DIR",
      description = "Where the files are. Default: beside the manifest.")
  @Nullable String directory;

  @Option(
      names = "--expect",
      paramLabel = "PHRASE",
      description = "The release phrase, or with --file the file's words.")
  @Nullable String expect;

  @Option(
      names = "--file",
      paramLabel = "PATH",
      description = "Check this file or directory, under each profile that the phrase allows.")
  @Nullable String file;

  @Option(names = "--skip-missing", description = "Pass over files that were not downloaded.")
  boolean skipMissing;

  @Mixin CodecOptions options = new CodecOptions();
  @Mixin WalkOptions walk = new WalkOptions();

  @Parameters(paramLabel = "MANIFEST", arity = "0..1", description = "A .words file.")
  @Nullable String manifest;

  @Override
  int run() throws IOException {
    if (file != null && expect != null && manifest == null && directory == null && !skipMissing) {
      return checkFile(Arguments.path(file), expect);
    }
    if (file != null || manifest == null) {
      throw new UsageException(
          "give either a manifest, or --expect and --file; see `words verify --help`");
    }
    if (options.scheme != null || walk.hidden) {
      throw new UsageException("a manifest has its own settings; -s and --hidden go with --file");
    }
    return checkManifest(Arguments.path(manifest));
  }

  private int checkFile(Path path, String typed) throws IOException {
    WordCodec codec = options.codec(null);
    PhraseMatch match;
    try (Progress progress = Progress.of(List.of(path))) {
      match =
          ExpectedPhrase.of(codec, typed)
              .check(path, walk.unixFs(Profile.UNIXFS_V1_2025, progress));
    }
    String subject = Printable.escape(path.toString()) + ": the phrase ";
    if (!match.matches()) {
      return mismatch(subject, match, codec, typed);
    }
    out.println(Terminal.verdict("ok         " + subject + match, true));
    return DONE;
  }

  private int checkManifest(Path path) throws IOException {
    WordTable list = options.table();
    Manifest read = list == null ? Manifest.read(path) : Manifest.read(path, list);
    Verifier verifier = Verifier.of(read).withThreads(walk.threads());
    verifier = expect == null ? verifier : verifier.expecting(expect);
    verifier = skipMissing ? verifier.skippingMissing() : verifier;
    Verification result;
    try (Progress progress =
        new Progress(read.entries().stream().mapToLong(entry -> entry.size().orElse(0)).sum())) {
      result =
          verifier
              .withProgress(progress)
              .verify(directory == null ? path.resolveSibling("") : Arguments.path(directory));
    }
    if (expect != null && !result.phrase().orElseThrow().matches()) {
      return mismatch(
          "the release phrase ", result.phrase().orElseThrow(), WordCodecs.cid(), expect);
    }
    for (Finding finding : result.findings()) {
      out.println(Terminal.verdict(finding.toString(), !finding.status().isFailure()));
    }
    out.println(result + (expect == null ? "" : "; the release phrase matches"));
    out.flush();
    result.caveats().forEach(Terminal::note);
    return result.passed() ? DONE : FAILED;
  }

  private int mismatch(String subject, PhraseMatch match, WordCodec codec, String typed)
      throws IOException {
    if (match.verdict() == PhraseMatch.Verdict.UNREADABLE
        || match.verdict() == PhraseMatch.Verdict.UNCHECKABLE) {
      throw new IllegalArgumentException(subject + match);
    }
    out.println(Terminal.verdict("FAILED     " + subject + match, false));
    out.flush();
    if (match.verdict() == PhraseMatch.Verdict.SLIP) {
      codec
          .transcribe(typed)
          .ifPresent(
              read -> Terminal.note("  " + MarkedPhrase.marking(read.words(), match.changes())));
    }
    return FAILED;
  }
}
