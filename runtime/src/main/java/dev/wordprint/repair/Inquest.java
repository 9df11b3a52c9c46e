package dev.wordprint.repair;

import dev.wordprint.repair.Trellis.State;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Chooses the places to ask for again: the most doubtful, or if there is a lead, those at which it
 * needs to be borne out.
 */
final class Inquest {
  private static final int MOST_ASKED = 3;

  /** So much of a lead's surprise may stay unasked, since the next search gets that far. */
  private static final double WITHIN_REACH = 9.5;

  /** A lead's word that surprises more is not shown, or it might come back as the answer. */
  private static final double UNHEARD = 5;

  /** With no more doubt than this anywhere, a word is wrong that shows no sign of it. */
  private static final double SLIGHT_DOUBT = 2.5;

  private final Trellis trellis;
  private final Answers answers;
  private final Odds odds;

  private Inquest(Trellis trellis, State start) {
    this.trellis = trellis;
    answers = trellis.utterance.answers;
    odds = new Odds(trellis, start, trellis.utterance.ranking.size());
  }

  static Optional<Doubts> of(Utterance utterance) {
    Trellis likeliest =
        utterance.inDoubt().stream().min(Comparator.comparingDouble(Trellis::cost)).orElse(null);
    State start = likeliest == null ? null : likeliest.start();
    return likeliest == null || start == null
        ? Optional.empty()
        : Optional.of(new Inquest(likeliest, start).doubts());
  }

  private Doubts doubts() {
    List<Integer> doubtful = byWeight(this::doubt);
    int[] lead =
        Leads.best(trellis, odds.total, doubt(doubtful.get(0)) < SLIGHT_DOUBT).orElse(null);
    List<Integer> asked =
        new ArrayList<>(lead == null ? doubtful.subList(0, MOST_ASKED) : bearingOut(lead));
    // The same answers would only bring the same question.
    if (asked.stream().allMatch(answers::has)) {
      asked.subList(Math.min(asked.size(), MOST_ASKED - 1), asked.size()).clear();
      doubtful.stream().filter(place -> !answers.has(place)).findFirst().ifPresent(asked::add);
    }
    int[] words = lead == null ? new Walk(0).way(trellis).words() : lead;
    List<String> reading = new ArrayList<>();
    for (int place = 0; place < words.length; place++) {
      boolean isHeard =
          lead == null ? words[place] >= 0 : odds.surprise(place, lead[place]) < UNHEARD;
      reading.add(isHeard ? trellis.utterance.phrase.vocabulary().word(words[place]) : "");
    }
    return new Doubts(reading, asked.stream().map(place -> place + 1).sorted().toList());
  }

  private List<Integer> bearingOut(int[] lead) {
    IntToDoubleFunction surprise =
        place ->
            answers.rulesOut(place, lead[place])
                ? Float.MAX_VALUE
                : odds.surprise(place, lead[place]);
    List<Integer> places = byWeight(surprise);
    int asked = 1;
    while (asked < MOST_ASKED
        && places.stream().skip(asked).mapToDouble(surprise::applyAsDouble).sum() > WITHIN_REACH) {
      asked++;
    }
    return places.subList(0, asked);
  }

  /** A place that has had a clear answer comes last, and one whose answer is like no word first. */
  private double doubt(int place) {
    Candidates answered = answers.at(place, true);
    return answered != null && answered.size() == 0
        ? Float.MAX_VALUE
        : odds.doubt(place) - (answers.isReadable(place) ? Ranking.UNRELATED : 0);
  }

  private List<Integer> byWeight(IntToDoubleFunction weight) {
    double[] weights = IntStream.range(0, trellis.length).mapToDouble(weight).toArray();
    return IntStream.range(0, trellis.length)
        .boxed()
        .sorted(Comparator.comparingDouble(place -> -weights[place]))
        .toList();
  }
}
