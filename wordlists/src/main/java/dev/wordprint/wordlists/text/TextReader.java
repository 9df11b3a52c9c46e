package dev.wordprint.wordlists.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.HexFormat;

/**
 * The one place where bytes become text: UTF-16 if there is a byte-order mark, and else strict
 * UTF-8. Unlike the JDK's reader, it gives out all the text before a faulty byte, so that an error
 * can have the line.
 */
public final class TextReader extends Reader {
  /** Says that some bytes are not text. It does not say where. */
  public static final class NotText extends BadInputException {
    private static final long serialVersionUID = 1L;

    NotText(String message) {
      super(message);
    }
  }

  static final int BUFFER = 16 << 10;

  private final InputStream in;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
  private long total;
  private boolean isStarted;

  /** Starts reading. Closing the reader closes the stream. */
  public TextReader(InputStream in) throws IOException {
    this.in = in;
    byte[] head = in.readNBytes(2);
    int mark = head.length < 2 ? 0 : (head[0] & 0xFF) << 8 | (head[1] & 0xFF);
    Charset charset = mark == 0xFEFF ? UTF_16BE : mark == 0xFFFE ? UTF_16LE : UTF_8;
    decoder = charset.newDecoder();
    total = head.length;
    bytes.put(head).flip();
  }

  long bytesRead() {
    return total;
  }

  /**
   * Reads on, after the byte-order mark.
   *
   * @throws NotText if the next bytes are not valid
   */
  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    while (length > 0 && !chars.hasRemaining()) {
      if (!fill()) {
        return -1;
      }
      if (!isStarted && chars.get(0) == '\ufeff') {
        chars.position(1);
      }
      isStarted = true;
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, offset, count);
    return count;
  }

  private boolean fill() throws IOException {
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
      throw new NotText(
          "byte 0x"
              + HexFormat.of().toHexDigits(bytes.get(bytes.position()))
              + " is not valid "
              + decoder.charset()
              + ", so the file is cut, binary or in a code page such as Latin-1; save it as UTF-8");
    }
    return chars.hasRemaining();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
