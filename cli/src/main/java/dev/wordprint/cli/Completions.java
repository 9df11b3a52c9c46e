package dev.wordprint.cli;

import dev.wordprint.cli.commands.CompletionCommand;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import picocli.AutoComplete;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes completion scripts from picocli's model. Picocli itself knows only bash and zsh. */
final class Completions {
  private Completions() {}

  static String script(CommandSpec tool, CompletionCommand.Shell shell) {
    String name = tool.name();
    Map<String, CommandSpec> commands = new LinkedHashMap<>();
    collect(name, tool, commands);
    return switch (shell) {
      case BASH -> bash(tool);
      case ZSH ->
          "(( $+functions[compdef] )) || { autoload -U compinit && compinit; }\n" + bash(tool);
      case FISH -> fish(name, commands);
      case ELVISH ->
          """
          use str
          set edit:completion:arg-completer[%1$s] = {|@given|
            var offers = [
          %2$s
            ]
            var command = '%1$s'
            for word $given[1..-1] {
              if (has-key $offers $command' '$word) { set command = $command' '$word }
            }
            str:split ' ' $offers[$command]
            edit:complete-filename $given[-1]
          }
          """
              .formatted(name, offers(commands, "    &'%s'='%s'"));
      case POWERSHELL ->
          """
          Register-ArgumentCompleter -Native -CommandName '%1$s' -ScriptBlock {
            param($typed, $ast, $cursor)
            $offers = @{
          %2$s
            }
            $command = '%1$s'
            foreach ($word in $ast.CommandElements | Select-Object -Skip 1) {
              if ($word.Extent.EndOffset -lt $cursor -and $offers.ContainsKey("$command $word")) { $command = "$command $word" }
            }
            $offers[$command] -split ' ' | Where-Object { $_.StartsWith($typed) }
          }
          """
              .formatted(name, offers(commands, "    '%s' = '%s'"));
    };
  }

  /** Picocli turns off the shell's own completion of paths in each command that has options. */
  private static String bash(CommandSpec tool) {
    return AutoComplete.bash(tool.name(), tool.commandLine())
        .replaceAll("(?m)^.*compopt \\+o default\\R+", "");
  }

  private static void collect(String path, CommandSpec command, Map<String, CommandSpec> commands) {
    commands.put(path, command);
    command
        .subcommands()
        .forEach((name, sub) -> collect(path + " " + name, sub.getCommandSpec(), commands));
  }

  private static String offers(Map<String, CommandSpec> commands, String row) {
    StringJoiner rows = new StringJoiner("\n");
    commands.forEach(
        (path, command) -> {
          List<String> offers = new ArrayList<>(command.subcommands().keySet());
          command.options().forEach(option -> offers.addAll(List.of(option.names())));
          rows.add(row.formatted(path, String.join(" ", offers)));
        });
    return rows.toString();
  }

  /** Two commands may have subcommands of one name, so a line holds for one whole path. */
  private static String fish(String tool, Map<String, CommandSpec> commands) {
    StringBuilder script =
        new StringBuilder(
            """
            function __%1$s_is
                set -l path %1$s
                for word in (commandline -opc)[2..-1]
                    contains -- "$path $word" %2$s; and set path "$path $word"
                end
                test "$path" = "$argv"
            end
            """
                .formatted(
                    tool,
                    commands.keySet().stream()
                        .map(Completions::quoted)
                        .collect(Collectors.joining(" "))));
    commands.forEach(
        (path, command) -> {
          String start = "complete -c " + tool + " -n " + quoted("__" + tool + "_is " + path);
          command
              .options()
              .forEach(option -> script.append(start).append(fish(option)).append('\n'));
          command
              .subcommands()
              .forEach(
                  (name, sub) ->
                      script.append(
                          start
                              + " -f -a "
                              + name
                              + " -d "
                              + quoted(
                                  String.join(" ", sub.getCommandSpec().usageMessage().header()))
                              + "\n"));
        });
    return script.toString();
  }

  private static String fish(OptionSpec option) {
    StringBuilder line = new StringBuilder();
    for (String name : option.names()) {
      line.append(
          name.startsWith("--")
              ? " -l " + name.substring(2)
              : " -s " + (name.equals("-?") ? "'?'" : name.substring(1)));
    }
    if (option.completionCandidates() != null) {
      line.append(" -x -a ")
          .append(quoted(String.join(" ", option.completionCandidates()).toLowerCase(Locale.ROOT)));
    } else if (option.arity().max() > 0) {
      line.append(" -r");
    }
    return line + " -d " + quoted(String.join(" ", option.description()));
  }

  private static String quoted(String text) {
    return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
  }
}
