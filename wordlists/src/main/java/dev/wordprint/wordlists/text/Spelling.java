package dev.wordprint.wordlists.text;

import java.text.Normalizer;
import java.util.Locale;

/** The forms in which words are compared. None depends on the default locale. */
public final class Spelling {
  private Spelling() {}

  /** Returns the text in NFC. */
  public static String composed(String text) {
    return isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** Returns the text in NFKD. */
  public static String decomposed(String text) {
    return isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFKD);
  }

  /** Returns a key that is equal for texts that differ only in letter case or Unicode form. */
  public static String folded(String text) {
    if (isAscii(text)) {
      return text.toLowerCase(Locale.ROOT);
    }
    // By way of upper case, so that a sharp s meets "ss"; a final sigma is a sigma.
    String upper = decomposed(text).toLowerCase(Locale.ROOT).toUpperCase(Locale.ROOT);
    return composed(upper.toLowerCase(Locale.ROOT).replace('\u03c2', '\u03c3'));
  }

  public static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0x7F) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether a character is whitespace of any kind, no-break spaces included. */
  public static boolean isSpace(int c) {
    return c == ' '
        || (c >= '\t' && c <= '\r')
        || c == 0x85
        || (c > 0x7F && Character.isSpaceChar(c));
  }

  /** Tells whether a character has no width: a byte-order mark, a joiner, a soft hyphen. */
  public static boolean isInvisible(int c) {
    return c > 0x7F && Character.getType(c) == Character.FORMAT;
  }

  /** Drops whitespace, byte-order marks and zero-width spaces from both ends. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isStray(text.charAt(start))) {
      start++;
    }
    while (end > start && isStray(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isStray(char c) {
    return isSpace(c) || c == 0xFEFF || c == 0x200B;
  }
}
