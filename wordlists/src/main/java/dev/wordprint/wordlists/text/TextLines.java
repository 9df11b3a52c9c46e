package dev.wordprint.wordlists.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.jspecify.annotations.Nullable;

/** Reads a file as {@link TextFile} does, but line by line and in bounded memory. */
public final class TextLines {
  private static final int BUFFER = 16 << 10;

  private final InputStream in;
  private final int maxLine;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
  private final StringBuilder begun = new StringBuilder();
  private long total;
  private int number;
  private boolean afterReturn;

  /** Starts reading; a line of more than so many characters is refused. */
  public TextLines(InputStream in, int maxLine) throws IOException {
    this.in = in;
    this.maxLine = maxLine;
    byte[] head = in.readNBytes(TextFile.HEAD);
    total = head.length;
    decoder = TextFile.charset(head).newDecoder();
    bytes.put(head).flip();
  }

  /** Returns the number of the last line, from 1. */
  public int number() {
    return number;
  }

  public long bytesRead() {
    return total;
  }

  /** Returns the next line without its LF, CR or CRLF, or null at the end. */
  public @Nullable String next() throws IOException, TextFile.Undecodable {
    char[] text = chars.array();
    while (chars.hasRemaining() || fill()) {
      int start = chars.position() + (afterReturn && text[chars.position()] == '\n' ? 1 : 0);
      int limit = chars.limit();
      int end = start;
      while (end < limit && text[end] != '\n' && text[end] != '\r') {
        end++;
      }
      afterReturn = end < limit && text[end] == '\r';
      chars.position(Math.min(limit, end + 1));
      if (begun.length() + end - start > maxLine) {
        throw new TextFile.Undecodable(
            number + 1,
            "the line is longer than the limit of " + maxLine + " characters; check the file");
      }
      if (end < limit && begun.isEmpty()) {
        return counted(new String(text, start, end - start));
      }
      begun.append(text, start, end - start);
      if (end < limit) {
        break;
      }
    }
    String line = begun.toString();
    begun.setLength(0);
    return line.isEmpty() ? null : counted(line);
  }

  private String counted(String line) {
    return ++number == 1 && line.startsWith("\ufeff") ? line.substring(1) : line;
  }

  /** Decodes more; the text before a faulty byte is given out first, so that its line is known. */
  private boolean fill() throws IOException, TextFile.Undecodable {
    chars.clear();
    CoderResult result = decoder.decode(bytes, chars, false);
    while (chars.position() == 0 && !result.isError()) {
      bytes.compact();
      int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
      bytes.position(bytes.position() + Math.max(0, count)).flip();
      if (count < 0) {
        break;
      }
      total += count;
      result = decoder.decode(bytes, chars, false);
    }
    chars.flip();
    if (!chars.hasRemaining() && bytes.hasRemaining()) {
      throw TextFile.undecodable(number + 1, bytes.get(), decoder.charset());
    }
    return chars.hasRemaining();
  }
}
