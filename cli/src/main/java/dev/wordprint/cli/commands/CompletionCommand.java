package dev.wordprint.cli.commands;

import dev.wordprint.cli.terminal.Action;
import dev.wordprint.cli.terminal.CommandTable;
import dev.wordprint.cli.terminal.UsageException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code words completion}. */
@Command(
    name = "completion",
    header = "Print a script for shell completion.",
    description =
        "The script completes commands, options and paths. Load it from the start-up file of your"
            + " shell.",
    footer = {
      "  source <(${PARENT-COMMAND-NAME} ${COMMAND-NAME} bash)",
      "  ${PARENT-COMMAND-NAME} ${COMMAND-NAME} fish | source"
    })
public class CompletionCommand extends Action {
  /** The shells that have a script. */
  public enum Shell {
    BASH,
    ZSH,
    FISH,
    ELVISH,
    POWERSHELL;

    public String resource(String tool) {
      return tool
          + "."
          + (this == ELVISH ? "elv" : this == POWERSHELL ? "ps1" : name().toLowerCase(Locale.ROOT));
    }
  }

  @Option(
      names = {"-b", "--bin-name"},
      paramLabel = "NAME",
      description = "The name that the command is run by.")
  @Nullable String name;

  @Parameters(paramLabel = "SHELL", description = "bash, zsh, fish, elvish or powershell.")
  Shell shell = Shell.BASH;

  @Override
  protected int run() throws IOException {
    String script = CommandTable.resource(shell.resource(tool()));
    if (name != null && !name.matches("\\w[\\w.-]*")) {
      throw new UsageException(
          Printable.quote(name)
              + " cannot stand in a script; use letters, digits, dots and hyphens");
    }
    // In the script of words, that word also occurs in the descriptions.
    out.print(
        name == null
            ? script
            : script.replaceAll("(?<![A-Za-z])" + tool() + "(?![A-Za-z])(?<! -d '.{0,300})", name));
    return DONE;
  }
}
