package dev.wordprint.cli.terminal;

import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Base64;
import java.util.HexFormat;

/**
 * The bytes that hex or base64 text stands for. Whitespace means nothing; in hex, nor do ":.-" and
 * 0x.
 */
public final class DigitInput extends InputStream {
  /** The text is not hex or base64. */
  public static final class Malformed extends BadInputException {
    private static final long serialVersionUID = 1L;

    public Malformed(String message) {
      super(message);
    }
  }

  /** A whole number of bytes in either base. */
  private static final int BATCH = 4096;

  private final Reader text;
  private final boolean hex;
  private final char[] chars = new char[BATCH];
  private final StringBuilder digits = new StringBuilder();
  private InputStream decoded = InputStream.nullInputStream();
  private long position;
  private char previous;

  /** How many hex digits have come in a row. */
  private long run;

  private boolean padded;
  private boolean ended;

  public DigitInput(Reader text, boolean hex) {
    this.text = text;
    this.hex = hex;
  }

  @Override
  public int read() throws IOException {
    return fill() ? decoded.read() : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    return fill() ? decoded.read(into, offset, length) : -1;
  }

  private boolean fill() throws IOException {
    while (decoded.available() == 0 && !ended) {
      int count = text.read(chars);
      ended = count < 0;
      for (int i = 0; i < count; i++) {
        accept(chars[i]);
      }
      int whole = ended ? digits.length() : digits.length() / 4 * 4;
      decoded = new ByteArrayInputStream(decode(digits.substring(0, whole)));
      digits.delete(0, whole);
    }
    return decoded.available() > 0;
  }

  private void accept(char c) {
    position++;
    if (endsPrefix(c)) {
      digits.setLength(digits.length() - 1);
      return;
    }
    if (Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == 0x85
        || c == 0xFEFF
        || (hex && ":.-".indexOf(c) >= 0)) {
      return;
    }
    padded |= c == '=';
    boolean digit =
        hex
            ? HexFormat.isHexDigit(c)
            : c == '='
                || (!padded
                    && c < 0x80
                    && (Character.isLetterOrDigit(c) || "+/-_".indexOf(c) >= 0));
    if (!digit) {
      throw new Malformed(
          "character "
              + position
              + ": "
              + Printable.quote(String.valueOf(c))
              + " cannot stand here in "
              + name()
              + "; check the input and its format");
    }
    digits.append(c == '-' ? '+' : c == '_' ? '/' : c);
  }

  /** Tells whether a character is the x of a 0x, at the start of a byte. */
  private boolean endsPrefix(char c) {
    boolean prefix =
        hex && (c | 0x20) == 'x' && previous == '0' && run == 1 && digits.length() % 2 == 1;
    previous = c;
    run = HexFormat.isHexDigit(c) ? run + 1 : prefix ? 2 : 0;
    return prefix;
  }

  private byte[] decode(String batch) {
    try {
      return hex ? HexFormat.of().parseHex(batch) : Base64.getDecoder().decode(batch);
    } catch (IllegalArgumentException e) {
      throw new Malformed("the " + name() + " ends inside a byte; check that it is whole");
    }
  }

  private String name() {
    return hex ? "hex" : "base64";
  }
}
