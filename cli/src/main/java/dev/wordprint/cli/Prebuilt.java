package dev.wordprint.cli;

import static java.util.Objects.requireNonNull;

import dev.wordprint.cli.commands.CompletionCommand;
import dev.wordprint.cli.terminal.Action;
import dev.wordprint.cli.terminal.CommandTable;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Run by the build: writes the table of commands, their help and the completion scripts. */
public final class Prebuilt {
  private final Path folder;
  private final StringBuilder table = new StringBuilder("\n");

  private Prebuilt(Path folder) {
    this.folder = folder;
  }

  /**
   * Writes the files.
   *
   * @param args the folder of the compiled classes
   * @throws IOException if that cannot be written
   */
  public static void main(String[] args) throws IOException {
    Prebuilt prebuilt =
        new Prebuilt(Files.createDirectories(Path.of(args[0], "dev/wordprint/cli/prebuilt")));
    CommandSpec words = WordsCommand.parser().getCommandSpec();
    prebuilt.describe(words);
    prebuilt.write(CommandTable.TABLE, prebuilt.table.toString());
    for (CommandSpec tool :
        List.of(words, requireNonNull(words.subcommands().get("cat2text")).getCommandSpec())) {
      for (CompletionCommand.Shell shell : CompletionCommand.Shell.values()) {
        prebuilt.write(shell.resource(tool.name()), Completions.script(tool, shell));
      }
    }
  }

  private void describe(CommandSpec command) throws IOException {
    String name = command.qualifiedName();
    table.append(name).append('\t').append(command.userObject().getClass().getName()).append('\n');
    for (ArgSpec argument : command.args()) {
      Member member = (Member) argument.userObject();
      String way =
          wayTo(member.getDeclaringClass(), command.userObject().getClass())
              + member.getName()
              + (member instanceof Field ? "" : "()");
      int most =
          argument.isPositional() && argument.isMultiValue()
              ? Integer.MAX_VALUE
              : argument.arity().max();
      for (String key :
          argument instanceof OptionSpec option ? option.names() : new String[] {"operands"}) {
        table.append(key + "\t" + way + "\t" + argument.arity().min() + "\t" + most + "\n");
      }
    }
    table.append('\n');
    write(Action.helpName(name, false), command.commandLine().getUsageMessage(Ansi.OFF));
    write(Action.helpName(name, true), command.commandLine().getUsageMessage(Ansi.ON));
    for (CommandLine sub : command.subcommands().values()) {
      describe(sub.getCommandSpec());
    }
  }

  /** Returns the mixins on the way from a class to another, each with a slash after it, or null. */
  private static @Nullable String wayTo(Class<?> wanted, Class<?> from) {
    if (wanted.isAssignableFrom(from)) {
      return "";
    }
    for (Field field : from.getDeclaredFields()) {
      String way = field.isAnnotationPresent(Mixin.class) ? wayTo(wanted, field.getType()) : null;
      if (way != null) {
        return field.getName() + "/" + way;
      }
    }
    return null;
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text.replace("\r\n", "\n"));
  }
}
