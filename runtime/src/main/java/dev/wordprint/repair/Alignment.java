package dev.wordprint.repair;

import dev.wordprint.text.Phrase;
import java.util.ArrayList;
import java.util.List;

/** Finds the fewest edits from a phrase to the right words, as long as no word has moved far. */
public final class Alignment {
  private static final int MAX_SHIFT = 32;

  private final Phrase phrase;
  private final int[] given;
  private final int[] right;
  private final int reach;

  /** By a given word, and by how far a right one lies from it, the edits from those two on. */
  private final int[][] costs;

  public Alignment(Phrase phrase, int[] right) {
    this.phrase = phrase;
    this.right = right;
    given = phrase.symbols();
    reach = Math.min(MAX_SHIFT, Math.abs(given.length - right.length) + 2);
    costs = new int[given.length][2 * reach + 1];
    for (int i = given.length - 1; i >= 0; i--) {
      for (int j = Math.min(right.length - 1, i + reach); j >= Math.max(0, i - reach); j--) {
        costs[i][j - i + reach] =
            Math.min(paired(i, j), 1 + Math.min(cost(i + 1, j), cost(i, j + 1)));
      }
    }
  }

  public List<Edit> edits() {
    List<Edit> edits = new ArrayList<>();
    int i = 0;
    int j = 0;
    while (i < given.length || j < right.length) {
      boolean both = i < given.length && j < right.length;
      if (both && paired(i, j) <= cost(i, j)) {
        if (given[i] != right[j]) {
          edits.add(Edit.of(phrase, i, i + 1, List.of(right[j])));
        }
        i++;
        j++;
      } else if (j == right.length || (both && cost(i + 1, j) <= cost(i, j + 1))) {
        edits.add(Edit.of(phrase, i, ++i, List.of()));
      } else {
        edits.add(Edit.of(phrase, i, i, List.of(right[j++])));
      }
    }
    return edits;
  }

  private int paired(int i, int j) {
    return cost(i + 1, j + 1) + (given[i] == right[j] ? 0 : 1);
  }

  private int cost(int i, int j) {
    return i == given.length || j == right.length || Math.abs(i - j) > reach
        ? given.length - i + right.length - j
        : costs[i][j - i + reach];
  }
}
