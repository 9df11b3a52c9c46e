package dev.wordprint.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/**
 * What the build has worked out from picocli's model, since picocli takes longer to load than most
 * commands take to run. {@code Prebuilt} writes it.
 */
public final class CommandTable {
  public static final String TABLE = "commands.txt";

  private static final String TEXT = resource(TABLE);

  private CommandTable() {}

  /** Tells whether there is a command with a full name such as "words wordlist check". */
  public static boolean has(String command) {
    return TEXT.contains("\n" + command + "\t");
  }

  /** Returns the command's own row, and then one for each of its options and operands. */
  public static List<String[]> rows(String command) {
    int start = TEXT.indexOf("\n" + command + "\t") + 1;
    List<String[]> rows = new ArrayList<>();
    for (String line : TEXT.substring(start, TEXT.indexOf("\n\n", start)).split("\n", 0)) {
      rows.add(line.split("\t", 0));
    }
    return rows;
  }

  static List<String> subcommands(String command) {
    return TEXT.lines()
        .filter(line -> line.startsWith(command + " "))
        .map(line -> line.substring(command.length() + 1, line.indexOf('\t')))
        .filter(name -> !name.contains(" "))
        .toList();
  }

  public static String resource(String name) {
    try (InputStream in =
        CommandTable.class.getResourceAsStream("/dev/wordprint/cli/prebuilt/" + name)) {
      return new String(requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
