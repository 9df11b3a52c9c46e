package dev.wordprint.repair;

import dev.wordprint.repair.Trials.Pass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Tries the readings of a text from the likeliest, until one passes the scheme's check or the
 * budget is spent. A place that the check solves for counts as every word of the list, so the
 * budget is what bounds the chance of a wrong result.
 */
public final class Search {
  /** A second reading that passes is a rival, unless it costs this much more than the first. */
  private static final float MARGIN = 1.5f;

  /** No reading is tried that costs this much more than the likeliest. */
  private static final float REACH = 24f;

  /** Ranking takes time for each unreadable word and each word of the list. */
  private static final int MOST_COMPARISONS = 1 << 19;

  private final List<Utterance> languages;
  private final Utterance first;
  private final Trials trials;
  private final Criterion.Budget budget;
  private long spent;

  /** Takes one text as words of one or more lists, which then share the budget. */
  public Search(List<Utterance> languages) {
    this.languages = languages;
    first = languages.get(0);
    trials = new Trials(first.ranking.size());
    budget = first.check.budget(first.phrase, !first.answers.isEmpty());
  }

  /** Returns the repair, or several that fit equally well, or none. */
  public List<Fix> fixes() {
    List<Fix> fixes = asSpelled(1, budget.single());
    if (fixes.isEmpty() && isRanked()) {
      List<Trellis> heard = all(Utterance::asHeard);
      float least = heard.stream().map(Trellis::cost).reduce(Candidates.NEVER, Math::min);
      fixes =
          among(heard, Math.min(budget.likely(), budget.total() - spent), least + REACH, MARGIN);
    }
    // This leaves one check word, so likely words were the safer guess.
    if (fixes.isEmpty()
        && budget.single() > 0
        && first.check.linear() != null
        && first.lacksTwoWords()) {
      fixes = asSpelled(2, (long) first.ranking.size() * first.ranking.size() + budget.single());
    }
    return fixes;
  }

  /** Returns what to ask for again, if the text can be laid over a phrase at all. */
  public Optional<Doubts> doubts() {
    return isRanked() ? Inquest.of(first) : Optional.empty();
  }

  /**
   * Tells whether a phrase can have about as many words as the text, and all that were answered.
   */
  public boolean hasLength() {
    return first.hasLength();
  }

  private boolean isRanked() {
    long unreadable = (long) first.phrase.unreadable().size() * languages.size();
    return budget.likely() > 0
        && hasLength()
        && unreadable * first.ranking.size() <= MOST_COMPARISONS;
  }

  private List<Fix> asSpelled(int slips, long phrases) {
    return phrases == 0 || first.phrase.unreadable().size() > slips
        ? List.of()
        : among(all(Utterance::asSpelled), phrases, (slips + 1) * Lattice.SLIP, Lattice.SLIP / 2);
  }

  private List<Trellis> all(Function<Utterance, List<Trellis>> layout) {
    return languages.stream().flatMap(language -> layout.apply(language).stream()).toList();
  }

  private List<Fix> among(List<Trellis> trellises, long phrases, float limit, float margin) {
    long most = spent + phrases;
    List<Pass> passes = new ArrayList<>();
    Walk walk = new Walk(limit);
    walk.run(
        trellises,
        (trellis, cost, sum, open) -> {
          if (trials.phrases(open) > most - spent) {
            // What is left may still do for likelier readings, but not for any less likely.
            walk.stopAt(spent == most ? 0 : cost);
          } else if (trials.isNew(trellis, sum, open)) {
            spent += trials.phrases(open);
            for (Pass pass : trials.of(walk, trellis, cost, sum, open)) {
              passes.add(pass);
              walk.stopAt(cost + margin);
            }
          }
        });
    passes.sort(Comparator.comparingDouble(Pass::cost));
    List<Fix> fixes = new ArrayList<>();
    for (Pass pass : passes) {
      if (pass.cost() < passes.get(0).cost() + margin
          && fixes.stream().noneMatch(fix -> Arrays.equals(fix.data(), pass.data()))) {
        fixes.add(pass.way().fix(pass.data()));
      }
    }
    return fixes;
  }
}
