package dev.wordprint.cli;

import java.io.IOException;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Completes the command of which it is a subcommand: words, or cat2text. */
@Command(
    name = "completion",
    header = "Print a script for shell completion.",
    footer = {
      "  source <(${PARENT-COMMAND-NAME} ${COMMAND-NAME} bash)",
      "  ${PARENT-COMMAND-NAME} ${COMMAND-NAME} fish | source"
    })
@SuppressWarnings("NullAway.Init") // Picocli injects the fields.
class CompletionCommand extends Action {
  enum Shell {
    BASH,
    ZSH,
    FISH
  }

  @Spec CommandSpec spec;

  @Parameters(paramLabel = "SHELL", description = "bash, zsh or fish.")
  Shell shell;

  @Override
  int run() throws IOException {
    CommandSpec command = spec.parent();
    if (shell == Shell.FISH) {
      fish(command.name(), command, "__fish_use_subcommand");
    } else {
      // Picocli's script serves both shells; zsh has to have its completion system loaded first.
      out.print(
          shell == Shell.ZSH
              ? "(( $+functions[compdef] )) || { autoload -U compinit && compinit; }\n"
              : "");
      out.print(AutoComplete.bash(command.name(), command.commandLine()));
    }
    return DONE;
  }

  private void fish(String tool, CommandSpec command, String condition) throws IOException {
    String start = "complete -c " + tool + " -n " + quoted(condition);
    for (OptionSpec option : command.options()) {
      StringBuilder line = new StringBuilder(start);
      for (String name : option.names()) {
        line.append(
            name.startsWith("--") ? " -l " + name.substring(2) : " -s " + name.substring(1));
      }
      if (option.completionCandidates() != null) {
        line.append(" -x -a ").append(quoted(String.join(" ", option.completionCandidates())));
      } else if (option.arity().max() > 0) {
        line.append(" -r");
      }
      out.println(line + " -d " + quoted(String.join(" ", option.description())));
    }
    for (CommandLine sub : command.subcommands().values()) {
      CommandSpec next = sub.getCommandSpec();
      out.println(
          start
              + " -f -a "
              + next.name()
              + " -d "
              + quoted(String.join(" ", next.usageMessage().header())));
      String inside = "__fish_seen_subcommand_from " + next.name();
      fish(
          tool,
          next,
          condition.equals("__fish_use_subcommand") ? inside : condition + "; and " + inside);
    }
  }

  private static String quoted(String text) {
    return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
  }
}
