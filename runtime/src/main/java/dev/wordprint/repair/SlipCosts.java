package dev.wordprint.repair;

/**
 * How unlikely it is that one text comes out as another, as a weighted edit distance. A cost is the
 * negative natural logarithm of a rough probability, so that costs add up.
 */
abstract class SlipCosts {
  private static final int ASCII = 128;

  /** The values of {@link #replaced} for ASCII, each worked out once. */
  private final float[] replacements = new float[ASCII * ASCII];

  /** Returns the cost of one character's coming out as another. Threads may race to equal ends. */
  final float replacement(char meant, char given) {
    if (meant >= ASCII || given >= ASCII) {
      return 5f;
    }
    int index = meant * ASCII + given;
    if (replacements[index] == 0) {
      replacements[index] = replaced(meant, given);
    }
    return replacements[index];
  }

  abstract float replaced(char meant, char given);

  abstract float dropped(char meant, boolean doubled);

  abstract float added(char given, boolean doubled);

  abstract float swapped();

  /** Returns what it costs more to get the first character wrong. */
  abstract float atTheStart();

  /** Returns what it costs more to add a character as the last. */
  abstract float addedAtTheEnd();

  /** Tells whether two characters are in one of the groups that spaces part. */
  static boolean isPair(String groups, char a, char b) {
    for (int at = groups.indexOf(a); at >= 0; at = groups.indexOf(a, at + 1)) {
      int end = groups.indexOf(' ', at);
      int other = groups.indexOf(b, groups.lastIndexOf(' ', at) + 1);
      if (other >= 0 && (end < 0 || other < end)) {
        return true;
      }
    }
    return false;
  }
}
