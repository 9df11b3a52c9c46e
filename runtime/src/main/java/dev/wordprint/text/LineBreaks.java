package dev.wordprint.text;

import org.jspecify.annotations.Nullable;

/**
 * Decides, for one reading of a text, the line ends that may lie inside a word or between two, as
 * in "loo" and "per". A scheme with a check can try a reading; one without must not guess.
 */
public final class LineBreaks {
  /** What to make of a doubtful line end. */
  enum Choice {
    JOIN,
    PART,
    REFUSE
  }

  private final Style style;
  private final boolean checked;
  private final boolean refuses;

  /** Bit i turns the i-th doubtful line end from its likelier reading to the other. */
  private final long turned;

  private int doubts;
  private long words;
  private long lines;
  private long position;

  /** The number of words before the first line end that the codec would not have written. */
  private long irregularAt = -1;

  /** The first doubt that was settled because the codec itself ends a line there. */
  private @Nullable Token excused;

  private LineBreaks(Style style, boolean checked, boolean refuses, long turned) {
    this.style = style;
    this.checked = checked;
    this.refuses = refuses;
    this.turned = turned;
  }

  /** Takes the likelier reading where a check will confirm it, and else refuses. */
  public static LineBreaks usual(Style style, boolean checked) {
    return new LineBreaks(style, checked, !checked, 0);
  }

  /** Takes the likelier reading of each doubtful line end, but for those whose bit is set. */
  public static LineBreaks turning(Style style, boolean checked, long turned) {
    return new LineBreaks(style, checked, false, turned);
  }

  /** Returns how many doubtful line ends the reading has met. */
  public int doubts() {
    return doubts;
  }

  boolean isChecked() {
    return checked;
  }

  long lines() {
    return lines;
  }

  /** Returns the place of the word at the first doubtful line end. */
  long position() {
    return position;
  }

  /** Notes how many words precede what is read next. */
  void at(long wordsBefore) {
    words = wordsBefore;
  }

  void passLineEnd() {
    lines++;
    if (irregularAt < 0 && words != lines * style.wordsPerLine()) {
      irregularAt = words;
    }
  }

  /** Decides a line end that may lie inside the given word. */
  Choice choose(boolean joinedIsLikelier, String typed) {
    if (style.separator().chars().anyMatch(c -> Punctuation.isLineEnd((char) c))) {
      return Choice.PART;
    }
    position = position == 0 ? words + 1 : position;
    if (irregularAt < 0 && words + 1 == (lines + 1) * style.wordsPerLine()) {
      excused = excused == null ? Token.of(Token.Kind.AMBIGUOUS_BREAK, typed) : excused;
      return Choice.PART;
    }
    boolean turns = doubts < Long.SIZE && (turned >>> doubts & 1) != 0;
    doubts = Math.min(doubts + 1, Long.SIZE);
    if (refuses) {
      return Choice.REFUSE;
    }
    return joinedIsLikelier != turns ? Choice.JOIN : Choice.PART;
  }

  /** Returns the end, or the excused doubt if the lines turned out not to be the codec's own. */
  Token end() {
    boolean regular =
        irregularAt < 0 ? words <= (lines + 1) * style.wordsPerLine() : irregularAt == words;
    return excused == null || regular || checked ? Token.END : excused;
  }
}
