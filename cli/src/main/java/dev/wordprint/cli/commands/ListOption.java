package dev.wordprint.cli.commands;

import dev.wordprint.Wordlists;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.wordlists.WordTable;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of the commands that read a manifest and spell nothing themselves. */
final class ListOption {
  @Option(
      names = {"-w", "--wordlist"},
      paramLabel = "LIST",
      description = "The file of a manifest's word list, if it is not bundled.")
  @Nullable String wordlist;

  @Nullable WordTable table() throws IOException {
    return wordlist == null ? null : Wordlists.resolve(wordlist, Path.of(""));
  }

  Manifest manifest(Path path) throws IOException {
    WordTable list = table();
    return list == null ? Manifest.read(path) : Manifest.read(path, list);
  }
}
