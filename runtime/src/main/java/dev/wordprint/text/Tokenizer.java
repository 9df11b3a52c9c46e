package dev.wordprint.text;

import dev.wordprint.wordlists.text.Spelling;

/**
 * Finds the next word in text as people type it. Punctuation parts words unless their list uses it;
 * then the longest stretch that is a word wins.
 */
final class Tokenizer {
  /** The longest word, in chars: the 64 characters that a list allows, decomposed. */
  static final int MAX_WORD = 256;

  /** Enough for a word that is broken over two lines. */
  static final int LOOKAHEAD = 2 * MAX_WORD + 32;

  // Results of next(), besides symbols and those of Vocabulary.
  static final int END = -3;
  static final int NUMBER = -4;
  static final int TOO_LONG = -5;
  private static final int NOTHING = -6;

  private static final int MAX_DIGITS = 9;
  private static final int MAX_INDENT = 24;
  private static final char ZERO_WIDTH_SPACE = 0x200B;

  /** Whether digits may be a word's number at this point. */
  enum Numbers {
    NEVER,
    POSSIBLE,
    DUE
  }

  /** The text of the last token that was not a word. */
  String typed = "";

  private final TextWindow window;
  private final char[] chars;
  private final Vocabulary vocabulary;
  private final String separator;
  private final boolean approximates;

  /** The mark at which the last word was parted from the rest of its run, or 0. */
  private char partedAt;

  Tokenizer(TextWindow window, Vocabulary vocabulary, String separator, boolean approximates) {
    this.window = window;
    this.chars = window.chars;
    this.vocabulary = vocabulary;
    this.separator = separator;
    this.approximates = approximates;
  }

  int next(Numbers numbers) {
    int token = NOTHING;
    while (token == NOTHING) {
      if (!window.ensure(LOOKAHEAD)) {
        return END;
      }
      char c = chars[window.position];
      if (vocabulary.standsAlone(c)) {
        token = take(window.position + 1);
      } else if (isGap(c) || (Spelling.isInvisible(c) && !vocabulary.uses(c))) {
        window.position++;
      } else {
        token = token(numbers);
      }
    }
    return token;
  }

  /** Tells whether a character is never part of a word. */
  boolean isGap(char c) {
    if ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') {
      return false;
    }
    return Spelling.isSpace(c) || (Punctuation.separates(c) && !isUsed(c));
  }

  private boolean isUsed(char c) {
    // The codec's own separator was checked against the list when it was chosen.
    return separator.indexOf(c) < 0
        && (vocabulary.uses(c) || vocabulary.uses(Punctuation.plain(c)));
  }

  private int token(Numbers numbers) {
    int start = window.position;
    char joint = partedAt;
    partedAt = 0;
    if (Character.isIdeographic(chars[start]) && vocabulary.isIdeographic()) {
      return take(start + 1);
    }
    int end = runEnd(start);
    if (numbers != Numbers.NEVER && Character.isDigit(chars[start]) && takeNumber(end, numbers)) {
      return NUMBER;
    }
    if (vocabulary.runTogetherWidth() > 0) {
      return takeLetters(vocabulary.runTogetherWidth());
    }
    if (end - start > MAX_WORD) {
      return takePart(end, TOO_LONG, joint);
    }
    int symbol =
        end < window.limit && Punctuation.isLineEnd(chars[end]) ? takeBroken(end) : NOTHING;
    if (symbol == NOTHING) {
      symbol = take(end);
    }
    if (symbol == Vocabulary.UNKNOWN) {
      window.position = start;
      return takePart(end, symbol, joint);
    }
    return symbol >= 0 && hasTwoReadings(start, end, joint) ? Vocabulary.AMBIGUOUS : symbol;
  }

  private int runEnd(int start) {
    int limit = Math.min(window.limit, start + MAX_WORD + 1);
    int end = start;
    while (end < limit
        && (!isGap(chars[end]) || isApostrophe(start, end))
        && !vocabulary.standsAlone(chars[end])) {
      end++;
    }
    return end;
  }

  /** Splitting "can't" could turn one unknown word into two known ones. */
  private boolean isApostrophe(int start, int at) {
    return Punctuation.plain(chars[at]) == '\''
        && at > start
        && Character.isLetter(chars[at - 1])
        && at + 1 < window.limit
        && Character.isLetter(chars[at + 1])
        && separator.indexOf(chars[at]) < 0;
  }

  private int take(int end) {
    int start = window.position;
    window.position = end;
    int symbol = vocabulary.exact(window.view, start, end);
    return symbol >= 0 ? symbol : lookUp(text(start, end));
  }

  private int lookUp(String word) {
    typed = word;
    int symbol = vocabulary.respelled(word);
    return symbol < 0 && approximates ? vocabulary.approximate(word) : symbol;
  }

  /** Tells whether a span is a whole word in any letter case, and not an abbreviation. */
  private boolean isWord(int start, int end) {
    if (vocabulary.exact(window.view, start, end) >= 0) {
      return true;
    }
    String word = text(start, end);
    if (vocabulary.respelled(word) >= 0) {
      return true;
    }
    // A word that is listed in mixed case is found only this way.
    int symbol = approximates ? vocabulary.approximate(word) : Vocabulary.UNKNOWN;
    return symbol >= 0 && Spelling.folded(vocabulary.word(symbol)).equals(Spelling.folded(word));
  }

  private boolean takeNumber(int runEnd, Numbers numbers) {
    int start = window.position;
    int end = start;
    while (end < runEnd && Character.isDigit(chars[end])) {
      end++;
    }
    char after = end < window.limit ? chars[end] : ' ';
    boolean whole =
        end == runEnd
            || ((Punctuation.separates(after) || Character.isIdeographic(after))
                && !isWord(start, runEnd));
    boolean marked = Punctuation.endsNumber(after) && separator.indexOf(after) < 0;
    if (end - start > MAX_DIGITS
        || !whole
        || !(marked || numbers == Numbers.DUE || !isWord(start, end))) {
      return false;
    }
    typed = text(start, end);
    window.position = marked ? end + 1 : end;
    return true;
  }

  /** Takes one word of a scheme that has no separators, where any gap means nothing. */
  private int takeLetters(int width) {
    StringBuilder letters = new StringBuilder(width);
    while (letters.length() < width && window.ensure(1)) {
      char c = chars[window.position++];
      if (!isGap(c) && !Spelling.isInvisible(c)) {
        letters.append(c);
      }
    }
    return lookUp(letters.toString());
  }

  /** Takes a word that a hard wrap has broken, unless both of its halves are words. */
  private int takeBroken(int end) {
    int start = window.position;
    int restStart = end;
    while (restStart < Math.min(window.limit, end + MAX_INDENT) && isGap(chars[restStart])) {
      restStart++;
    }
    int restEnd = runEnd(restStart);
    if (restEnd == restStart
        || Character.isDigit(chars[restStart])
        || (isWord(start, end) && isWord(restStart, restEnd))) {
      return NOTHING;
    }
    int symbol = vocabulary.respelled(text(start, end) + text(restStart, restEnd));
    if (symbol < 0) {
      return NOTHING;
    }
    window.position = restEnd;
    return symbol;
  }

  /** Takes the first word out of a run that is none, parting it at punctuation the list uses. */
  private int takePart(int runEnd, int failure, char joint) {
    int start = window.position;
    int letter = start;
    while (letter < runEnd && mayPart(letter)) {
      letter++;
    }
    int firstPart = letter;
    while (firstPart < runEnd && !mayPart(firstPart)) {
      firstPart++;
    }
    for (int end = runEnd - 1; end >= firstPart; end--) {
      int symbol = mayPart(end) ? take(end) : NOTHING;
      if (symbol >= 0) {
        partedAt = chars[end];
        return hasTwoReadings(start, end, partedAt) ? Vocabulary.AMBIGUOUS : symbol;
      }
      window.position = start;
    }
    if (letter > start) {
      window.position = letter == runEnd ? runEnd : start + 1;
      partedAt = joint;
      return NOTHING;
    }
    typed = text(start, firstPart);
    window.position = firstPart;
    return firstPart == runEnd ? failure : Vocabulary.UNKNOWN;
  }

  /** In "a-drop-down-b", the hyphens may part "drop" from "down", if both are words too. */
  private boolean hasTwoReadings(int start, int end, char mark) {
    for (int at = start + 1; mark != 0 && at < end - 1; at++) {
      if (chars[at] == mark && isWord(start, at) && isWord(at + 1, end)) {
        typed = text(start, end);
        return true;
      }
    }
    return false;
  }

  private boolean mayPart(int at) {
    return (Punctuation.separates(chars[at]) && !isApostrophe(window.position, at))
        || chars[at] == ZERO_WIDTH_SPACE;
  }

  private String text(int start, int end) {
    return new String(chars, start, end - start);
  }
}
