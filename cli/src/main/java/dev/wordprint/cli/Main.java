package dev.wordprint.cli;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The entry point of words.jar. */
public final class Main {
  private Main() {}

  /** Runs the command and exits with its status. */
  public static void main(String[] given) {
    int status;
    try {
      String[] args = Arguments.recover(given);
      Action plain = withoutOptions(args);
      status = plain != null ? plain.call() : WordsCommand.execute(args);
    } catch (RuntimeException | Error e) {
      status = Action.crash("words", e);
    }
    System.exit(status);
  }

  /** Picocli takes longer to start than these commands take to run; with no option it is idle. */
  private static @Nullable Action withoutOptions(String[] args) {
    for (String arg : args) {
      if (arg.startsWith("-")) {
        return null;
      }
    }
    if (args.length < 2) {
      return null;
    }
    List<String> operands = Arrays.asList(args).subList(1, args.length);
    return switch (args[0]) {
      case "encode" -> EncodeCommand.of(operands);
      case "decode" -> DecodeCommand.of(operands);
      case "cid" -> CidCommand.of(operands);
      default -> null;
    };
  }
}
