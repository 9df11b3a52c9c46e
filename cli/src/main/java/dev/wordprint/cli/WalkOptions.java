package dev.wordprint.cli;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.unixfs.Importer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of hashing that hold under every profile. */
final class WalkOptions {
  @Option(names = "--hidden", description = "Include a directory's entries that start with a dot.")
  boolean hidden;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Hash on N threads. Default: one a core.")
  int threads;

  Importer importer(Profile profile, @Nullable Progress progress) {
    try {
      return new Importer(profile, hidden, threads, progress);
    } catch (IllegalArgumentException e) {
      throw new UsageException(e.getMessage());
    }
  }

  Cid cid(Profile profile, Path path) throws IOException {
    try (Progress progress = Progress.of(List.of(path))) {
      return importer(profile, progress).hash(path).cid();
    }
  }
}
