package dev.wordprint.web.jdk;

import java.util.Locale;

/** The parts of {@code HexFormat} that the page reaches. */
public final class THexFormat {
  private final String digits;

  private THexFormat(String digits) {
    this.digits = digits;
  }

  public static THexFormat of() {
    return new THexFormat("0123456789abcdef");
  }

  public static int fromHexDigits(CharSequence text, int from, int to) {
    return Integer.parseInt(text.subSequence(from, to).toString(), 16);
  }

  public THexFormat withUpperCase() {
    return new THexFormat(digits.toUpperCase(Locale.ROOT));
  }

  public String toHexDigits(byte value) {
    return "" + digits.charAt((value >> 4) & 15) + digits.charAt(value & 15);
  }

  public String toHexDigits(char value) {
    return toHexDigits((byte) (value >> 8)) + toHexDigits((byte) value);
  }

  public String formatHex(byte[] bytes) {
    StringBuilder text = new StringBuilder();
    for (byte value : bytes) {
      text.append(toHexDigits(value));
    }
    return text.toString();
  }

  public byte[] parseHex(CharSequence text) {
    byte[] bytes = new byte[text.length() / 2];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) fromHexDigits(text, 2 * i, 2 * i + 2);
    }
    return bytes;
  }
}
