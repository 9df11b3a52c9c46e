package dev.wordprint.repair;

/**
 * How unlikely it is that one text comes out as another, as a weighted edit distance. A cost is the
 * negative natural logarithm of a rough probability, so that costs add up.
 */
abstract class SlipCosts {
  /** Typing or copying letters. */
  static final SlipCosts SPELLING =
      new SlipCosts() {
        private static final String KEYS = "qwertyuiop asdfghjkl  zxcvbnm";
        private static final int ROW = 11;

        @Override
        float replaced(char meant, char given) {
          if (EnglishSounds.isVowel(meant) && EnglishSounds.isVowel(given)) {
            return 3.6f;
          }
          int apart = Math.abs(KEYS.indexOf(meant) - KEYS.indexOf(given));
          boolean adjacent =
              KEYS.indexOf(meant) >= 0
                  && KEYS.indexOf(given) >= 0
                  && (apart == 1 || apart == ROW || apart == ROW - 1);
          return adjacent || isPair("cs ck sz dt mn gj fv bp gq", meant, given) ? 4.4f : 5.6f;
        }

        @Override
        float dropped(char meant, boolean doubled) {
          return doubled ? 1.8f : 3f;
        }

        @Override
        float added(char given, boolean doubled) {
          return doubled ? 2.8f : EnglishSounds.isVowel(given) ? 4.2f : 4.8f;
        }

        @Override
        float swapped() {
          return 2.8f;
        }
      };

  /** Hearing the sounds of {@link EnglishSounds} over a telephone. */
  static final SlipCosts HEARING =
      new SlipCosts() {
        @Override
        float replaced(char meant, char given) {
          if (isVowel(meant) && isVowel(given)) {
            boolean weak = meant == '@' || given == '@';
            return isPair("oQ UH u@ i@", meant, given)
                ? 0.9f
                : weak || isPair("iE aA eE iI oO uU uH uo QO ae eA ei", meant, given) ? 2.6f : 4.2f;
          }
          // A telephone keeps a consonant's manner and voice, and loses its place.
          if (isPair("ptk bdg fTs vDz mnN SC", meant, given)) {
            return 1.5f;
          }
          return isPair("sz TD td pb kg fv CJ SJ rR lr Ss", meant, given) ? 3f : 6f;
        }

        @Override
        float dropped(char meant, boolean doubled) {
          return doubled
              ? 1f
              : "@yh".indexOf(meant) >= 0 ? 2.2f : "Ttdrwlp".indexOf(meant) >= 0 ? 3.8f : 5f;
        }

        @Override
        float added(char given, boolean doubled) {
          return dropped(given, doubled);
        }

        @Override
        float swapped() {
          return 5f;
        }

        private boolean isVowel(char sound) {
          return EnglishSounds.VOWELS.indexOf(sound) >= 0;
        }
      };

  private static final int ASCII = 128;

  /** The values of the methods below for ASCII, which the distance needs millions of times. */
  private final float[] replacements = new float[ASCII * ASCII];

  private final float[] drops = new float[2 * ASCII];

  SlipCosts() {
    for (char meant = '@'; meant <= 'z'; meant++) {
      for (char given = '@'; given <= 'z'; given++) {
        replacements[meant * ASCII + given] = replaced(meant, given);
      }
      drops[2 * meant] = dropped(meant, false);
      drops[2 * meant + 1] = dropped(meant, true);
    }
  }

  abstract float replaced(char meant, char given);

  abstract float dropped(char meant, boolean doubled);

  abstract float added(char given, boolean doubled);

  abstract float swapped();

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

  /** Returns what measures many texts against one that was given. For one thread. */
  Measure from(String given) {
    return new Measure(given);
  }

  /** The distances from one given text. */
  final class Measure {
    private final char[] given;
    private final float[] additions;
    private final float[][] rows;

    private Measure(String text) {
      given = text.toCharArray();
      additions = new float[given.length];
      for (int j = 0; j < given.length; j++) {
        additions[j] = added(given[j], j > 0 && given[j] == given[j - 1]);
      }
      rows = new float[3][given.length + 1];
    }

    /** Returns the cost, or infinity as soon as it is known to pass the limit. */
    float to(String meant, float limit) {
      if (Math.abs(meant.length() - given.length) * 2.5f > limit) {
        return Float.POSITIVE_INFINITY;
      }
      rows[0][0] = 0;
      for (int j = 0; j < given.length; j++) {
        rows[0][j + 1] = rows[0][j] + additions[j];
      }
      float leastAbove = 0;
      for (int i = 0; i < meant.length(); i++) {
        float least = fillRow(meant, i);
        // A swap reaches back two rows.
        if (least > limit && leastAbove + swapped() > limit) {
          return Float.POSITIVE_INFINITY;
        }
        leastAbove = least;
      }
      return rows[meant.length() % 3][given.length];
    }

    private float fillRow(String meant, int i) {
      char c = meant.charAt(i);
      char before = i > 0 ? meant.charAt(i - 1) : 0;
      float[] above = rows[i % 3];
      float[] row = rows[(i + 1) % 3];
      float drop = isTabled(c) ? drops[2 * c + (c == before ? 1 : 0)] : dropped(c, c == before);
      float least = above[0] + drop;
      row[0] = least;
      for (int j = 0; j < given.length; j++) {
        char g = given[j];
        float kept =
            above[j] + (c == g ? 0 : isTabled(c) && isTabled(g) ? replacements[c * ASCII + g] : 5f);
        float other = lesser(above[j + 1] + drop, row[j] + additions[j]);
        float cost = lesser(kept, other);
        if (before == g && j > 0 && c == given[j - 1]) {
          cost = lesser(cost, rows[(i + 2) % 3][j - 1] + swapped());
        }
        row[j + 1] = cost;
        least = lesser(least, cost);
      }
      return least;
    }
  }

  /** Math.min minds NaN and the sign of zero, and is several times slower. */
  private static float lesser(float a, float b) {
    return a < b ? a : b;
  }

  private static boolean isTabled(char c) {
    return c >= '@' && c <= 'z';
  }
}
