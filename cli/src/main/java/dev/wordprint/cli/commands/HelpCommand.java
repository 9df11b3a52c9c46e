package dev.wordprint.cli.commands;

import dev.wordprint.cli.terminal.Action;
import dev.wordprint.cli.terminal.CommandTable;
import dev.wordprint.cli.terminal.Mistakes;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The command {@code words help}. */
@Command(
    name = "help",
    header = "Show a command's help.",
    description = "This is the text that the command prints with --help.",
    footer = "  ${PARENT-COMMAND-FULL-NAME} help encode")
public final class HelpCommand extends Action {
  @Parameters(paramLabel = "COMMAND", description = "Default: list the commands.")
  List<String> names = List.of();

  @Override
  protected int run() throws IOException {
    String path = command.substring(0, command.lastIndexOf(' '));
    for (String name : names) {
      String longer = path + " " + name.toLowerCase(Locale.ROOT);
      if (!CommandTable.has(longer)) {
        throw Mistakes.unknownCommand(path, name);
      }
      path = longer;
    }
    printHelp(path);
    return DONE;
  }
}
