package dev.wordprint.text;

/** The marks that people put between and around words. */
final class Punctuation {
  private static final String MARKS = ",.;:\"'`*+<>|#_/•·‣⁃◦▪●○■□・、。，；：．…";

  private Punctuation() {}

  /** Tells whether a character parts words, unless their list uses it. */
  static boolean separates(char c) {
    return switch (Character.getType(c)) {
      case Character.DASH_PUNCTUATION,
          Character.START_PUNCTUATION,
          Character.END_PUNCTUATION,
          Character.INITIAL_QUOTE_PUNCTUATION,
          Character.FINAL_QUOTE_PUNCTUATION ->
          true;
      case Character.LOWERCASE_LETTER, Character.UPPERCASE_LETTER, Character.OTHER_LETTER -> false;
      default -> MARKS.indexOf(c) >= 0 || plain(c) != c;
    };
  }

  /** Undoes what word processors do to hyphens and apostrophes. */
  static char plain(char c) {
    if (c == '’' || c == '‘') {
      return '\'';
    }
    return (c >= '‐' && c <= '―') || c == '−' ? '-' : c;
  }

  /** Tells whether a character marks the digits before it as a word's number. */
  static boolean endsNumber(char c) {
    return ".):]．、）".indexOf(c) >= 0;
  }

  static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }
}
