package dev.wordprint.cli;

import dev.wordprint.Profile;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;

@Command(
    name = "words",
    header = "Spell bytes and IPFS CIDs as words, read them back, and verify releases.",
    subcommands = {
      EncodeCommand.class,
      DecodeCommand.class,
      CidCommand.class,
      ManifestCommand.class,
      VerifyCommand.class,
      WordlistCommand.class,
      SchemesCommand.class,
      CompletionCommand.class,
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
      "4:a file could not be read or written"
    },
    footer = {"  words encode app-1.0.jar", "  words verify app-1.0.words"})
final class WordsCommand extends Action {
  @Option(
      names = {"-V", "--version"},
      description = "Print the version.")
  boolean version;

  static int execute(String[] args) {
    CommandLine line =
        new CommandLine(new WordsCommand())
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setOverwrittenOptionsAllowed(true)
            .registerConverter(Profile.class, WordsCommand::profile)
            .setColorScheme(
                CommandLine.Help.defaultColorScheme(
                    Terminal.hasColour(Terminal.OUT) ? Ansi.ON : Ansi.OFF))
            .setParameterExceptionHandler((e, unused) -> wrongUsage(e));
    style(line);
    return line.execute(args);
  }

  static String version() {
    return Objects.requireNonNullElse(
        WordsCommand.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }

  @Override
  int run() throws IOException {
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

  private static int wrongUsage(ParameterException e) {
    CommandLine line = e.getCommandLine();
    Action action = line.getCommand();
    String help = "; see `" + line.getCommandSpec().qualifiedName() + " --help`";
    return action.report(
        "", new UsageException(Printable.escape(String.valueOf(e.getMessage())) + help));
  }

  private static Profile profile(String name) {
    try {
      return Profile.named(name);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }
}
