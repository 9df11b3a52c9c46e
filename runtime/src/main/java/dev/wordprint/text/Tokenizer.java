package dev.wordprint.text;

import dev.wordprint.wordlists.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Finds the next word in text as people type it. Punctuation parts words unless their list uses it;
 * then the longest stretch that is a word wins.
 */
final class Tokenizer {
  /** The longest word, in chars: the 64 characters that a list allows, decomposed. */
  static final int MAX_WORD = 256;

  /** Enough for a word that is broken over two lines. */
  static final int LOOKAHEAD = 2 * MAX_WORD + 32;

  private static final int MAX_DIGITS = 9;
  private static final int MAX_INDENT = 24;
  private static final char ZERO_WIDTH_SPACE = 0x200B;

  /** Whether digits may be a word's number at this point. */
  enum Numbers {
    NEVER,
    POSSIBLE,
    DUE
  }

  private final TextWindow window;
  private final char[] chars;
  private final Vocabulary vocabulary;
  private final String separator;
  private final boolean approximates;
  private final LineBreaks breaks;

  /**
   * The mark at which the last word was parted from the rest of its run, and where that rest is.
   */
  private char partingMark;

  private long partedAt = -1;

  /** Whether the text has had a word's number. */
  private boolean numbering;

  Tokenizer(
      TextWindow window,
      Vocabulary vocabulary,
      String separator,
      boolean approximates,
      LineBreaks breaks) {
    this.window = window;
    this.chars = window.chars;
    this.vocabulary = vocabulary;
    this.separator = separator;
    this.approximates = approximates;
    this.breaks = breaks;
  }

  Token next(Numbers numbers) {
    Token token = null;
    while (token == null) {
      if (!window.ensure(LOOKAHEAD)) {
        return Token.END;
      }
      char c = chars[window.position];
      if (vocabulary.standsAlone(c)) {
        token = take(window.position + 1);
      } else if (isGap(c) || (Spelling.isInvisible(c) && !vocabulary.uses(c))) {
        pass();
      } else {
        token = token(numbers);
      }
    }
    return token;
  }

  /** Steps to the next word; returns what it passed if that is one character, else 0. */
  char skipGap() {
    int start = window.position;
    // The last character at hand is left, since it may be the CR of a CRLF.
    while (window.position < window.limit - 1
        && isGap(chars[window.position])
        && !vocabulary.standsAlone(chars[window.position])) {
      pass();
    }
    return window.position == start + 1 ? chars[start] : 0;
  }

  /** Returns the number of line ends passed so far. */
  long lines() {
    return breaks.lines();
  }

  private void pass() {
    boolean parted = partedAt == window.offset();
    char c = chars[window.position++];
    if (c == '\n'
        || (c == '\r' && (window.position == window.limit || chars[window.position] != '\n'))) {
      breaks.passLineEnd();
    }
    partedAt += parted && c == ZERO_WIDTH_SPACE ? 1 : 0;
  }

  /** Tells whether a character is never part of a word. */
  private boolean isGap(char c) {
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

  /** Returns null if it only passed over punctuation. */
  private @Nullable Token token(Numbers numbers) {
    int start = window.position;
    char joint = partedAt == window.offset() ? partingMark : 0;
    if (Character.isIdeographic(chars[start]) && vocabulary.isIdeographic()) {
      return take(start + 1);
    }
    int end = runEnd(start);
    Token number =
        numbers != Numbers.NEVER && Character.isDigit(chars[start])
            ? takeNumber(end, numbers)
            : null;
    if (number != null) {
      return number;
    }
    if (vocabulary.runTogetherWidth() > 0) {
      return takeLetters(vocabulary.runTogetherWidth());
    }
    if (end - start > MAX_WORD) {
      return takePart(end, Token.Kind.TOO_LONG, joint);
    }
    Token token = end < window.limit && Punctuation.isLineEnd(chars[end]) ? takeBroken(end) : null;
    if (token != null) {
      return token;
    }
    token = take(end);
    if (token.is(Token.Kind.UNKNOWN)) {
      window.position = start;
      return takePart(end, Token.Kind.UNKNOWN, joint);
    }
    return unlessParted(token, start, end, joint);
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

  private Token take(int end) {
    Token token = peek(window.position, end);
    window.position = end;
    return token;
  }

  private Token peek(int start, int end) {
    int symbol = vocabulary.exact(window.view, start, end);
    return symbol >= 0 ? Token.word(symbol) : lookUp(text(start, end));
  }

  private Token lookUp(String word) {
    int symbol = vocabulary.respelled(word);
    return Token.lookedUp(symbol < 0 && approximates ? vocabulary.approximate(word) : symbol, word);
  }

  /** Tells whether a span is a whole word in any letter case, and not an abbreviation. */
  private boolean isWord(int start, int end) {
    return vocabulary.exact(window.view, start, end) >= 0 || whole(text(start, end)) >= 0;
  }

  private int whole(String word) {
    int symbol = vocabulary.respelled(word);
    if (symbol >= 0 || !approximates) {
      return symbol;
    }
    // A word that is listed in mixed case, or typed without its accents, is found only this way.
    symbol = vocabulary.approximate(word);
    return symbol >= 0 && LooseIndex.key(vocabulary.word(symbol)).equals(LooseIndex.key(word))
        ? symbol
        : Vocabulary.UNKNOWN;
  }

  private @Nullable Token takeNumber(int runEnd, Numbers numbers) {
    int start = window.position;
    int end = digitsEnd(start, runEnd);
    char after = end < window.limit ? chars[end] : ' ';
    boolean whole =
        end == runEnd
            || ((Punctuation.separates(after) || Character.isIdeographic(after))
                && !isWord(start, runEnd));
    boolean marked = Punctuation.endsNumber(after) && separator.indexOf(after) < 0;
    if (end - start > MAX_DIGITS
        || !whole
        || !(marked || numbers == Numbers.DUE || !isWord(start, end))) {
      return null;
    }
    window.position = marked ? end + 1 : end;
    numbering = true;
    return Token.of(Token.Kind.NUMBER, text(start, end));
  }

  private int digitsEnd(int start, int limit) {
    int end = start;
    while (end < limit && Character.isDigit(chars[end])) {
      end++;
    }
    return end;
  }

  /** Takes one word of a scheme that has no separators, where any gap means nothing. */
  private Token takeLetters(int width) {
    StringBuilder letters = new StringBuilder(width);
    while (letters.length() < width && window.ensure(1)) {
      char c = chars[window.position++];
      if (!isGap(c) && !Spelling.isInvisible(c)) {
        letters.append(c);
      }
    }
    return lookUp(letters.toString());
  }

  /** Takes a word that a hard wrap may have broken; returns null if none can have been. */
  private @Nullable Token takeBroken(int end) {
    int start = window.position;
    int restStart = end;
    while (restStart < Math.min(window.limit, end + MAX_INDENT) && isGap(chars[restStart])) {
      restStart++;
    }
    int runEnd = runEnd(restStart);
    // Digits that open a line of numbered words are a number, not the end of a word.
    int digitsEnd = digitsEnd(restStart, runEnd);
    if (digitsEnd > restStart && isNumbered(digitsEnd)) {
      return null;
    }
    for (int restEnd = runEnd; restEnd > restStart; restEnd--) {
      String typed =
          restEnd == runEnd || mayPart(restEnd) ? text(start, end) + text(restStart, restEnd) : "";
      int symbol = typed.isEmpty() ? Vocabulary.UNKNOWN : whole(typed);
      if (symbol >= 0) {
        return takeJoined(Token.word(symbol), typed, end, restStart, restEnd);
      }
    }
    return null;
  }

  /** Takes the two halves as one word, unless each can be read by itself too. */
  private Token takeJoined(Token joined, String typed, int end, int restStart, int restEnd) {
    int start = window.position;
    Token half = withoutMarks(start, end);
    LineBreaks.Choice choice =
        half.is(Token.Kind.WORD) && withoutMarks(restStart, restEnd).is(Token.Kind.WORD)
            ? breaks.choose(!(isWord(start, end) && isWord(restStart, restEnd)), typed)
            : LineBreaks.Choice.JOIN;
    if (choice == LineBreaks.Choice.PART) {
      window.position = end;
      return half;
    }
    breaks.passLineEnd();
    window.position = restEnd;
    return choice == LineBreaks.Choice.JOIN ? joined : Token.of(Token.Kind.AMBIGUOUS_BREAK, typed);
  }

  private boolean isNumbered(int digitsEnd) {
    return numbering
        || (digitsEnd < window.limit
            && Punctuation.endsNumber(chars[digitsEnd])
            && separator.indexOf(chars[digitsEnd]) < 0);
  }

  /** Looks a span up as it is, or else without the punctuation at its ends. */
  private Token withoutMarks(int start, int end) {
    Token token = peek(start, end);
    int first = start;
    int last = end;
    while (first < last && mayPart(first)) {
      first++;
    }
    while (last > first && mayPart(last - 1)) {
      last--;
    }
    return token.is(Token.Kind.WORD) || first == last ? token : peek(first, last);
  }

  /** Takes the first word out of a run that is none, parting it at punctuation the list uses. */
  private @Nullable Token takePart(int runEnd, Token.Kind failure, char joint) {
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
      Token token = mayPart(end) ? peek(start, end) : Token.END;
      if (token.is(Token.Kind.WORD)) {
        part(end, chars[end]);
        return unlessParted(token, start, end, chars[end]);
      }
    }
    if (letter > start) {
      part(letter == runEnd ? runEnd : start + 1, joint);
      return null;
    }
    window.position = firstPart;
    return Token.of(firstPart == runEnd ? failure : Token.Kind.UNKNOWN, text(start, firstPart));
  }

  private void part(int at, char mark) {
    window.position = at;
    partingMark = mark;
    partedAt = window.offset();
  }

  /** In "a-drop-down-b", the hyphens may part "drop" from "down", if both are words too. */
  private Token unlessParted(Token token, int start, int end, char mark) {
    for (int at = start + 1; token.is(Token.Kind.WORD) && mark != 0 && at < end - 1; at++) {
      if (chars[at] == mark && isWord(start, at) && isWord(at + 1, end)) {
        return Token.of(Token.Kind.AMBIGUOUS_MARK, text(start, end));
      }
    }
    return token;
  }

  private boolean mayPart(int at) {
    return (Punctuation.separates(chars[at]) && !isApostrophe(window.position, at))
        || chars[at] == ZERO_WIDTH_SPACE;
  }

  private String text(int start, int end) {
    return new String(chars, start, end - start);
  }
}
