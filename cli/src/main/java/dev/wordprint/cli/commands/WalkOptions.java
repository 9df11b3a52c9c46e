package dev.wordprint.cli.commands;

import dev.wordprint.Profile;
import dev.wordprint.UnixFs;
import dev.wordprint.cli.terminal.Progress;
import dev.wordprint.cli.terminal.UsageException;
import dev.wordprint.wordlists.BadInputException;
import picocli.CommandLine.Option;

/** The flags of hashing that hold under every profile. */
final class WalkOptions {
  @Option(names = "--hidden", description = "Include a folder's entries that start with a dot.")
  boolean hidden;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Hash on N threads. Default: one a core.")
  int threads;

  UnixFs unixFs(Profile profile, Progress progress) {
    UnixFs unixFs = UnixFs.of(profile).withThreads(threads()).withProgress(progress);
    return hidden ? unixFs.withHiddenEntries() : unixFs;
  }

  /** Returns the number of threads, if the library takes it. */
  int threads() {
    try {
      UnixFs.of(Profile.UNIXFS_V1_2025).withThreads(threads);
      return threads;
    } catch (BadInputException e) {
      throw new UsageException(e.getMessage());
    }
  }
}
