package dev.wordprint.cli;

import dev.wordprint.Profile;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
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

  private static final List<String> COMMANDS =
      List.of(
          "encode",
          "decode",
          "cid",
          "manifest",
          "verify",
          "wordlist",
          "schemes",
          "completion",
          "bytewords",
          "sixword",
          "cat2text");

  static int execute(String[] args) {
    return parser(Arrays.asList(args)).execute(args);
  }

  /** Picocli examines each subcommand by reflection, so it gets only the one that will run. */
  static CommandLine parser(List<String> args) {
    CommandLine line = new CommandLine(new WordsCommand());
    boolean one =
        !args.isEmpty() && COMMANDS.contains(args.get(0)) && !args.get(0).equals("completion");
    for (String name : one ? args.subList(0, 1) : COMMANDS) {
      line.addSubcommand(command(name));
    }
    line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true)
        .registerConverter(Profile.class, WordsCommand::profile)
        .setColorScheme(
            CommandLine.Help.defaultColorScheme(
                Terminal.hasColour(Terminal.OUT) ? Ansi.ON : Ansi.OFF))
        .setParameterExceptionHandler((e, unused) -> wrongUsage(e))
        .setExecutionExceptionHandler((e, unused, parsed) -> crash("words", e));
    style(line);
    return line;
  }

  private static Action command(String name) {
    return switch (name) {
      case "encode" -> new EncodeCommand();
      case "decode" -> new DecodeCommand();
      case "cid" -> new CidCommand();
      case "manifest" -> new ManifestCommand();
      case "verify" -> new VerifyCommand();
      case "wordlist" -> new WordlistCommand();
      case "schemes" -> new SchemesCommand();
      case "completion" -> new CompletionCommand();
      case "bytewords" -> new BytewordsCommand();
      case "sixword" -> new SixwordCommand();
      default -> new CatCommand();
    };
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
