package dev.wordprint.cli.terminal;

import dev.wordprint.Profile;
import dev.wordprint.wordlists.text.Names;
import dev.wordprint.wordlists.text.Printable;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says what is wrong with a command line, in place of the parser's own words. */
public final class Mistakes {
  private Mistakes() {}

  public static UsageException unknownCommand(String command, String name) {
    List<String> known = CommandTable.subcommands(command);
    return new UsageException(
        known.isEmpty()
            ? "`" + command + "` has no commands of its own; leave out " + Printable.quote(name)
            : Names.unknown(name, "a command", known));
  }

  public static UsageException of(ParameterException e) {
    CommandSpec command = e.getCommandLine().getCommandSpec();
    if (e instanceof UnmatchedArgumentException extra
        && !command.subcommands().isEmpty()
        && !extra.getUnmatched().get(0).startsWith("-")) {
      return unknownCommand(command.qualifiedName(), extra.getUnmatched().get(0));
    }
    String cause = cause(e, command);
    return new UsageException(
        cause
            + (cause.endsWith("?") ? " See `" : "; see `")
            + command.qualifiedName()
            + " --help`");
  }

  private static String cause(ParameterException e, CommandSpec command) {
    if (e instanceof UnmatchedArgumentException extra) {
      return unmatched(extra.getUnmatched().get(0), command);
    }
    if (e instanceof MissingParameterException missing && !missing.getMissing().isEmpty()) {
      ArgSpec wanted = missing.getMissing().get(0);
      return wanted instanceof OptionSpec option
          ? option.longestName() + " needs its " + option.paramLabel()
          : wanted.paramLabel() + " is missing";
    }
    ArgSpec argument = e.getArgSpec();
    if (argument == null || e.getValue() == null) {
      return e.getClass() == ParameterException.class
          ? Printable.escape(String.valueOf(e.getMessage()))
          : "there are too many arguments";
    }
    return (argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel())
        + ": "
        + wrongValue(argument.type(), e.getValue());
  }

  private static String unmatched(String given, CommandSpec command) {
    if (!given.startsWith("-") || given.equals("-")) {
      return Printable.quote(given) + " is one argument too many";
    }
    List<String> known =
        command.optionsMap().keySet().stream().filter(name -> name.startsWith("--")).toList();
    // Its value may be a password.
    String name = given.replaceFirst("(?s)=.*", "").replaceFirst("(?s)^(-[^-]).*:.*", "$1");
    return Printable.quote(name)
        + " is not an option here"
        + Names.nearest(name, known)
            .filter(near -> given.length() > 2)
            .map(near -> "; did you mean `" + near + "`?")
            .orElse("");
  }

  private static String wrongValue(Class<?> type, String value) {
    if (type == Profile.class) {
      return Names.unknown(
          value, "a profile", Stream.of(Profile.values()).map(Profile::toString).toList());
    }
    if (type.isEnum()) {
      return Names.unknown(
          value,
          "known",
          Stream.of(type.getEnumConstants())
              .map(constant -> constant.toString().toLowerCase(Locale.ROOT))
              .toList());
    }
    return type == boolean.class
        ? "it takes no value"
        : Printable.quote(value) + " is not a whole number in range";
  }
}
