package dev.wordprint.cli.commands;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The base of the schemes that have several. */
final class BaseOption {
  @Option(
      names = "--base",
      paramLabel = "N",
      description = "For the cat schemes: 2 to 16. Default: 4.")
  @Nullable Integer value;
}
