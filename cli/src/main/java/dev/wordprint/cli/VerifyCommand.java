package dev.wordprint.cli;

import static java.util.Objects.requireNonNull;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.WordCodec;
import dev.wordprint.WordCodecs;
import dev.wordprint.decoding.Transcript;
import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.ManifestFile;
import dev.wordprint.verify.ExpectedPhrase;
import dev.wordprint.verify.ExpectedPhrase.Verdict;
import dev.wordprint.verify.Finding;
import dev.wordprint.verify.Folder;
import dev.wordprint.verify.Verification;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Path;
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
    ExpectedPhrase phrase = new ExpectedPhrase(codec, typed);
    ExpectedPhrase.Result best = null;
    Cid closest = null;
    String under = "";
    for (Profile profile : phrase.profiles()) {
      Cid actual = walk.cid(profile, path);
      ExpectedPhrase.Result result = phrase.compare(actual, "file");
      if (best == null || result.verdict().compareTo(best.verdict()) < 0) {
        best = result;
        closest = actual;
        under = " under " + profile;
      }
      if (result.verdict() == Verdict.MATCHES || result.verdict() == Verdict.SLIP) {
        break;
      }
    }
    if (best == null || closest == null) {
      throw new IllegalArgumentException(
          "the phrase spells "
              + phrase.cid().orElseThrow()
              + ", which no profile gives to a file; check what it is the phrase of");
    }
    String name = Printable.escape(path.toString());
    if (best.verdict() != Verdict.MATCHES) {
      return mismatch(name + ": the phrase ", best, codec, typed, closest);
    }
    print(Finding.Status.OK, name + ": the phrase matches" + under);
    return DONE;
  }

  private int checkManifest(Path path) throws IOException {
    int threads = walk.importer(Profile.UNIXFS_V1_2025, null).threads();
    ManifestFile read = ManifestFile.read(path, options.table());
    if (expect != null) {
      Cid actual = read.manifest().releaseCid();
      ExpectedPhrase.Result result =
          new ExpectedPhrase(WordCodecs.cid(), expect).compare(actual, "manifest");
      if (result.verdict() != Verdict.MATCHES) {
        return mismatch("the release phrase ", result, WordCodecs.cid(), expect, actual);
      }
    }
    Folder folder =
        new Folder(directory == null ? null : Arguments.path(directory), path, read.manifest());
    Verification result;
    try (Progress progress =
        new Progress(read.manifest().entries().stream().mapToLong(Entry::size).sum())) {
      result = Verification.of(read, folder, skipMissing, threads, progress);
    }
    for (Finding finding : result.findings()) {
      print(finding.status(), finding.subject());
      markWords(finding, read);
    }
    out.println(result.summary() + (expect == null ? "" : "; the release phrase matches"));
    out.flush();
    if (result.passed() && expect == null) {
      Terminal.note(Verification.CAVEAT + "; for that, pass the release phrase with --expect");
    }
    return result.passed() ? DONE : FAILED;
  }

  private void markWords(Finding finding, ManifestFile read) throws IOException {
    Cid other =
        finding.status() == Finding.Status.DISAGREES ? finding.entry().cid() : finding.actual();
    if (other != null) {
      showDifference(
          read.manifest().codec(),
          requireNonNull(read.written().get(finding.entry().name())).words(),
          other);
    }
  }

  private int mismatch(
      String subject, ExpectedPhrase.Result result, WordCodec codec, String typed, Cid actual)
      throws IOException {
    if (result.verdict() == Verdict.UNREADABLE) {
      throw new IllegalArgumentException(subject + result.text());
    }
    out.println(
        Terminal.paint(Terminal.OUT, Terminal.RED, "FAILED     ") + subject + result.text());
    showDifference(codec, typed, actual);
    return FAILED;
  }

  private void showDifference(WordCodec codec, String typed, Cid actual) throws IOException {
    out.flush();
    Transcript.of(codec, typed)
        .ifPresent(
            given -> {
              Terminal.note(
                  "  expected: " + MarkedPhrase.against(given.words(), given.wordsOf(actual)));
              Terminal.note(
                  "  actual:   " + MarkedPhrase.against(given.wordsOf(actual), given.words()));
            });
  }

  private void print(Finding.Status status, String subject) throws IOException {
    out.println(
        Terminal.paint(
                Terminal.OUT, status.isFailure() ? Terminal.RED : Terminal.GREEN, status.label())
            + subject);
  }
}
