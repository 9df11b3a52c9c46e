package dev.wordprint.text;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;

/** Puts numbered words in the order of their numbers, so that a phrase in columns reads right. */
final class NumberedWords {
  /** The most words that can wait for one with a lower number. */
  static final int MAX_WAITING = 4096;

  private static final Token MISSING = Token.of(Token.Kind.MISSING, "");

  private final Tokenizer tokenizer;
  private final boolean distrustsUnnumbered;
  private final Map<Long, Token> waiting = new HashMap<>();
  private final int firstNumber;
  private long due = 1;
  private long cursor;
  private long lastNumber;
  private boolean rowsAreNumbered;

  /** The words since the last number, the most after any earlier one, and the line of the last. */
  private long group;

  private long longestGroup;
  private long line;

  /** The place of the first word that no number accounts for, or 0. */
  private long unnumbered;

  /**
   * Starts after the first number.
   *
   * @param distrustsUnnumbered whether words that run on past the numbers are a fault, as they must
   *     be where no checksum would tell a phrase from the line that follows it
   */
  NumberedWords(Tokenizer tokenizer, Token first, boolean distrustsUnnumbered) {
    this.tokenizer = tokenizer;
    this.distrustsUnnumbered = distrustsUnnumbered;
    int number = Integer.parseInt(first.typed());
    firstNumber = Math.min(number, 1);
    cursor = number - firstNumber + 1L;
    lastNumber = cursor;
  }

  Token next() {
    while (!waiting.containsKey(due)) {
      Token token = tokenizer.next(group == 0 ? Tokenizer.Numbers.POSSIBLE : Tokenizer.Numbers.DUE);
      boolean endsGroup = token.is(Token.Kind.END) || token.is(Token.Kind.NUMBER);
      if ((group == 0 || !endsGroup) && !place(endsGroup ? MISSING : token)) {
        return Token.of(Token.Kind.NUMBERED_TWICE, Long.toString(cursor + firstNumber - 1));
      }
      if (token.is(Token.Kind.END) && waiting.isEmpty()) {
        return unnumbered > 0 && distrustsUnnumbered ? Token.of(Token.Kind.UNNUMBERED, "") : token;
      }
      if (token.is(Token.Kind.END)) {
        waiting.putIfAbsent(due, MISSING);
      } else if (token.is(Token.Kind.NUMBER)) {
        moveTo(Integer.parseInt(token.typed()) - firstNumber + 1L);
      } else if (token.is(Token.Kind.TOO_LONG)) {
        return token;
      }
      if (waiting.size() > MAX_WAITING) {
        return Token.of(Token.Kind.SCATTERED, "");
      }
    }
    return requireNonNull(waiting.remove(due++));
  }

  long firstUnnumbered() {
    return unnumbered;
  }

  private void moveTo(long number) {
    // "1. a b c 2. d e f" counts rows, not words.
    rowsAreNumbered |= lastNumber == 1 && number == 2 && cursor > 2;
    if (!rowsAreNumbered || number != lastNumber + 1) {
      // A number that goes on from the last word vouches for those before it.
      unnumbered = number == cursor ? 0 : unnumbered;
      cursor = number;
    }
    lastNumber = number;
    longestGroup = Math.max(longestGroup, group);
    group = 0;
  }

  private boolean place(Token token) {
    boolean runsOn = group > 0 && (tokenizer.lines() > line || group == longestGroup);
    unnumbered = runsOn && unnumbered == 0 ? cursor : unnumbered;
    line = tokenizer.lines();
    group++;
    if (cursor < due || waiting.containsKey(cursor)) {
      return false;
    }
    waiting.put(cursor++, token);
    return true;
  }
}
