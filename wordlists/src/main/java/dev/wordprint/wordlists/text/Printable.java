package dev.wordprint.wordlists.text;

import java.util.HexFormat;

/** Makes people's text safe to show: nothing in it can move a cursor or reorder a line. */
public final class Printable {
  private static final int QUOTED_LENGTH = 40;

  private Printable() {}

  /** Returns the text escaped, shortened and between backticks. */
  public static String quote(CharSequence text) {
    return "`" + shorten(text) + "`";
  }

  /** Returns the text escaped and shortened. */
  public static String shorten(CharSequence text) {
    if (text.length() <= QUOTED_LENGTH) {
      return escape(text);
    }
    int end = QUOTED_LENGTH - (Character.isLowSurrogate(text.charAt(QUOTED_LENGTH)) ? 1 : 0);
    return escape(text.subSequence(0, end)) + "...";
  }

  /** Returns the text with each hidden character as Unicode escapes. */
  public static String escape(CharSequence text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = Character.codePointAt(text, i);
      i += Character.charCount(c);
      if (isHidden(c)) {
        for (char unit : Character.toChars(c)) {
          out.append(unicodeEscape(unit));
        }
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.toString();
  }

  /** Returns the escape that Java and JSON share. */
  public static String unicodeEscape(char unit) {
    return "\\u" + HexFormat.of().toHexDigits(unit);
  }

  /** Tells whether a character acts on a display rather than appearing on it. */
  public static boolean isHidden(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      default -> false;
    };
  }
}
