package dev.wordprint.cli;

import dev.wordprint.Wordlists;
import dev.wordprint.wordlists.WordlistReport;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "wordlist",
    header = "List the bundled word lists, or examine one.",
    description = "Other commands take such a list with -w, by its name or as a file.",
    subcommands = {WordlistCommand.Check.class, WordlistCommand.Bundled.class},
    footer = "  words wordlist check birds.txt")
final class WordlistCommand extends Action {
  @Override
  int run() {
    throw new UsageException(
        "say what to do: `words wordlist check FILE` or `words wordlist list`");
  }

  @Command(
      name = "check",
      header = "Report a list's faults, or its quality.",
      description = "Run it on a list of your own before you spell anything with it.",
      footer = {"  words wordlist check birds.txt", "  words wordlist check eff-large"})
  static final class Check extends Action {
    @Parameters(paramLabel = "FILE", description = "A list file, or a bundled list's name.")
    String list = "";

    @Override
    int run() throws IOException {
      out.println(WordlistReport.of(Wordlists.resolve(list, Path.of(""))).toString());
      return DONE;
    }
  }

  @Command(
      name = "list",
      header = "List the bundled word lists.",
      description = "Other commands take these names with -w.",
      footer = "  words wordlist list")
  static final class Bundled extends Action {
    @Override
    int run() throws IOException {
      for (String name : Wordlists.names()) {
        String size = Integer.toString(Wordlists.named(name).size());
        out.println(
            name + " ".repeat(Math.max(1, 32 - name.length() - size.length())) + size + " words");
      }
      return DONE;
    }
  }
}
