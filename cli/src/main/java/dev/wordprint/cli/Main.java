package dev.wordprint.cli;

import dev.wordprint.cli.terminal.Action;
import dev.wordprint.cli.terminal.Arguments;
import java.util.Arrays;
import java.util.List;

/** The {@code words} command. */
public final class Main {
  private Main() {}

  /**
   * Runs a command and exits with its status.
   *
   * @param given the command line
   */
  public static void main(String[] given) {
    System.exit(run(given));
  }

  static int run(String... given) {
    try {
      List<String> args = Arrays.asList(Arguments.recover(given));
      Action plain = PlainCall.parse(args);
      return plain != null ? plain.call() : WordsCommand.execute(args);
    } catch (RuntimeException | Error e) {
      return Action.crash("words", e);
    }
  }
}
