package dev.wordprint.wordlists.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.HexFormat;

/** Decodes a file that an editor saved as UTF-8, UTF-16 or UTF-32. Code pages are never guessed. */
public final class TextFile {
  /** The bytes are not Unicode text. */
  public static final class Undecodable extends Exception {
    private static final long serialVersionUID = 1L;

    private final int line;

    Undecodable(int line, String message) {
      super(message);
      this.line = line;
    }

    public int line() {
      return line;
    }
  }

  /** How many bytes tell the encoding. */
  public static final int HEAD = 4096;

  private TextFile() {}

  /** Returns the text without its byte-order mark, and with LF for every line end. */
  public static String decode(byte[] bytes) throws Undecodable {
    Charset charset = charset(bytes);
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer scratch = CharBuffer.allocate(HEAD);
    CoderResult result;
    do {
      result = decoder.decode(in, scratch.clear(), true);
    } while (result.isOverflow());
    String text =
        new String(bytes, 0, in.position(), charset).replace("\r\n", "\n").replace('\r', '\n');
    if (result.isError()) {
      throw undecodable(1 + (int) text.chars().filter(c -> c == '\n').count(), in.get(), charset);
    }
    return text.startsWith("\ufeff") ? text.substring(1) : text;
  }

  /** Tells whether the start of a file is text, and not an archive, a program or a picture. */
  public static boolean isText(byte[] head) {
    CharBuffer text = CharBuffer.allocate(head.length);
    return !charset(head).newDecoder().decode(ByteBuffer.wrap(head), text, false).isError()
        && text.flip().chars().noneMatch(c -> c < ' ' && !Spelling.isSpace(c));
  }

  static Undecodable undecodable(int line, byte first, Charset charset) {
    return new Undecodable(
        line,
        "byte 0x"
            + HexFormat.of().toHexDigits(first)
            + " is not valid "
            + charset
            + ", so the file is cut, binary or in a legacy code page; save it as UTF-8");
  }

  /** Tells the encoding from a byte-order mark or, failing that, from two-byte ASCII characters. */
  public static Charset charset(byte[] bytes) {
    int head = 0;
    for (int i = 0; i < 4; i++) {
      head = head << 8 | (i < bytes.length ? bytes[i] & 0xFF : 1);
    }
    if (head == 0xFFFE0000 || head == 0xFEFF) {
      return Charset.forName(head == 0xFEFF ? "UTF-32BE" : "UTF-32LE");
    }
    if (head >>> 16 == 0xFFFE || head >>> 16 == 0xFEFF) {
      return head >>> 16 == 0xFEFF ? UTF_16BE : UTF_16LE;
    }
    return isUtf16(bytes, 0) ? UTF_16LE : isUtf16(bytes, 1) ? UTF_16BE : UTF_8;
  }

  /** A stray NUL does not make a file UTF-16: there, most gaps have one, and so do many letters. */
  private static boolean isUtf16(byte[] bytes, int low) {
    int length = Math.min(bytes.length, HEAD);
    int zeros = 0;
    int gaps = 0;
    int bareLineEnds = 0;
    for (int i = 0; i + 1 < length; i += 2) {
      byte first = bytes[i + low];
      byte second = bytes[i + 1 - low];
      zeros += first != 0 && second == 0 ? 1 : 0;
      gaps += second == 0 && "\n\r ,-".indexOf(first) >= 0 ? 1 : 0;
      bareLineEnds += first != 0 && second != 0 && (first == '\n' || second == '\n') ? 1 : 0;
    }
    return zeros >= 2 && (zeros == length / 2 || (gaps * 100 > length && gaps > bareLineEnds));
  }
}
