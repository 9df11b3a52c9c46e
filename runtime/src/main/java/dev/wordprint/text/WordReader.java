package dev.wordprint.text;

import dev.wordprint.DecodeException.Reason;
import org.jspecify.annotations.Nullable;

/**
 * Turns text into symbols: clean stretches by the vocabulary's fast path, the rest word by word.
 */
public final class WordReader {
  private final TextWindow window;
  private final Vocabulary vocabulary;
  private final Tokenizer tokenizer;
  private @Nullable NumberedWords numbered;
  private byte separator;
  private long count;

  /**
   * Starts reading.
   *
   * @param separator the one that the codec writes; others are read too
   * @param approximates whether to accept abbreviations and missing accents
   */
  public WordReader(
      TextWindow window, Vocabulary vocabulary, String separator, boolean approximates) {
    this.window = window;
    this.vocabulary = vocabulary;
    this.tokenizer = new Tokenizer(window, vocabulary, separator, approximates);
    this.separator =
        separator.length() == 1 && suitsScan(separator.charAt(0))
            ? (byte) separator.charAt(0)
            : (byte) ' ';
  }

  /**
   * Fills the array and returns the number of symbols, 0 at the end. A negative symbol is always
   * the last of its batch; {@link #fault} explains it.
   */
  public int read(int[] symbols) {
    int size = 0;
    while (size < symbols.length) {
      if (numbered == null && window.ensure(Tokenizer.LOOKAHEAD)) {
        size = vocabulary.scan(window, separator, symbols, size);
      }
      int symbol = size < symbols.length ? next(count + size == 0) : Tokenizer.END;
      if (symbol == Tokenizer.END) {
        break;
      }
      symbols[size++] = symbol;
      if (symbol < 0) {
        break;
      }
    }
    count += size;
    return size;
  }

  /** Returns the number of words read so far. */
  public long count() {
    return count;
  }

  /** Explains the negative symbol that ended the last batch. */
  public Fault fault(int symbol) {
    String typed = tokenizer.typed;
    return switch (symbol) {
      case Vocabulary.UNKNOWN ->
          Fault.at(Reason.UNKNOWN_WORD, count, typed, "is not a word of " + vocabulary.name());
      case Vocabulary.AMBIGUOUS ->
          Fault.at(
              Reason.AMBIGUOUS,
              count,
              typed,
              "can be read in more than one way; write each word in full, with its accents and a"
                  + " space after it");
      case Tokenizer.TOO_LONG ->
          Fault.at(
              Reason.LIMIT,
              count,
              typed,
              "is longer than any word can be, "
                  + Tokenizer.MAX_WORD
                  + " characters; check that the input is words");
      case NumberedWords.MISSING ->
          Fault.at(Reason.LENGTH, count, "", "no word has this number; add it");
      case NumberedWords.NUMBERED_TWICE ->
          Fault.at(
              Reason.FORMAT,
              count,
              "",
              "two words have the number " + typed + "; correct or remove the numbers");
      default ->
          Fault.at(
              Reason.LIMIT,
              count,
              "",
              "more than "
                  + NumberedWords.MAX_WAITING
                  + " words with higher numbers come before it; put them in order");
    };
  }

  /** Tells whether a negative symbol stands for exactly one word, so that reading can go on. */
  public static boolean isUnreadableWord(int symbol) {
    return symbol == Vocabulary.UNKNOWN
        || symbol == Vocabulary.AMBIGUOUS
        || symbol == NumberedWords.MISSING;
  }

  private int next(boolean first) {
    if (numbered != null) {
      return numbered.next();
    }
    int symbol = tokenizer.next(first ? Tokenizer.Numbers.POSSIBLE : Tokenizer.Numbers.NEVER);
    if (symbol == Tokenizer.NUMBER) {
      numbered = new NumberedWords(tokenizer);
      return numbered.next();
    }
    skipGap();
    return symbol;
  }

  /** Steps to the next word, and lets the fast path expect the separator that this text uses. */
  private void skipGap() {
    int start = window.position;
    while (window.position < window.limit
        && tokenizer.isGap(window.chars[window.position])
        && !vocabulary.standsAlone(window.chars[window.position])) {
      window.position++;
    }
    if (window.position == start + 1
        && (window.chars[start] == ' ' || window.chars[start] == '-')) {
      separator = (byte) window.chars[start];
    }
  }

  /** A line end is left to the tokenizer, because it may lie inside a word. */
  private static boolean suitsScan(char c) {
    return c < 0x7F && !Punctuation.isLineEnd(c);
  }
}
