package dev.wordprint.text;

import org.jspecify.annotations.Nullable;

/** Turns text into symbols, a batch at a time. */
public abstract class SymbolReader {
  final TextWindow window;
  final Vocabulary vocabulary;
  private long count;
  private @Nullable Token stop;

  SymbolReader(TextWindow window, Vocabulary vocabulary) {
    this.window = window;
    this.vocabulary = vocabulary;
  }

  /** Takes as many clean words as the fast path can; returns the index after the last. */
  abstract int scan(int[] symbols, int from);

  /** Takes one token, after so many words. */
  abstract Token next(long before);

  /** Returns how many symbols it stored. If the array is not full, {@link #stop} tells why. */
  public final int read(int[] symbols) {
    int size = 0;
    stop = null;
    while (stop == null) {
      size = scan(symbols, size);
      if (size == symbols.length) {
        break;
      }
      Token token = next(count + size);
      if (token.is(Token.Kind.WORD)) {
        symbols[size++] = token.symbol();
      } else {
        stop = token;
      }
    }
    count += size + (stop == null || stop.is(Token.Kind.END) ? 0 : 1);
    return size;
  }

  /** Returns the token after the last batch, unless that was simply full. */
  public final @Nullable Token stop() {
    return stop;
  }

  /** Returns the number of words so far, with any that could not be read. */
  public final long count() {
    return count;
  }

  /** Explains the token that stopped the last batch. */
  public Fault fault(Token token) {
    return token.fault(count, vocabulary);
  }
}
