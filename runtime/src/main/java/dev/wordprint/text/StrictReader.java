package dev.wordprint.text;

import dev.wordprint.LetterCase;
import dev.wordprint.wordlists.text.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads words only as a {@link WordWriter} with the same style sets them out. */
public final class StrictReader extends SymbolReader {
  private final Style style;
  private final String separator;
  private final boolean scans;
  private int column;
  private boolean started;

  /** Whether the last thing read was a separator that only another word can follow. */
  private boolean wordIsDue;

  /** A mark that clung to the last word, and has been passed with it. */
  private @Nullable Token mark;

  public StrictReader(TextWindow window, Vocabulary vocabulary, Style style) {
    super(window, vocabulary);
    this.style = style;
    separator = style.separator();
    scans =
        style.letterCase() == LetterCase.AS_LISTED
            && style.wordsPerLine() == 0
            && (vocabulary.runTogetherWidth() > 0
                ? separator.isEmpty()
                : WordReader.suitsScan(separator));
  }

  @Override
  int scan(int[] symbols, int from) {
    if (!scans || mark != null || from == symbols.length || !window.ensure(Tokenizer.LOOKAHEAD)) {
      return from;
    }
    int end =
        vocabulary.scan(
            window, separator.isEmpty() ? 0 : (byte) separator.charAt(0), symbols, from);
    if (end > from) {
      started = true;
      wordIsDue = !separator.isEmpty();
    }
    return end;
  }

  @Override
  Token next(long before) {
    if (mark != null) {
      Token clinging = mark;
      mark = null;
      return clinging;
    }
    if (!window.ensure(Tokenizer.LOOKAHEAD)) {
      return wordIsDue ? Token.of(Token.Kind.NOT_AS_WRITTEN, separator) : Token.END;
    }
    char first = window.chars[window.position];
    if (vocabulary.standsAlone(first)) {
      // A mark clings to the word before it; only another mark can leave a separator between.
      boolean placed = !started || !wordIsDue;
      started = true;
      Token token = takeMark();
      return placed ? token : Token.of(Token.Kind.NOT_AS_WRITTEN, String.valueOf(first));
    }
    if (started && !wordIsDue && isLineFull()) {
      return Token.of(Token.Kind.NOT_AS_WRITTEN, text(wordEnd()));
    }
    started = true;
    return takeWord();
  }

  private Token takeWord() {
    int end = wordEnd();
    String typed = text(end);
    int symbol = vocabulary.exact(window.view, window.position, end);
    symbol = symbol >= 0 ? symbol : vocabulary.respelled(typed);
    if (symbol < 0 && style.letterCase() != LetterCase.AS_LISTED) {
      symbol =
          vocabulary.approximate(typed); // The only way to a word that is listed in mixed case.
    }
    window.position = end;
    if (symbol < 0) {
      return Token.of(
          typed.isEmpty() ? Token.Kind.NOT_AS_WRITTEN : Token.Kind.UNKNOWN,
          typed.isEmpty() ? text(end + 1) : typed);
    }
    column++;
    wordIsDue = false;
    boolean sound = vocabulary.written(symbol, style.letterCase()).equals(typed);
    if (end < window.limit && vocabulary.standsAlone(window.chars[end])) {
      mark = takeMark();
    } else if (end < window.limit) {
      sound &= takeJoint();
    }
    return sound ? Token.word(symbol) : Token.of(Token.Kind.NOT_AS_WRITTEN, typed);
  }

  /** A mark keeps its separator even at the end, but gives it up for a line feed that is due. */
  private Token takeMark() {
    String typed = text(window.position + 1);
    window.position++;
    boolean breaks = isLineFull() && isAt(window.position, "\n") && isWordAt(window.position + 1);
    boolean sound = breaks ? takeJoint() : take(separator);
    wordIsDue = breaks;
    return sound
        ? Token.word(vocabulary.respelled(typed))
        : Token.of(Token.Kind.NOT_AS_WRITTEN, typed);
  }

  /** Takes what comes between two words. */
  private boolean takeJoint() {
    String joint = isLineFull() ? "\n" : separator;
    column = isLineFull() ? 0 : column;
    wordIsDue = !joint.isEmpty();
    return take(joint);
  }

  private boolean take(String expected) {
    boolean found = isAt(window.position, expected);
    window.position += found ? expected.length() : 0;
    return found;
  }

  private boolean isWordAt(int at) {
    return at < window.limit
        && !Spelling.isSpace(window.chars[at])
        && !vocabulary.standsAlone(window.chars[at]);
  }

  private boolean isLineFull() {
    return style.wordsPerLine() > 0 && column == style.wordsPerLine();
  }

  private int wordEnd() {
    int width =
        separator.isEmpty() ? Math.max(1, vocabulary.runTogetherWidth()) : Tokenizer.MAX_WORD;
    int limit = Math.min(window.limit, window.position + width);
    int end = window.position;
    while (end < limit
        && !Spelling.isSpace(window.chars[end])
        && !vocabulary.standsAlone(window.chars[end])
        && (separator.isEmpty() || !isAt(end, separator))) {
      end++;
    }
    return end;
  }

  private boolean isAt(int at, String expected) {
    for (int i = 0; i < expected.length(); i++) {
      if (at + i >= window.limit || window.chars[at + i] != expected.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private String text(int end) {
    return new String(window.chars, window.position, end - window.position);
  }
}
