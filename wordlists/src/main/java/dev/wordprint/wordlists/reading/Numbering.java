package dev.wordprint.wordlists.reading;

import dev.wordprint.wordlists.checks.Draft;
import dev.wordprint.wordlists.text.Printable;
import java.math.BigDecimal;

/** Checks that rows count up without a gap: from 0 or 1, or through the throws of dice. */
final class Numbering {
  private final Draft draft;
  private boolean dice;
  private long expected = -1;

  Numbering(Draft draft) {
    this.draft = draft;
  }

  void check(int line, String written) {
    String digits = written.replace("-", "");
    if (digits.indexOf('.') >= 0 || digits.indexOf(',') >= 0) {
      digits = new BigDecimal(digits.replace(',', '.')).stripTrailingZeros().toPlainString();
    }
    if (digits.indexOf('.') >= 0) {
      draft.fault(
          line, Printable.quote(written) + " is no whole number; save the rows' numbers as text");
      return;
    }
    long number = Long.parseLong(digits);
    if (expected < 0) {
      dice = digits.matches("[1-6]{2,}");
      expected = dice ? Long.parseLong("1".repeat(digits.length())) : Math.min(number, 1);
    }
    if (number != expected) {
      draft.fault(
          line,
          "the row is numbered "
              + digits
              + " where "
              + expected
              + " is due; restore the missing row or the order");
    }
    expected = dice ? nextThrow(number) : number + 1;
  }

  private static long nextThrow(long faces) {
    return faces % 10 < 6 ? faces + 1 : nextThrow(faces / 10) * 10 + 1;
  }
}
