package dev.wordprint.wordlists.reading;

import dev.wordprint.wordlists.WordlistException;
import dev.wordprint.wordlists.checks.Draft;
import dev.wordprint.wordlists.text.TextLines;
import dev.wordprint.wordlists.text.TextReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The one reader of list files: finds out how a list was saved and takes its words in order. */
public final class ListReader {
  public static final int MAX_BYTES = 64 << 20;

  private static final String SIGNED = "-----BEGIN PGP SIGNED MESSAGE-----";
  private static final String SIGNATURE = "\n-----BEGIN PGP SIGNATURE-----";

  private ListReader() {}

  public static Draft read(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "is a directory; name the list's file");
    }
    if (Files.size(file) > MAX_BYTES) {
      throw tooLarge(new Draft(file.toString()));
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(file.toString(), in);
    }
  }

  /** Reads a list; the name is for error messages. */
  public static Draft read(String name, InputStream in) throws IOException {
    Draft draft = new Draft(name);
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw tooLarge(draft);
    }
    String text = withoutArmour(text(bytes, draft), draft);
    if (!new ArrayFormat(text, draft).read()) {
      new RowFormat(text, draft).read();
    }
    return draft;
  }

  /** Returns the text with LF after each line. */
  private static String text(byte[] bytes, Draft draft) throws IOException {
    TextLines lines = new TextLines(new ByteArrayInputStream(bytes), MAX_BYTES);
    StringBuilder text = new StringBuilder(bytes.length + 1);
    try {
      for (String line = lines.next(); line != null; line = lines.next()) {
        text.append(line).append('\n');
      }
    } catch (TextReader.NotText e) {
      throw draft.fatal(lines.number() + 1, String.valueOf(e.getMessage()));
    }
    return text.toString();
  }

  private static WordlistException tooLarge(Draft draft) {
    return draft.fatal(0, "the file is larger than 64 MiB; check that it is the word list");
  }

  /** Blanks the armour of a clear-signed file (RFC 4880, section 7), keeping the line numbers. */
  private static String withoutArmour(String text, Draft draft) {
    if (!text.stripLeading().startsWith(SIGNED)) {
      return text;
    }
    Matcher blank = Pattern.compile("\n[ \t]*+\n").matcher(text);
    int end = text.indexOf(SIGNATURE);
    if (!blank.find(text.indexOf(SIGNED)) || end < blank.start()) {
      throw draft.fatal(
          1, "the signed message has no text or no signature, so the file is cut; fetch it again");
    }
    String header = text.substring(0, blank.start()).replaceAll("[^\n]", "");
    return header + text.substring(blank.start(), end).replace("\n- ", "\n");
  }
}
