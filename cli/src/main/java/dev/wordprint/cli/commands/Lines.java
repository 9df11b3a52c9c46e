package dev.wordprint.cli.commands;

import dev.wordprint.cli.terminal.Action;
import dev.wordprint.cli.terminal.UsageException;
import dev.wordprint.wordlists.BadInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** The --lines mode: each line is a message, and one that fails leaves an empty line. */
final class Lines {
  private static final int MAX_LINE = 4 << 20;

  /** Turns a line into its result. */
  interface Handler {
    byte[] apply(String line, String place) throws IOException;
  }

  private final Reader in;
  private boolean afterReturn;

  private Lines(Reader in) {
    this.in = in;
  }

  /** Returns the status of the first line that failed, or 0. */
  static int run(Action action, Reader source, Handler handler) throws IOException {
    BufferedReader in = new BufferedReader(source);
    int status = Action.DONE;
    long number = 0;
    Lines lines = new Lines(in);
    for (String line = lines.next(); line != null; line = lines.next()) {
      String place = "line " + ++number + ": ";
      byte[] result = new byte[0];
      try {
        if (line.length() > MAX_LINE) {
          throw new BadInputException("it is longer than the limit of 4 MiB; leave out --lines");
        }
        result = handler.apply(line, place);
      } catch (IOException | BadInputException | UsageException e) {
        int failure = action.report(place, e);
        status = status == Action.DONE ? failure : status;
      }
      action.out.write(result);
      action.out.write('\n');
      if (lines.afterReturn || !in.ready()) {
        action.out.flush();
      }
    }
    return status;
  }

  /** Returns a line without its LF or CRLF, cut just past the limit, or null at the end. */
  private @Nullable String next() throws IOException {
    StringBuilder line = new StringBuilder();
    int c = in.read();
    c = afterReturn && c == '\n' ? in.read() : c;
    if (c < 0) {
      return null;
    }
    for (; c >= 0 && c != '\n' && c != '\r'; c = in.read()) {
      if (line.length() <= MAX_LINE + 1) {
        line.append((char) c);
      }
    }
    afterReturn = c == '\r';
    return line.toString();
  }
}
