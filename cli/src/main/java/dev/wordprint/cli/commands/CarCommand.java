package dev.wordprint.cli.commands;

import static java.util.Objects.requireNonNull;

import dev.wordprint.Cid;
import dev.wordprint.UnixFs;
import dev.wordprint.cli.terminal.Action;
import dev.wordprint.cli.terminal.Arguments;
import dev.wordprint.cli.terminal.Progress;
import dev.wordprint.cli.terminal.UsageException;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.manifest.Verifier;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code words car}. */
@Command(
    name = "car",
    header = "Pack a file, a folder or a release as a CAR, and print its CID.",
    description = "A CAR is what `ipfs dag import`, pinning services and `words fetch` take.",
    footer = {
      "  words car -o site.car site/",
      "  words car -o app-1.0.car --manifest app-1.0.words"
    })
public final class CarCommand extends Action {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The CAR to write.")
  @Nullable String output;

  @Option(
      names = "--manifest",
      paramLabel = "MANIFEST",
      description = "Pack this manifest and all that it lists.")
  @Nullable String manifest;

  @Option(
      names = "--dir",
      paramLabel = "DIR",
      description = "Where its files are. Default: beside the manifest.")
  @Nullable String directory;

  @Mixin ListOption list = new ListOption();
  @Mixin HashOptions hashing = new HashOptions();

  @Mixin NoHiddenOption noHidden = new NoHiddenOption();

  @Parameters(paramLabel = "PATH", arity = "0..1", description = "A file or a folder.")
  @Nullable String operand;

  @Override
  protected int run() throws IOException {
    if (output == null || output.equals("-")) {
      throw new UsageException(
          "a CAR goes to a file, since its first bytes are known last; name one with -o");
    }
    if ((manifest == null) == (operand == null) || (manifest == null && directory != null)) {
      throw new UsageException(
          "give either a path, or --manifest and perhaps --dir; see `words car --help`");
    }
    Path car = Arguments.path(output);
    out.println(
        (manifest != null
                ? release(Arguments.path(manifest), car)
                : content(Arguments.path(requireNonNull(operand)), car))
            .toString());
    return DONE;
  }

  private Cid content(Path path, Path car) throws IOException {
    try (Progress progress = Progress.of(List.of(path))) {
      UnixFs unixFs = hashing.walk.unixFs(hashing.profile(), progress);
      return (noHidden.isGiven(hashing.walk) ? unixFs.withoutHiddenEntries() : unixFs)
          .writeCar(path, car);
    }
  }

  private Cid release(Path path, Path car) throws IOException {
    if (hashing.profile != null || hashing.walk.hidden || noHidden.noHidden) {
      throw new UsageException(
          "a manifest has its own settings; leave out --profile, --hidden and --no-hidden");
    }
    Manifest read = list.manifest(path);
    try (Progress progress = new Progress(0)) {
      return Verifier.of(read)
          .withThreads(hashing.walk.threads())
          .withProgress(progress)
          .withTotal(progress::expect)
          .writeCar(directory == null ? path.resolveSibling("") : Arguments.path(directory), car);
    }
  }
}
