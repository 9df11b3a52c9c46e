package dev.wordprint.cli.terminal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.files.GivenPaths;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Command-line arguments, which the JVM garbles when its locale cannot decode them. */
public final class Arguments {
  private static final char LOST = 0xFFFD;

  private Arguments() {}

  /** Reads garbled arguments again as UTF-8, where the system keeps their bytes. */
  public static String[] recover(String[] args) {
    if (String.join("", args).indexOf(LOST) < 0) {
      return args;
    }
    try {
      String[] raw =
          new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), UTF_8).split("\0", -1);
      int end = raw.length - 1;
      // The arguments may have come from a java @file instead.
      return end > args.length && raw[end - args.length].equals(args[0])
          ? Arrays.copyOfRange(raw, end - args.length, end)
          : args;
    } catch (IOException noProcFileSystem) {
      return args;
    }
  }

  /** Returns an argument that is itself the data. */
  public static byte[] bytes(String arg) {
    if (arg.indexOf(LOST) >= 0) {
      throw new BadInputException(
          "an argument is not valid text in this locale; use UTF-8, or standard input");
    }
    return arg.getBytes(UTF_8);
  }

  public static Path path(String arg) throws IOException {
    if (arg.isEmpty()) {
      throw new UsageException("a path is empty; check the arguments");
    }
    return GivenPaths.of(arg);
  }

  /** Returns a path to read, unless the shell has made it standard output too. */
  public static Path input(String arg) throws IOException {
    Path path = path(arg);
    if (Files.isRegularFile(Output.PATH)
        && Files.exists(path)
        && Files.isSameFile(path, Output.PATH)) {
      throw new BadInputException(
          Printable.escape(arg)
              + " is both an input and standard output; redirect the output elsewhere");
    }
    return path;
  }

  /**
   * Returns the bytes that were given for the last arguments that read as these, where the system
   * tells.
   */
  public static List<byte[]> asGiven(List<String> texts) throws IOException {
    Path line = Path.of("/proc/self/cmdline");
    boolean lossy = String.join("", texts).indexOf(LOST) >= 0 && Files.exists(line);
    String[] raw =
        lossy ? new String(Files.readAllBytes(line), ISO_8859_1).split("\0", -1) : new String[0];
    Deque<byte[]> given = new ArrayDeque<>();
    int at = raw.length - 2;
    for (int i = texts.size() - 1; i >= 0; i--) {
      while (at >= 0 && !new String(raw[at].getBytes(ISO_8859_1), UTF_8).equals(texts.get(i))) {
        at--;
      }
      given.addFirst(at < 0 ? bytes(texts.get(i)) : raw[at--].getBytes(ISO_8859_1));
    }
    return List.copyOf(given);
  }
}
