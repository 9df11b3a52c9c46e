package dev.wordprint.repair;

import dev.wordprint.repair.Trellis.State;
import dev.wordprint.repair.Trellis.Step;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How likely each word is at each place, over all the readings of a trellis and without the check:
 * the forward-backward algorithm. Weights are relative to the likeliest way, so none underflows.
 */
final class Odds {
  private static final double NEGLIGIBLE = 1e-7;

  /** The weight of all readings together, where the likeliest has 1. */
  final double total;

  private final int listSize;
  private final float[][] named;
  private final double[] open;

  Odds(Trellis trellis, State start, int listSize) {
    this.listSize = listSize;
    named = new float[trellis.length][listSize];
    open = new double[trellis.length];
    List<State> states = trellis.states;
    // The record compares its arrays by identity.
    Map<Candidates, Double> spreads = new HashMap<>();
    double[] behind = new double[states.size()];
    for (State state : states) {
      behind[state.index] = state.first == null ? 1 : 0;
      for (Step step : state.steps) {
        behind[state.index] += weight(step, spreads) * behind[step.to().index];
      }
    }
    total = behind[start.index];
    double[] ahead = new double[states.size()];
    ahead[start.index] = 1 / total;
    for (int i = start.index; i >= 0; i--) {
      for (Step step : states.get(i).steps) {
        ahead[step.to().index] += ahead[i] * weight(step, spreads);
        count(step, ahead[i] * behind[step.to().index]);
      }
    }
  }

  private static double weight(Step step, Map<Candidates, Double> spreads) {
    double likeliest = Math.exp(-step.detour(0));
    return step.kind() == Trellis.Kind.WORD
        ? likeliest * spreads.computeIfAbsent(step.words(), Odds::spread)
        : likeliest;
  }

  private static double spread(Candidates words) {
    double sum = 0;
    for (float cost : words.costs()) {
      sum += Math.exp(words.costs()[0] - cost);
    }
    return sum;
  }

  private void count(Step step, double around) {
    for (int choice = 0; choice < step.choices(); choice++) {
      double chance = around * Math.exp(-step.detour(choice));
      if (chance < NEGLIGIBLE) {
        return;
      }
      if (step.kind() == Trellis.Kind.WORD) {
        named[step.from().place][step.words().symbols()[choice]] += (float) chance;
      } else if (step.kind() == Trellis.Kind.OPEN) {
        open[step.from().place] += chance;
      }
    }
  }

  /** Returns the cost of a word at a place, all else being unknown. */
  double surprise(int place, int symbol) {
    return -Math.log(named[place][symbol] + (open[place] + NEGLIGIBLE) / listSize);
  }

  /** Returns how much the word at a place is expected to surprise: its entropy. */
  double doubt(int place) {
    double unnamed = -Math.log((open[place] + NEGLIGIBLE) / listSize);
    double sum = 0;
    for (int symbol = 0; symbol < listSize; symbol++) {
      double chance = named[place][symbol] + open[place] / listSize;
      sum += chance * (named[place][symbol] == 0 ? unnamed : surprise(place, symbol));
    }
    return sum;
  }
}
