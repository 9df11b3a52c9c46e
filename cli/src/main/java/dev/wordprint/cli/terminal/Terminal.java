package dev.wordprint.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Standard error, and what depends on whether a person is watching. */
public final class Terminal {
  static final int IN = 0;
  static final int OUT = 1;
  static final int ERR = 2;
  static final String RED = "1;31";
  static final String GREEN = "32";

  private static final PrintStream STREAM =
      new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);

  private static final boolean[] COLOURED = {false, takesColour(OUT), takesColour(ERR)};

  private Terminal() {}

  static void error(String tool, String message) {
    message.lines().forEach(line -> note(paint(ERR, RED, tool + ":") + " " + line));
  }

  public static void note(String line) {
    print(line + "\n");
  }

  static void print(String text) {
    STREAM.print(text);
  }

  static String paint(int descriptor, String colour, String text) {
    return hasColour(descriptor) ? "\u001b[" + colour + "m" + text + "\u001b[0m" : text;
  }

  /** Returns a line of standard output with its first word in green or red. */
  public static String verdict(String line, boolean good) {
    int end = line.indexOf(' ');
    return hasColour(OUT)
        ? paint(OUT, good ? GREEN : RED, line.substring(0, end)) + line.substring(end)
        : line;
  }

  static boolean hasColour(int descriptor) {
    return COLOURED[descriptor];
  }

  static boolean isTerminal(int descriptor) {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    return isTerminal(descriptor, System.getProperty("words.terminals"), device(descriptor));
  }

  /** Tells whether a person would see a question, and could type the answer. */
  static boolean canAsk() {
    String told = System.getProperty("words.terminals");
    String in = device(IN);
    if ((told == null || told.isEmpty()) && in.isEmpty()) {
      // On Windows nothing tells of each descriptor.
      return isTerminal(OUT, null, "");
    }
    return isTerminal(IN, told, in) && isTerminal(ERR, told, device(ERR));
  }

  /**
   * Java can tell only whether standard input and output both are terminals. So the launcher says,
   * or else Linux does.
   *
   * @param told the numbers of the descriptors that are terminals
   */
  @SuppressWarnings("SystemConsoleNull") // Only JDK 22 to 24 have a console without a terminal.
  static boolean isTerminal(int descriptor, @Nullable String told, String device) {
    if (told != null) {
      return told.contains(Integer.toString(descriptor));
    }
    if (device.isEmpty()) {
      int jdk = Runtime.version().feature();
      return descriptor == OUT && (jdk < 22 || jdk > 24) && System.console() != null;
    }
    return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
  }

  /** Returns what a descriptor is open on, or an empty string where the system does not tell. */
  static String device(int descriptor) {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
    } catch (IOException noProcFileSystem) {
      return "";
    }
  }

  private static boolean takesColour(int descriptor) {
    return Objects.requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty()
        && isTerminal(descriptor);
  }
}
