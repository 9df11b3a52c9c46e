package dev.wordprint.text;

import java.util.List;

/** Lays words out for reading aloud: three in a row, each with its number. */
public final class NumberedRows {
  private static final int PER_ROW = 3;

  /** From here on, the characters of the bundled lists take two columns of a terminal. */
  private static final int FIRST_WIDE = 0x2E80;

  private NumberedRows() {}

  /** Returns the rows, parted by line feeds. */
  public static String of(List<String> words) {
    int digits = Integer.toString(words.size()).length();
    int widest = words.stream().mapToInt(NumberedRows::width).max().orElse(0);
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < words.size(); i++) {
      if (i > 0) {
        rows.append(i % PER_ROW == 0 ? "\n" : " ".repeat(widest - width(words.get(i - 1)) + 2));
      }
      String number = Integer.toString(i + 1);
      rows.append(" ".repeat(digits - number.length())).append(number).append(". ");
      rows.append(words.get(i));
    }
    return rows.toString();
  }

  private static int width(String word) {
    return word.codePoints().map(c -> c < FIRST_WIDE ? 1 : 2).sum();
  }
}
