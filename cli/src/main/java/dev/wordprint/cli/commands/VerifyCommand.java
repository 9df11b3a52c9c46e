package dev.wordprint.cli.commands;

import static java.util.Objects.requireNonNullElse;

import dev.wordprint.WordCodec;
import dev.wordprint.WordCodecs;
import dev.wordprint.cli.terminal.Action;
import dev.wordprint.cli.terminal.Arguments;
import dev.wordprint.cli.terminal.Dialogue;
import dev.wordprint.cli.terminal.Input;
import dev.wordprint.cli.terminal.Progress;
import dev.wordprint.cli.terminal.Repairing;
import dev.wordprint.cli.terminal.UsageException;
import dev.wordprint.manifest.ExpectedPhrase;
import dev.wordprint.manifest.Verification;
import dev.wordprint.manifest.Verifier;
import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code words verify}. */
@Command(
    name = "verify",
    header = "Check files against a manifest or a checksum file, or one file against a phrase.",
    description =
        "A file is checked against the manifest or checksum files beside it. Without --expect, a"
            + " pass shows only that they agree, and not where they came from.",
    footer = {
      "  words verify app-1.0.jar",
      "  words verify app-1.0.jar --expect rich hard ...",
      "  words verify app-1.0.jar --expect sha256:9f86d081...",
      "  words verify --expect \"rich hard ...\" --dir downloads app-1.0.words",
      "  words verify downloads --expect - --repair",
      "  words verify --complete SHA256SUMS",
      "  words verify --manifest hashes.txt"
    })
public final class VerifyCommand extends Action {
  @Option(
      names = "--expect",
      paramLabel = "PHRASE",
      description =
          "The phrase or CID of the manifest or of the one file, or a SHA-256 or SHA-512. A"
              + " phrase needs no quotes. With -, it is read from standard input; on a terminal,"
              + " one word at a time.")
  @Nullable String expect;

  @Option(
      names = "--repair",
      description =
          "Correct slips in the phrase, say which, and then compare. On a terminal, ask for words"
              + " again if need be.")
  boolean repair;

  @Mixin AnswerOption answers = new AnswerOption();

  @Option(
      names = "--dir",
      paramLabel = "DIR",
      description = "Where the files are. Default: beside the manifest.")
  @Nullable String directory;

  @Option(
      names = "--file",
      paramLabel = "PATH",
      description = "Check this file or folder itself, even if it is or holds a manifest.")
  @Nullable String file;

  @Option(
      names = "--manifest",
      paramLabel = "FILE",
      description = "Take this for a manifest or checksum file, whatever its name.")
  @Nullable String manifest;

  @Option(names = "--skip-missing", description = "Pass over files that were not downloaded.")
  boolean skipMissing;

  @Option(names = "--complete", description = "Also fail on files that are not listed.")
  boolean complete;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print only failures.")
  boolean quiet;

  @Option(names = "--format", paramLabel = "F", description = "text (default) or json.")
  VerificationPrinter.Form format = VerificationPrinter.Form.TEXT;

  @Mixin CodecOptions options = new CodecOptions();
  @Mixin WalkOptions walk = new WalkOptions();

  @Parameters(
      paramLabel = "PATH",
      description =
          "A file, a manifest or checksum file, - for one on standard input, or a folder with"
              + " one; by default the current one. With --expect, also any folder.")
  List<String> operands = List.of();

  private @Nullable String operand;

  @Override
  protected int run() throws IOException {
    WordTable list = options.table();
    // Without a scheme, the list may be a manifest's alone, and need not fit the scheme cid.
    WordCodec codec = options.scheme == null ? WordCodecs.cid() : options.codec(null);
    partOperands(codec);
    requireOnce();
    requireFittingPhrase();
    requireFittingPaths();
    answers.requireAsked(codec.scheme());
    repair |= answers.isGiven();
    Verifier verifier = withOptions(subject(list), list);
    ExpectedPhrase phrase = phrase(codec);
    verifier = phrase == null ? verifier : verifier.expecting(phrase);

    Verification result;
    try (Progress progress = new Progress(0)) {
      verifier = verifier.withProgress(progress).withTotal(progress::expect);
      result = verify(verifier);
    }
    if (result.outcome() == Verification.Outcome.UNFIT) {
      throw new UsageException(result.toString());
    }
    new VerificationPrinter(
            out,
            format,
            quiet,
            () -> result.isOfListing() ? codec : options.codec(null),
            expect,
            repair)
        .print(result, phrase != null && phrase.isChecksum());
    return result.passed() ? DONE : FAILED;
  }

  private @Nullable ExpectedPhrase phrase(WordCodec codec) throws IOException {
    if (expect == null) {
      return null;
    }
    Map<Integer, String> answered = answers.answers();
    if (expect.equals("-")) {
      expect = Input.phrase(codec).strip();
      typedIn = Dialogue.takes(codec) ? expect : "";
    }
    ExpectedPhrase typed = ExpectedPhrase.of(codec, expect);
    if (typed.isChecksum() && options.scheme != null) {
      throw new UsageException(
          "-s names the scheme of a phrase, but this is a checksum; leave it out");
    }
    ExpectedPhrase phrase = repair ? Repairing.expected(typed, answered) : typed;
    question = phrase.question().orElse(null);
    return phrase;
  }

  private Verifier withOptions(Verifier plain, @Nullable WordTable list) {
    Verifier verifier = plain.withThreads(walk.threads());
    verifier = list == null ? verifier : verifier.withWordlist(list);
    verifier = walk.hidden ? verifier.withHiddenEntries() : verifier;
    verifier = skipMissing ? verifier.skippingMissing() : verifier;
    return complete ? verifier.complete() : verifier;
  }

  private void partOperands(WordCodec codec) {
    List<String> paths = operands;
    if (expect != null && !expect.equals("-")) {
      UnquotedPhrase phrase = UnquotedPhrase.of(expect, operands, given, codec);
      expect = phrase.text();
      paths = phrase.paths();
    }
    if (paths.size() > 1) {
      throw new UsageException(
          Printable.quote(paths.get(1))
              + " is one argument too many; give one path, and a phrase or checksum after"
              + " --expect");
    }
    operand = paths.isEmpty() ? null : paths.get(0);
  }

  /** Of a repeated option the parser keeps the last, and the others would go unchecked. */
  private void requireOnce() {
    for (String option : List.of("--expect", "--dir", "--file", "--manifest")) {
      int count = 0;
      for (String arg : given) {
        count += arg.equals(option) || arg.startsWith(option + "=") ? 1 : 0;
      }
      if (count > 1) {
        throw new UsageException(
            option + " is given " + count + " times; run verify once for each");
      }
    }
  }

  private void requireFittingPhrase() {
    String needsPhrase =
        answers.isGiven()
            ? "--word"
            : repair ? "--repair" : file != null ? "--file" : options.scheme != null ? "-s" : "";
    if (expect == null && !needsPhrase.isEmpty()) {
      throw new UsageException(needsPhrase + " needs the phrase; give it with --expect");
    }
    if ("-".equals(expect) && isPiped()) {
      throw new UsageException(
          "standard input cannot be both the phrase and the manifest; give one of them another"
              + " way");
    }
  }

  private void requireFittingPaths() {
    if (file != null
        && (directory != null || skipMissing || complete || operand != null || manifest != null)) {
      throw new UsageException(
          "give either a manifest, or --expect and --file; see `words verify --help`");
    }
    if (manifest != null && operand != null && (directory != null || operand.equals("-"))) {
      throw new UsageException(
          "beside --manifest, give one folder or one file to check; see `words verify --help`");
    }
  }

  private Verifier subject(@Nullable WordTable list) throws IOException {
    if (file != null) {
      return Verifier.ofContent(Arguments.path(file));
    }
    if (!isPiped()) {
      return manifest != null
          ? Verifier.ofList(Arguments.path(manifest))
          : Verifier.ofPath(
              Arguments.path(requireNonNullElse(operand, requireNonNullElse(directory, "."))));
    }
    try (InputStream in = Input.open("-")) {
      return list == null ? Verifier.read(in, "-") : Verifier.read(in, "-", list);
    }
  }

  private boolean isPiped() {
    return "-".equals(manifest == null ? operand : manifest);
  }

  private Verification verify(Verifier verifier) throws IOException {
    if (manifest != null && operand != null) {
      Path path = Arguments.path(operand);
      return Files.isDirectory(path) ? verifier.verify(path) : verifier.verifyOne(path);
    }
    return directory == null && !isPiped()
        ? verifier.verify()
        : verifier.verify(Arguments.path(requireNonNullElse(directory, ".")));
  }
}
