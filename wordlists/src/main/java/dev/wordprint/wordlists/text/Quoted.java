package dev.wordprint.wordlists.text;

import dev.wordprint.wordlists.BadInputException;
import java.util.HexFormat;
import java.util.function.IntPredicate;

/** String literals with backslash escapes, as JSON and most languages write them. */
public final class Quoted {
  private Quoted() {}

  /** Returns a literal that JSON and Java both read, with the chosen characters as escapes. */
  public static String literal(String text, IntPredicate escaped) {
    StringBuilder out = new StringBuilder(text.length() + 2).append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int named = "\"\\\b\f\n\r\t".indexOf(c);
      if (named >= 0) {
        out.append('\\').append("\"\\bfnrt".charAt(named));
      } else if (c < ' ' || escaped.test(c)) {
        out.append(Printable.unicodeEscape(c));
      } else {
        out.append(c);
      }
    }
    return out.append('"').toString();
  }

  /**
   * Resolves the escapes in the text between a literal's quotes.
   *
   * @throws BadInputException at an escape on which languages differ
   */
  public static String unescape(String body) {
    StringBuilder out = new StringBuilder(body.length());
    int at = 0;
    while (at < body.length()) {
      char c = body.charAt(at++);
      if (c != '\\') {
        out.append(c);
        continue;
      }
      String escape = body.substring(at, Math.min(body.length(), at + 5));
      int named = escape.isEmpty() ? -1 : "\"'\\/bfnrt".indexOf(escape.charAt(0));
      if (named >= 0) {
        out.append("\"'\\/\b\f\n\r\t".charAt(named));
        at++;
      } else if (escape.matches("u\\p{XDigit}{4}")) {
        out.append((char) HexFormat.fromHexDigits(escape, 1, 5));
        at += 5;
      } else {
        throw new BadInputException(
            Printable.quote("\\" + escape) + " is not a JSON escape; write the character itself");
      }
    }
    return out.toString();
  }
}
