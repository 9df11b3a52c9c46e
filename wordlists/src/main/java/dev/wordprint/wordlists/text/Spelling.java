package dev.wordprint.wordlists.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The forms in which words are compared. None depends on the default locale or on the JDK. */
public final class Spelling {
  public static final char DOTLESS_I = 0x131;

  /** No word has more marks in a row, and sorting a run of them takes quadratic time. */
  private static final int MAX_MARKS = 256;

  private Spelling() {}

  /** Returns the text in NFC. */
  public static String composed(String text) {
    return isAscii(text)
        ? text
        : piecewise(text, part -> Normalizer.normalize(part, Normalizer.Form.NFC));
  }

  /** Returns the text in NFKD. */
  public static String decomposed(String text) {
    return isAscii(text)
        ? text
        : piecewise(text, part -> Normalizer.normalize(part, Normalizer.Form.NFKD));
  }

  /** Returns a key that is equal for texts that differ only in letter case or Unicode form. */
  public static String folded(String text) {
    if (isAscii(text)) {
      return text.toLowerCase(Locale.ROOT);
    }
    // By way of upper case, so that a sharp s meets "ss"; a final sigma is a sigma.
    return composed(lowerCase(upperCase(lowerCase(decomposed(text)))).replace('\u03c2', '\u03c3'));
  }

  /** As {@link #folded}, but the dotless i of Turkish stays a letter of its own. */
  public static String identity(String text) {
    return text.indexOf(DOTLESS_I) < 0
        ? folded(text)
        : Stream.of(text.split(String.valueOf(DOTLESS_I), -1))
            .map(Spelling::folded)
            .collect(Collectors.joining(String.valueOf(DOTLESS_I)));
  }

  public static String lowerCase(String text) {
    return isAscii(text)
        ? text.toLowerCase(Locale.ROOT)
        : piecewise(text, part -> part.toLowerCase(Locale.ROOT));
  }

  public static String upperCase(String text) {
    return isAscii(text)
        ? text.toUpperCase(Locale.ROOT)
        : piecewise(text, part -> part.toUpperCase(Locale.ROOT));
  }

  /** Changes the text between the characters that are newer than Unicode 13, and leaves those. */
  private static String piecewise(String text, UnaryOperator<String> change) {
    StringBuilder out = new StringBuilder(text.length());
    int start = 0;
    int marks = 0;
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      int next = at + Character.charCount(c);
      marks = mayCombine(c) ? marks + 1 : 0;
      if (!Unicode13.has(c)) {
        out.append(change.apply(text.substring(start, at))).appendCodePoint(c);
        start = next;
      } else if (marks > MAX_MARKS) {
        out.append(change.apply(text.substring(start, at)));
        start = at;
        marks = 0;
      }
      at = next;
    }
    return out.append(change.apply(text.substring(start))).toString();
  }

  private static boolean mayCombine(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.MODIFIER_LETTER;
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
