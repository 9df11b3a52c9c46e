package dev.wordprint.cli;

import dev.wordprint.Profile;
import dev.wordprint.cli.commands.CarCommand;
import dev.wordprint.cli.commands.CidCommand;
import dev.wordprint.cli.commands.CompletionCommand;
import dev.wordprint.cli.commands.DecodeCommand;
import dev.wordprint.cli.commands.DiffCommand;
import dev.wordprint.cli.commands.EncodeCommand;
import dev.wordprint.cli.commands.FetchCommand;
import dev.wordprint.cli.commands.HelpCommand;
import dev.wordprint.cli.commands.ManifestCommand;
import dev.wordprint.cli.commands.SchemesCommand;
import dev.wordprint.cli.commands.VerifyCommand;
import dev.wordprint.cli.commands.WordlistCommand;
import dev.wordprint.cli.standins.BytewordsCommand;
import dev.wordprint.cli.standins.CatCommand;
import dev.wordprint.cli.standins.SixwordCommand;
import dev.wordprint.cli.terminal.Action;
import dev.wordprint.cli.terminal.Mistakes;
import dev.wordprint.cli.terminal.UsageException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

@Command(
    name = "words",
    header = "Spell bytes and IPFS CIDs as words, read them back, and verify releases.",
    description =
        "A manifest lists the files of a release, and its phrase of 27 words vouches for them all.",
    subcommands = {
      EncodeCommand.class,
      DecodeCommand.class,
      CidCommand.class,
      ManifestCommand.class,
      VerifyCommand.class,
      DiffCommand.class,
      CarCommand.class,
      FetchCommand.class,
      WordlistCommand.class,
      SchemesCommand.class,
      CompletionCommand.class,
      HelpCommand.class,
      BytewordsCommand.class,
      SixwordCommand.class,
      CatCommand.class
    },
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:done",
      "1:verification failed",
      "2:wrong usage",
      "3:malformed input",
      "4:a file or source could not be read or written",
      "70:a fault of Wordprint's own"
    },
    footer = {"  words encode app-1.0.jar", "  words verify app-1.0.words"})
final class WordsCommand extends Action {
  @Option(
      names = {"-V", "--version"},
      description = "Print the version.")
  boolean version;

  static int execute(List<String> args) {
    try {
      return parse(args).call();
    } catch (ParameterException e) {
      Action action = e.getCommandLine().getCommand();
      action.command = e.getCommandLine().getCommandSpec().qualifiedName();
      return action.report("", Mistakes.of(e));
    }
  }

  /** Returns the command that a line names, filled in. */
  static Action parse(List<String> args) {
    CommandLine parser = parser();
    List<CommandLine> named = parser.parseArgs(spelledOut(parser, args)).asCommandLineList();
    CommandLine line =
        named.stream()
            .filter(CommandLine::isUsageHelpRequested)
            .findFirst()
            .orElse(named.get(named.size() - 1));
    Action action = line.getCommand();
    action.command = line.getCommandSpec().qualifiedName();
    action.given = args;
    return action;
  }

  /** Two stand-ins take the start of a long option. Picocli's own setting for that fails on "-". */
  private static String[] spelledOut(CommandLine parser, List<String> given) {
    String[] args = given.toArray(new String[0]);
    CommandLine standIn =
        args.length > 0 && args[0].matches("(?i)bytewords|sixword")
            ? parser.getSubcommands().get(args[0])
            : null;
    for (int i = 1; standIn != null && i < args.length && !args[i].equals("--"); i++) {
      String start = args[i].split("=", 2)[0];
      Map<String, OptionSpec> options = standIn.getCommandSpec().optionsMap();
      List<String> fitting =
          options.keySet().stream()
              .filter(name -> start.matches("--.+") && name.startsWith(start))
              .toList();
      if (fitting.stream().map(options::get).distinct().count() > 1 && !fitting.contains(start)) {
        throw new ParameterException(
            standIn, Printable.quote(start) + " could be any of " + String.join(", ", fitting));
      }
      args[i] =
          fitting.isEmpty() || fitting.contains(start)
              ? args[i]
              : fitting.get(0) + args[i].substring(start.length());
    }
    return args;
  }

  static CommandLine parser() {
    CommandLine line =
        new CommandLine(new WordsCommand())
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setSubcommandsCaseInsensitive(true)
            .setOverwrittenOptionsAllowed(true)
            .registerConverter(Profile.class, Profile::named);
    style(line);
    return line;
  }

  @Override
  protected int run() throws IOException {
    if (!version) {
      throw new UsageException(
          "name a command, such as encode, decode or verify; see `words --help`");
    }
    out.println("words " + version());
    return DONE;
  }

  private static void style(CommandLine line) {
    line.getCommandSpec()
        .usageMessage()
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .synopsisHeading("%nUsage: ")
        .descriptionHeading("%n")
        .parameterListHeading("%n")
        .commandListHeading("%nCommands:%n")
        .footerHeading("%nExamples:%n");
    line.getSubcommands().values().forEach(WordsCommand::style);
  }
}
