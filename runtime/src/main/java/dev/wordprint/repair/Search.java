package dev.wordprint.repair;

import dev.wordprint.text.Phrase;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tries a phrase's candidate words in every combination, from the likeliest, until one passes the
 * scheme's check or the budget is spent. The budget is what bounds the chance of a wrong result.
 */
public final class Search {
  /** The cost of taking a phrase to have an unusual length. */
  private static final float UNUSUAL_LENGTH = 6f;

  /**
   * An arrangement, with its open places in the order of how little their second word costs more.
   */
  private static final class Layout {
    final List<Slot> slots;
    final Candidates[] candidates;
    final int[] open;

    Layout(List<Slot> slots, Candidates[] candidates) {
      this.slots = slots;
      this.candidates = candidates;
      open =
          IntStream.range(0, candidates.length)
              .filter(place -> candidates[place].size() > 1)
              .boxed()
              .sorted(
                  Comparator.comparingDouble(
                      place -> candidates[place].costs()[1] - candidates[place].costs()[0]))
              .mapToInt(Integer::intValue)
              .toArray();
    }
  }

  /**
   * A combination: that of its parent, with one more open place taking a later candidate.
   *
   * @param step the index of that place among the open ones, or -1 where all take their first
   */
  private record Choice(
      float cost, long sum, Layout layout, int step, int rank, @Nullable Choice parent)
      implements Comparable<Choice> {
    @Override
    public int compareTo(Choice other) {
      return cost < other.cost ? -1 : cost > other.cost ? 1 : 0;
    }
  }

  private final Check check;
  private final Arrangements arrangements;
  private final PriorityQueue<Choice> waiting = new PriorityQueue<>();

  private Search(Check check, Arrangements arrangements) {
    this.check = check;
    this.arrangements = arrangements;
  }

  /** Searches among phrases of a usual length, and of the given one. */
  public static Optional<Fix> ofLength(
      Phrase phrase, Ranking ranking, Check check, int usualLength, int budget) {
    int count = phrase.symbols().length;
    Search search = new Search(check, new Arrangements(phrase, ranking, count));
    search.arrangements.giving(usualLength).forEach(search::start);
    if (count != usualLength && count > 0) {
      search.start(search.arrangements.oneForOne(UNUSUAL_LENGTH));
    }
    return search.run(budget);
  }

  /** Searches among phrases of any length, and leaves readable words among the last few alone. */
  public static Optional<Fix> ofAnyLength(
      Phrase phrase, Ranking ranking, Check check, int lastFixed, int budget) {
    Search search =
        new Search(check, new Arrangements(phrase, ranking, phrase.symbols().length - lastFixed));
    search.arrangements.giving(0).forEach(search::start);
    return search.run(budget);
  }

  private void start(Arrangements.Arrangement arrangement) {
    Candidates[] all = new Candidates[arrangement.slots().size()];
    float cost = arrangement.cost();
    long sum = check.expectedSum(all.length);
    for (int place = 0; place < all.length; place++) {
      IntPredicate allowed = check.allowed(all.length, place);
      Candidates candidates = arrangement.slots().get(place).candidates();
      all[place] = allowed == null ? candidates : candidates.keeping(allowed);
      if (all[place].size() == 0) {
        return;
      }
      cost += all[place].costs()[0];
      sum ^= check.share(all.length, place, all[place].symbols()[0]);
    }
    waiting.add(new Choice(cost, sum, new Layout(arrangement.slots(), all), -1, 0, null));
  }

  private Optional<Fix> run(int budget) {
    for (int tried = 0; tried < budget && !waiting.isEmpty(); tried++) {
      Choice choice = waiting.remove();
      if (choice.sum() == 0) {
        int[] words = words(choice);
        byte[] data = check.tryDecode(words);
        List<Edit> edits =
            data == null ? List.of() : arrangements.edits(choice.layout().slots, words);
        if (data != null && !edits.isEmpty()) {
          return Optional.of(new Fix(data, edits, true));
        }
      }
      // These three reach every combination once, and none is likelier than this one.
      offer(choice, choice.step() + 1, 1);
      if (choice.parent() != null) {
        offer(choice.parent(), choice.step(), choice.rank() + 1);
        if (choice.rank() == 1) {
          offer(choice.parent(), choice.step() + 1, 1);
        }
      }
    }
    return Optional.empty();
  }

  private void offer(Choice parent, int step, int rank) {
    Layout layout = parent.layout();
    if (step < layout.open.length && rank < layout.candidates[layout.open[step]].size()) {
      int place = layout.open[step];
      int length = layout.candidates.length;
      Candidates words = layout.candidates[place];
      long change =
          check.share(length, place, words.symbols()[0])
              ^ check.share(length, place, words.symbols()[rank]);
      waiting.add(
          new Choice(
              parent.cost() + words.costs()[rank] - words.costs()[0],
              parent.sum() ^ change,
              layout,
              step,
              rank,
              parent));
    }
  }

  private static int[] words(Choice last) {
    Layout layout = last.layout();
    int[] words = new int[layout.candidates.length];
    Arrays.setAll(words, place -> layout.candidates[place].symbols()[0]);
    for (Choice choice = last; choice.parent() != null; choice = choice.parent()) {
      int place = layout.open[choice.step()];
      words[place] = layout.candidates[place].symbols()[choice.rank()];
    }
    return words;
  }
}
