package dev.wordprint.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.Cid;
import dev.wordprint.cli.terminal.Action;
import dev.wordprint.cli.terminal.Arguments;
import dev.wordprint.cli.terminal.Output;
import dev.wordprint.cli.terminal.Progress;
import dev.wordprint.cli.terminal.Terminal;
import dev.wordprint.files.GivenPaths;
import dev.wordprint.manifest.Format;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.manifest.text.EntryNames;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code words manifest}. */
@Command(
    name = "manifest",
    header = "Write a manifest of files, folders and CIDs.",
    description =
        "Files are named from the manifest's folder if they lie under it, else from the current"
            + " one. The release phrase goes to standard error.",
    footer = {
      "  words manifest -o dist/release.words dist/*.zip",
      "  words manifest --format markdown app.jar site/",
      "  words manifest --format sha256sum --recursive -o dist/SHA256SUMS dist"
    })
public final class ManifestCommand extends Action {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Default: standard output.")
  @Nullable String output;

  @Option(
      names = "--format",
      paramLabel = "F",
      description = "words (default), json, markdown or sha256sum.")
  Format format = Format.WORDS;

  @Option(
      names = {"-r", "--recursive"},
      description = "Give each file of a folder an entry of its own.")
  boolean recursive;

  @Option(names = "--force", description = "Replace FILE even if it is no manifest.")
  boolean force;

  @Mixin CodecOptions options = new CodecOptions();
  @Mixin HashOptions hashing = new HashOptions();

  @Mixin NoHiddenOption noHidden = new NoHiddenOption();

  @Parameters(
      paramLabel = "PATH|CID",
      arity = "1..*",
      description = "What to list. A CID may be given as sha256:HEX.")
  List<String> operands = List.of();

  @Override
  protected int run() throws IOException {
    Manifest.Builder builder =
        Manifest.builder()
            .codec(options.codec(null))
            .profile(hashing.profile())
            .threads(hashing.walk.threads());
    if (noHidden.isGiven(hashing.walk) || hashing.walk.hidden) {
      builder.hiddenEntries(hashing.walk.hidden);
    }
    builder.replacingOnly(format);
    if (force) {
      builder.replacingAny();
    }
    Path target = output == null || output.equals("-") ? null : Arguments.path(output);
    Path here = GivenPaths.of("");
    Path[] origins = {target == null ? here : target.resolveSibling(""), here};
    if (target != null || Files.isRegularFile(Output.PATH)) {
      builder.output(target == null ? Output.PATH : target, options.files());
    }
    List<Path> paths = new ArrayList<>();
    for (String operand : operands) {
      Cid cid = Operand.cid(operand);
      if (cid != null) {
        builder.add(cid);
        continue;
      }
      Path path = Arguments.path(operand);
      paths.add(path);
      if (recursive) {
        builder.addEachFile(path, origins);
      } else {
        builder.add(EntryNames.of(path, origins), path);
      }
    }
    Manifest manifest;
    try (Progress progress = Progress.of(paths)) {
      manifest = builder.progress(progress).build();
    }
    if (target != null) {
      manifest.write(target, format);
    } else if (format == Format.SHA256SUM) {
      ByteArrayOutputStream sums = new ByteArrayOutputStream();
      manifest.write(sums, format);
      out.printUnescaped(sums.toString(UTF_8));
      out.flush();
    } else {
      manifest.write(out, format);
    }
    if (format == Format.SHA256SUM) {
      Terminal.note(
          "The phrase below checks the manifest, not these sums; `words encode FILE` gives"
              + " theirs.");
    }
    Terminal.note("Release phrase: " + manifest.releasePhrase());
    return DONE;
  }
}
