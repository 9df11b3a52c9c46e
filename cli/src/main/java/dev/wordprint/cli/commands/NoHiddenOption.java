package dev.wordprint.cli.commands;

import dev.wordprint.cli.terminal.UsageException;
import picocli.CommandLine.Option;

/** The opposite of {@code --hidden}, for the commands that neither pack nor omit a file unasked. */
final class NoHiddenOption {
  @Option(
      names = "--no-hidden",
      description = "Leave such entries out. If a folder holds one, give this or --hidden.")
  boolean noHidden;

  /** Tells whether the flag is given, and refuses it beside its opposite. */
  boolean isGiven(WalkOptions walk) {
    if (noHidden && walk.hidden) {
      throw new UsageException("--hidden and --no-hidden contradict each other; give one of them");
    }
    return noHidden;
  }
}
