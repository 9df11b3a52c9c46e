package dev.wordprint.repair;

import java.util.Set;

/**
 * How far to trust whoever wrote the words down. One who has the right number of them is near to
 * each, and seldom writes another word of the list. One who has lost count has guessed, above all
 * at short and common words. The costs are as in {@link SlipCosts}.
 *
 * @param guessing from 0 to 1
 */
record Listener(float guessing) {
  /** A count that is off by so many words is lost. */
  private static final float LOST = 3f;

  /** That of any one word, where the listener has only marked its place. */
  private static final float BLANK = 9f;

  // A careful listener's slips cost this much more for each unit above the usual slip's cost.
  private static final float USUAL_SLIP = 5f;
  private static final float CARE = 0.4f;

  // A longer text differs more from any word, so its costs are higher by this much for each letter.
  private static final float PER_LETTER = 0.7f;
  private static final int USUAL_LETTERS = 5;
  private static final int MOST_LETTERS = 10;

  /** The words of the English list that are quickest to be heard in any sound. */
  private static final Set<String> COMMON =
      Set.of(
          ("about all also because before can have into just know like more much now off one only"
                  + " other over people that then there they thing this time very way what when"
                  + " where will you")
              .split(" "));

  static Listener whoseCountIsOffBy(int words) {
    return new Listener(Math.min(1, Math.abs(words) / LOST));
  }

  /** Returns the most that a word may cost to be named for a text of some length. */
  static float reach(int letters) {
    return Ranking.FAR + byLength(letters);
  }

  /** Returns the cost of a text's being one too many. */
  float added(String key) {
    float guessed =
        Ranking.isBlank(key) ? Ranking.FAR : Math.min(Ranking.FAR, 5 + 1.2f * key.length());
    return between(guessed + 4, guessed);
  }

  /** Returns what a given word may stand for, from what it is like. That is any word at all. */
  Candidates weighed(String key, Candidates like) {
    if (like.size() == 0 && Ranking.isBlank(key)) {
      return Candidates.any(BLANK);
    }
    float guessed = 1 + 0.5f * Math.max(0, 6 - key.length()) + (COMMON.contains(key) ? 3 : 0);
    Candidates.Builder words = new Candidates.Builder();
    for (int i = 0; i < like.size(); i++) {
      float cost = like.costs()[i];
      float careful = Math.max(cost / 2, cost + CARE * (cost - USUAL_SLIP));
      words.add(like.symbols()[i], between(careful, cost == 0 ? guessed : cost));
    }
    return words.build().withRest(Ranking.UNRELATED + between(2, byLength(key.length())));
  }

  private float between(float careful, float guessed) {
    return careful + guessing * (guessed - careful);
  }

  private static float byLength(int letters) {
    return PER_LETTER * (Math.min(MOST_LETTERS, letters) - USUAL_LETTERS);
  }
}
