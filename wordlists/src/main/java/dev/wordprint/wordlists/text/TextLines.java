package dev.wordprint.wordlists.text;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The lines of a text file, in bounded memory. */
public final class TextLines {
  private final TextReader reader;
  private final int maxLine;
  private final char[] text = new char[TextReader.BUFFER];
  private final StringBuilder begun = new StringBuilder();
  private int position;
  private int limit;
  private int number;
  private boolean afterReturn;

  /** Starts reading; a line of more than so many characters is refused. */
  public TextLines(InputStream in, int maxLine) throws IOException {
    reader = new TextReader(in);
    this.maxLine = maxLine;
  }

  /** Returns the number of the last line, from 1. A fault is in the line after it. */
  public int number() {
    return number;
  }

  public long bytesRead() {
    return reader.bytesRead();
  }

  /**
   * Returns the next line without its LF, CR or CRLF, or null at the end.
   *
   * @throws TextReader.NotText if the line is no text, or is too long
   */
  public @Nullable String next() throws IOException {
    while (position < limit || fill()) {
      int start = position + (afterReturn && text[position] == '\n' ? 1 : 0);
      int end = endOfLine(start);
      afterReturn = end < limit && text[end] == '\r';
      position = Math.min(limit, end + 1);
      if (begun.length() + end - start > maxLine) {
        throw new TextReader.NotText(
            "the line is longer than the limit of " + maxLine + " characters; check the file");
      }
      if (end < limit && begun.isEmpty()) {
        number++;
        return new String(text, start, end - start);
      }
      begun.append(text, start, end - start);
      if (end < limit) {
        break;
      }
    }
    if (begun.isEmpty()) {
      return null;
    }
    String line = begun.toString();
    begun.setLength(0);
    number++;
    return line;
  }

  private int endOfLine(int start) {
    for (int at = start; at < limit; at++) {
      char c = text[at];
      if (c == '\n' || c == '\r') {
        return at;
      }
      if (c == 0) {
        throw new TextReader.NotText(
            "the line has a NUL, so the file is binary, UTF-32, or UTF-16 without a byte-order"
                + " mark; save it as UTF-8");
      }
    }
    return limit;
  }

  private boolean fill() throws IOException {
    position = 0;
    limit = Math.max(0, reader.read(text));
    return limit > 0;
  }
}
