package dev.wordprint.wordlists.text;

import java.util.Arrays;

/** The distance from one text to many, where swapping two neighbouring letters is one edit. */
public final class EditDistance {
  private final String from;
  private final int reach;
  private final int[][] rows;

  public EditDistance(String from, int reach) {
    this.from = from;
    this.reach = reach;
    rows = new int[3][from.length() + 1];
  }

  /** Returns the distance, or one more than the reach as soon as it is known to be greater. */
  public int to(String other) {
    if (Math.abs(other.length() - from.length()) > reach) {
      return reach + 1;
    }
    Arrays.setAll(rows[0], j -> j);
    for (int i = 1; i <= other.length(); i++) {
      int[] row = rows[i % 3];
      int[] above = rows[(i - 1) % 3];
      row[0] = i;
      int least = i;
      for (int j = 1; j <= from.length(); j++) {
        int change = other.charAt(i - 1) == from.charAt(j - 1) ? 0 : 1;
        row[j] = Math.min(above[j - 1] + change, Math.min(above[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && other.charAt(i - 1) == from.charAt(j - 2)
            && other.charAt(i - 2) == from.charAt(j - 1)) {
          row[j] = Math.min(row[j], rows[(i - 2) % 3][j - 2] + 1);
        }
        least = Math.min(least, row[j]);
      }
      if (least > reach) {
        return reach + 1;
      }
    }
    return Math.min(reach + 1, rows[other.length() % 3][from.length()]);
  }
}
