package dev.wordprint.repair;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The edit distances of one given text from a meant one that grows and shrinks at its end. They are
 * in tenths of a cost, since the least of two integers takes no branch. For one thread.
 */
final class Distances {
  private static final int UNITS = 10;
  private static final int MOST = 1 << 20;
  private static final int ASCII = 128;

  private final SlipCosts slips;
  private final char[] given;
  private final int[] additions;
  private final int swap;
  private final int atTheStart;
  private final char[] meant;

  /** By the lengths of the meant text and of the given one's beginning. */
  private final int[][] rows;

  /** By a count, the least that it costs for so many of the given characters to be added. */
  private final int[] surpluses;

  /** By a meant character: its coming out as each given one, then its being dropped in two ways. */
  private final int[] @Nullable [] changes = new int[ASCII][];

  Distances(SlipCosts slips, String text, int longest) {
    this.slips = slips;
    given = text.toCharArray();
    swap = units(slips.swapped());
    atTheStart = units(slips.atTheStart());
    additions = new int[given.length];
    surpluses = new int[given.length + 1];
    meant = new char[longest + 1];
    rows = new int[longest + 1][given.length + 1];
    for (int j = 0; j < given.length; j++) {
      additions[j] =
          units(slips.added(given[j], j > 0 && given[j] == given[j - 1]))
              + (j == 0 ? atTheStart : j == given.length - 1 ? units(slips.addedAtTheEnd()) : 0);
      rows[0][j + 1] = rows[0][j] + additions[j];
    }
    int[] sorted = additions.clone();
    Arrays.sort(sorted);
    for (int j = 0; j < given.length; j++) {
      surpluses[j + 1] = surpluses[j] + sorted[j];
    }
  }

  static int units(float cost) {
    return Math.round(Math.min(cost * UNITS, MOST));
  }

  static float cost(int units) {
    return (float) units / UNITS;
  }

  /** Returns the distance of the meant text's first characters from the whole given one. */
  int whole(int length) {
    return rows[length][given.length];
  }

  /**
   * Sets the last character of the meant text, which has this length from now on.
   *
   * @return the least distance of any text that begins so, and has at most so many more characters
   */
  int extend(int length, char c, int more) {
    meant[length] = c;
    int count = given.length;
    int[] above = rows[length - 1];
    int[] row = rows[length];
    int[] change = changesOf(c);
    int drop = change[c == meant[length - 1] ? count + 1 : count];
    int cost = above[0] + drop + (length == 1 ? atTheStart : 0);
    int spare = count - more;
    int least = cost + surpluses[Math.max(0, spare)];
    row[0] = cost;
    for (int j = 0; j < count; j++) {
      cost = Math.min(Math.min(above[j] + change[j], above[j + 1] + drop), cost + additions[j]);
      if (swap < MOST && j > 0) {
        if (length > 1 && c == given[j - 1] && meant[length - 1] == given[j]) {
          cost = Math.min(cost, rows[length - 2][j - 1] + swap);
        } else if (c == given[j]) {
          // This may be the first of two that are swapped.
          least = Math.min(least, above[j - 1] + swap);
        }
      }
      row[j + 1] = cost;
      least = Math.min(least, cost + surpluses[Math.max(0, spare - j - 1)]);
    }
    return least;
  }

  private int[] changesOf(char c) {
    int[] change = c < ASCII ? changes[c] : null;
    if (change == null) {
      change = new int[given.length + 2];
      for (int j = 0; j < given.length; j++) {
        change[j] =
            c == given[j] ? 0 : units(slips.replacement(c, given[j])) + (j == 0 ? atTheStart : 0);
      }
      change[given.length] = units(slips.dropped(c, false));
      change[given.length + 1] = units(slips.dropped(c, true));
      if (c < ASCII) {
        changes[c] = change;
      }
    }
    return change;
  }
}
