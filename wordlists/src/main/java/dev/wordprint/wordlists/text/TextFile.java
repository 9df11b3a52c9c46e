package dev.wordprint.wordlists.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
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

  private TextFile() {}

  /** Returns the text without its byte-order mark, and with LF for every line end. */
  public static String decode(byte[] bytes) throws Undecodable {
    Charset charset = charset(bytes);
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    CoderResult result = charset.newDecoder().decode(in, out, true);
    String text = out.flip().toString().replace("\r\n", "\n").replace('\r', '\n');
    if (result.isError()) {
      throw new Undecodable(
          1 + (int) text.chars().filter(c -> c == '\n').count(),
          "byte 0x"
              + HexFormat.of().toHexDigits(in.get())
              + " is not valid "
              + charset
              + ", so the file is cut, binary or in a legacy code page; save it as UTF-8");
    }
    return text.startsWith("\ufeff") ? text.substring(1) : text;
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
    int little = 0;
    int big = 0;
    int length = Math.min(bytes.length, 4096);
    for (int i = 0; i + 1 < length; i += 2) {
      little += isGap(bytes[i], bytes[i + 1]) ? 1 : 0;
      big += isGap(bytes[i + 1], bytes[i]) ? 1 : 0;
    }
    // One stray NUL beside a line end does not make a long file UTF-16.
    if (Math.max(little, big) * 100 <= length) {
      return UTF_8;
    }
    return little > big ? UTF_16LE : UTF_16BE;
  }

  private static boolean isGap(byte low, byte high) {
    return high == 0 && (low == '\n' || low == '\r' || low == ' ' || low == ',' || low == '-');
  }
}
