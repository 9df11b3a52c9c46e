package dev.wordprint.repair;

import dev.wordprint.repair.Trials.Pass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Looks further than a search may, by solving for a word or two in each reading. What passes is
 * only a lead: among so many phrases, that proves nothing.
 */
final class Leads {
  /**
   * The most readings to look at. Each may be wrong and still be borne out by the answers, as often
   * as one phrase passes by chance, so the bound on wrong repairs counts them.
   */
  private static final int MOST = 40_000;

  /** No reading is looked at that costs this much more than the likeliest. */
  private static final float REACH = 22f;

  /** A longer phrase has too many pairs of places to solve for each. */
  private static final int MOST_PAIRED = 64;

  /** A lead is followed if it is at least this likely, against all that was not looked at. */
  private static final double WORTH_FOLLOWING = 0.05;

  /** Costs have too few digits to tell a smaller share of the weight from none. */
  private static final double LEAST_UNSEEN = 1e-5;

  private final Trellis trellis;
  private final Criterion.Linear code;
  private final List<Pass> leads = new ArrayList<>();
  private double seen;
  private int readings;

  private Leads(Trellis trellis, Criterion.Linear code) {
    this.trellis = trellis;
    this.code = code;
  }

  /**
   * Returns the words of the likeliest lead, if it is worth following.
   *
   * @param total the weight of all readings, where the likeliest has 1
   * @param anyWillDo whether there is nothing better to ask about
   */
  static Optional<int[]> best(Trellis trellis, double total, boolean anyWillDo) {
    Criterion.Linear code = trellis.check.linear();
    return code == null ? Optional.empty() : new Leads(trellis, code).best(total, anyWillDo);
  }

  private Optional<int[]> best(double total, boolean anyWillDo) {
    solvePairs(new Walk(0).way(trellis).words());
    solveOpenPlaces();
    // Of what was not looked at, one part in 2^bits passes the check.
    double unseen = Math.max(total - seen, LEAST_UNSEEN * total) / (double) (1L << code.bits());
    return leads.stream()
        .filter(
            lead ->
                Math.exp(trellis.cost() - lead.cost()) >= WORTH_FOLLOWING * unseen
                    || (anyWillDo && trellis.utterance.answers.agreeWith(lead.way().words())))
        .min(Comparator.comparingDouble(Pass::cost))
        .map(lead -> lead.way().words());
  }

  /** Finds two wrong words that show no sign of it, if the likeliest reading is right otherwise. */
  private void solvePairs(int[] likeliest) {
    int length = likeliest.length;
    long[] shares = new long[length];
    long sum = code.expectedSum(length);
    for (int place = 0; place < length; place++) {
      shares[place] = code.share(length, place, Math.max(0, likeliest[place]));
      sum ^= shares[place];
    }
    for (int a = 0; a < length && length <= MOST_PAIRED; a++) {
      for (int b = a + 1; b < length; b++) {
        readings++;
        int[] solved = code.solve(length, sum ^ shares[a] ^ shares[b], new int[] {a, b});
        if (solved != null) {
          int[] words = likeliest.clone();
          words[a] = solved[0];
          words[b] = solved[1];
          add(words);
        }
      }
    }
  }

  private void add(int[] words) {
    byte[] data =
        Arrays.stream(words).allMatch(word -> word >= 0) ? trellis.check.tryDecode(words) : null;
    if (data != null) {
      Trellis only = trellis.utterance.asJust(words, trellis.terms.length());
      leads.add(new Pass(new Way(only, List.of(), words), only.cost(), data));
    }
  }

  private void solveOpenPlaces() {
    Trials trials = new Trials(trellis.utterance.ranking.size());
    Walk walk = new Walk(trellis.cost() + REACH);
    walk.run(
        List.of(trellis),
        (same, cost, sum, open) -> {
          if (open == OpenPlaces.TOO_MANY) {
            return;
          }
          seen += Math.exp(trellis.cost() - cost);
          if (trials.isNew(trellis, sum, open)) {
            float ofOnePhrase = cost + OpenPlaces.count(open) * trellis.terms.discount();
            leads.addAll(trials.of(walk, trellis, ofOnePhrase, sum, open));
            if (++readings == MOST) {
              walk.stopAt(0);
            }
          }
        });
  }
}
