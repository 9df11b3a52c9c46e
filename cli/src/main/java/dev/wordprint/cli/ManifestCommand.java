package dev.wordprint.cli;

import dev.wordprint.Cid;
import dev.wordprint.WordCodec;
import dev.wordprint.files.WholeFiles;
import dev.wordprint.manifest.Format;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.manifest.ManifestMaker;
import dev.wordprint.manifest.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "manifest",
    header = "Write a word manifest of files, directories and CIDs.",
    description =
        "Files are named from the manifest's directory if they lie under it, else from the current"
            + " one. The release phrase goes to standard error.",
    footer = {
      "  words manifest -o dist/release.words dist/*.zip",
      "  words manifest --format markdown app.jar site/"
    })
final class ManifestCommand extends Action {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Default: standard output.")
  @Nullable String output;

  @Option(names = "--format", paramLabel = "F", description = "words (default), json or markdown.")
  Format format = Format.WORDS;

  @Mixin CodecOptions options = new CodecOptions();
  @Mixin HashOptions hashing = new HashOptions();

  @Parameters(paramLabel = "PATH|CID", arity = "1..*", description = "What to list.")
  List<String> operands = List.of();

  @Override
  int run() throws IOException {
    WordCodec codec = options.codec(null);
    Path target = output == null || output.equals("-") ? null : Arguments.path(output);
    List<Path> origins =
        List.of(target == null ? Path.of("") : target.resolveSibling(""), Path.of(""));
    List<Source> sources = new ArrayList<>();
    List<Cid> cids = new ArrayList<>();
    for (String operand : operands) {
      Cid cid = Operand.cid(operand);
      if (cid == null) {
        sources.add(Source.under(origins, Arguments.path(operand)));
      } else {
        cids.add(cid);
      }
    }
    Manifest manifest;
    try (Progress progress = Progress.of(sources.stream().map(Source::path).toList())) {
      manifest =
          new ManifestMaker(codec, hashing.walk.importer(hashing.profile, progress))
              .make(sources, cids, target);
    }
    if (target == null) {
      out.write(format.render(manifest));
      out.flush();
    } else {
      WholeFiles.write(Map.of(target, format.render(manifest)));
    }
    Terminal.note("Release phrase: " + manifest.releasePhrase());
    return DONE;
  }
}
