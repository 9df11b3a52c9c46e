package dev.wordprint.text;

import org.jspecify.annotations.Nullable;

/** Reads words as people type them: clean stretches by the fast path, the rest word by word. */
public final class WordReader extends SymbolReader {
  private final Tokenizer tokenizer;
  private final LineBreaks breaks;
  private final boolean distrustsUnnumbered;
  private @Nullable NumberedWords numbered;
  private byte separator;

  /**
   * Starts reading.
   *
   * @param separator the one that the codec writes; others are read too
   * @param approximates whether to accept abbreviations and missing accents
   */
  public WordReader(
      TextWindow window,
      Vocabulary vocabulary,
      String separator,
      boolean approximates,
      LineBreaks breaks) {
    super(window, vocabulary);
    this.breaks = breaks;
    distrustsUnnumbered = !breaks.isChecked();
    tokenizer = new Tokenizer(window, vocabulary, separator, approximates, breaks);
    this.separator = suitsScan(separator) ? (byte) separator.charAt(0) : (byte) ' ';
  }

  /** A line end is left to the tokenizer, because it may lie inside a word. */
  static boolean suitsScan(String separator) {
    return separator.length() == 1
        && separator.charAt(0) < 0x7F
        && !Punctuation.isLineEnd(separator.charAt(0));
  }

  @Override
  int scan(int[] symbols, int from) {
    return numbered == null && from < symbols.length && window.ensure(Tokenizer.LOOKAHEAD)
        ? vocabulary.scan(window, separator, symbols, from)
        : from;
  }

  @Override
  Token next(long before) {
    breaks.at(before);
    if (numbered != null) {
      return numbered.next();
    }
    Token token =
        tokenizer.next(before == 0 ? Tokenizer.Numbers.POSSIBLE : Tokenizer.Numbers.NEVER);
    if (token.is(Token.Kind.NUMBER)) {
      numbered = new NumberedWords(tokenizer, token, distrustsUnnumbered);
      return numbered.next();
    }
    if (token.is(Token.Kind.END)) {
      return breaks.end();
    }
    breaks.at(before + 1);
    // The fast path then expects the separator that this text uses.
    char gap = tokenizer.skipGap();
    separator = gap == ' ' || gap == '-' ? (byte) gap : separator;
    return token;
  }

  @Override
  public Fault fault(Token token) {
    if (token.is(Token.Kind.UNNUMBERED) && numbered != null) {
      return token.fault(numbered.firstUnnumbered(), vocabulary);
    }
    return token.is(Token.Kind.AMBIGUOUS_BREAK)
        ? token.fault(breaks.position(), vocabulary)
        : super.fault(token);
  }
}
