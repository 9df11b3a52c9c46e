package dev.wordprint.text;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;

/** Puts numbered words in the order of their numbers, so that a phrase in columns reads right. */
final class NumberedWords {
  // Results of next(), besides those of the tokenizer.
  static final int MISSING = -7;
  static final int NUMBERED_TWICE = -8;
  static final int SCATTERED = -9;

  /** The most words that can wait for one with a lower number. */
  static final int MAX_WAITING = 4096;

  private record Token(int symbol, String typed) {}

  private final Tokenizer tokenizer;
  private final Map<Long, Token> waiting = new HashMap<>();
  private final int firstNumber;
  private long due = 1;
  private long cursor;
  private long lastNumber;
  private boolean afterNumber = true;
  private boolean rowsAreNumbered;

  /** Starts after the tokenizer has found the first number. */
  NumberedWords(Tokenizer tokenizer) {
    this.tokenizer = tokenizer;
    int number = Integer.parseInt(tokenizer.typed);
    firstNumber = Math.min(number, 1);
    cursor = number - firstNumber + 1L;
    lastNumber = cursor;
  }

  int next() {
    while (!waiting.containsKey(due)) {
      int token = tokenizer.next(afterNumber ? Tokenizer.Numbers.POSSIBLE : Tokenizer.Numbers.DUE);
      boolean wordIsMissing = afterNumber && (token == Tokenizer.END || token == Tokenizer.NUMBER);

      if (wordIsMissing && !place(MISSING)) {
        return NUMBERED_TWICE;
      }
      if (token == Tokenizer.END && waiting.isEmpty()) {
        return token;
      }
      if (token == Tokenizer.END) {
        waiting.putIfAbsent(due, new Token(MISSING, ""));
      } else if (token == Tokenizer.NUMBER) {
        moveTo(Integer.parseInt(tokenizer.typed) - firstNumber + 1L);
      } else if (token == Tokenizer.TOO_LONG) {
        return token;
      } else if (!place(token)) {
        return NUMBERED_TWICE;
      }
      if (waiting.size() > MAX_WAITING) {
        return SCATTERED;
      }
    }
    Token token = requireNonNull(waiting.remove(due++));
    tokenizer.typed = token.typed();
    return token.symbol();
  }

  private void moveTo(long number) {
    // "1. a b c 2. d e f" counts rows, not words.
    rowsAreNumbered |= lastNumber == 1 && number == 2 && cursor > 2;
    if (!rowsAreNumbered || number != lastNumber + 1) {
      cursor = number;
    }
    lastNumber = number;
    afterNumber = true;
  }

  private boolean place(int symbol) {
    afterNumber = false;
    if (cursor < due || waiting.containsKey(cursor)) {
      tokenizer.typed = Long.toString(cursor + firstNumber - 1);
      return false;
    }
    waiting.put(cursor++, new Token(symbol, symbol == MISSING ? "" : tokenizer.typed));
    return true;
  }
}
