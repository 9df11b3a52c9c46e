package dev.wordprint.cli.commands;

import dev.wordprint.Wordlists;
import dev.wordprint.cli.terminal.Action;
import dev.wordprint.cli.terminal.UsageException;
import dev.wordprint.wordlists.WordlistReport;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The command {@code words wordlist}. */
@Command(
    name = "wordlist",
    header = "List the bundled word lists, or examine one.",
    description = "Other commands take a word list with -w, by its name or as a file.",
    subcommands = {WordlistCommand.Report.class, WordlistCommand.Bundled.class},
    footer = "  words wordlist check birds.txt")
public final class WordlistCommand extends Action {
  @Override
  protected int run() {
    throw new UsageException(
        "say what to do: `words wordlist check FILE` or `words wordlist list`");
  }

  @Command(
      name = "check",
      header = "Report a word list's faults, or its quality.",
      description = "Run it on a word list of your own before you spell anything with it.",
      footer = {"  words wordlist check birds.txt", "  words wordlist check eff-large"})
  static final class Report extends Action {
    @Parameters(
        paramLabel = "FILE",
        description = "A word list file, or a bundled word list's name.")
    String list = "";

    @Override
    protected int run() throws IOException {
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
    protected int run() throws IOException {
      for (String name : Wordlists.names()) {
        String size = Integer.toString(Wordlists.named(name).size());
        out.println(
            name + " ".repeat(Math.max(1, 32 - name.length() - size.length())) + size + " words");
      }
      return DONE;
    }
  }
}
