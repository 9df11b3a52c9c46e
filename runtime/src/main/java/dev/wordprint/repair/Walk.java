package dev.wordprint.repair;

import dev.wordprint.repair.Trellis.State;
import dev.wordprint.repair.Trellis.Step;
import java.util.ArrayList;
import java.util.List;

/**
 * Visits the readings of some trellises from the likeliest on, one narrow band of costs after
 * another. A reading is the likeliest way with a few detours, so each takes constant time.
 */
final class Walk {
  private static final float BAND = 0.7f;

  /** Many ways can spell one phrase and cost no budget, so the time needs a limit of its own. */
  private static final int MOST_WAYS = 500_000;

  private static final int MOST_DETOURS = 512;

  /** What is told of each reading. */
  interface Visitor {
    /**
     * Takes the reading that {@link #way} gives.
     *
     * @param sum what its open places must add to the check's sum
     * @param open as in {@link OpenPlaces}
     */
    void visit(Trellis trellis, float cost, long sum, int open);
  }

  private final Step[] detours = new Step[MOST_DETOURS];
  private final int[] choices = new int[MOST_DETOURS];
  private int depth;
  private int ways;
  private float low;
  private float high;
  private float limit;

  /** Readings that cost this much or more are not visited. */
  Walk(float limit) {
    this.limit = limit;
  }

  /** Lowers the limit; to 0 for the walk to end at once. */
  void stopAt(float cost) {
    limit = Math.min(limit, cost);
    high = Math.min(high, limit);
  }

  void run(List<Trellis> trellises, Visitor visitor) {
    low = Candidates.NEVER;
    trellises.forEach(trellis -> low = Math.min(low, trellis.cost()));
    for (; low < limit; low += BAND) {
      high = Math.min(limit, low + BAND);
      for (Trellis trellis : trellises) {
        State start = trellis.start();
        if (start != null && trellis.cost() < high) {
          from(start, trellis, trellis.cost(), trellis.expectedSum(), OpenPlaces.NONE, visitor);
        }
      }
    }
  }

  private void from(
      State start, Trellis trellis, float cost, long earlier, int earlierOpen, Visitor visitor) {
    if (++ways == MOST_WAYS) {
      stopAt(0);
    }
    if (cost >= low) {
      visitor.visit(trellis, cost, earlier ^ start.sum, OpenPlaces.joined(earlierOpen, start.open));
    }
    int open = earlierOpen;
    State state = start;
    for (Step first = state.first;
        first != null
            && cost + state.leastDetour < high
            && open != OpenPlaces.TOO_MANY
            && depth < MOST_DETOURS;
        first = state.first) {
      for (int i = 0; i < state.steps.size(); i++) {
        Step step = state.steps.get(i);
        for (int choice = i == 0 ? 1 : 0;
            choice < step.choices() && cost + step.detour(choice) < high;
            choice++) {
          detours[depth] = step;
          choices[depth++] = choice;
          from(
              step.to(),
              trellis,
              cost + step.detour(choice),
              earlier ^ start.sum ^ state.sum ^ trellis.share(step, choice),
              OpenPlaces.joined(open, OpenPlaces.of(step)),
              visitor);
          depth--;
        }
      }
      open = OpenPlaces.joined(open, OpenPlaces.of(first));
      state = first.to();
    }
  }

  /** Returns the reading that is being visited; outside a visit, the trellis's likeliest. */
  Way way(Trellis trellis) {
    List<Step> steps = new ArrayList<>();
    int[] words = new int[trellis.length];
    int taken = 0;
    for (State state = trellis.start(); state != null && state.first != null; ) {
      boolean turns = taken < depth && detours[taken].from() == state;
      Step step = turns ? detours[taken] : state.first;
      int choice = turns ? choices[taken++] : 0;
      if (step.kind() != Trellis.Kind.NONE) {
        words[state.place] = step.kind() == Trellis.Kind.WORD ? step.words().symbols()[choice] : -1;
      }
      steps.add(step);
      state = step.to();
    }
    return new Way(trellis, steps, words);
  }
}
