package dev.wordprint.repair;

import dev.wordprint.text.LooseIndex;
import dev.wordprint.text.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a person has said when asked again for some places, as words of one list. */
final class Answers {
  /** A word that is asked for by itself is said and written with more care. */
  private static final float WEIGHT = 2f;

  /** How much more than the likeliest word of an answer another may cost. */
  private static final float REACH = 7f;

  /** That an answer is nothing like its word, as when it was given under the wrong number. */
  private static final float MISTAKEN = 1.5f * Ranking.UNRELATED;

  private record Answer(String typed, int symbol, Candidates words) {}

  private final Vocabulary vocabulary;
  private final SortedMap<Integer, Answer> byPlace = new TreeMap<>();

  /** Takes them by their places from 1. */
  Answers(Map<Integer, String> typed, Vocabulary vocabulary, Ranking ranking) {
    this.vocabulary = vocabulary;
    typed.forEach((place, text) -> byPlace.put(place - 1, read(text.strip(), ranking)));
  }

  /** The answer may repeat its number, and have a space in it. */
  private Answer read(String text, Ranking ranking) {
    String word = text.replaceFirst("^\\d++[.):=\\s]++(?=.)", "");
    List<String> pieces =
        Stream.of(LooseIndex.key(word).split("[\\s.,\"`]+", -1))
            .filter(piece -> !piece.isEmpty())
            .toList();
    int symbol = vocabulary.respelled(word);
    symbol = symbol < 0 ? vocabulary.approximate(String.join("", pieces)) : symbol;
    Candidates near =
        symbol < 0
            ? ranking.near(pieces, Ranking.FAR)
            : ranking.around(symbol, String.join("", pieces));
    Candidates.Builder words = new Candidates.Builder();
    for (int i = 0; i < near.size() && near.costs()[i] <= near.least() + REACH; i++) {
      words.add(near.symbols()[i], WEIGHT * (near.costs()[i] - near.least()));
    }
    return new Answer(text, symbol, words.build());
  }

  boolean has(int place) {
    return byPlace.containsKey(place);
  }

  boolean isEmpty() {
    return byPlace.isEmpty();
  }

  /** Returns how many words a phrase needs for every answer to have a place. */
  int leastLength() {
    return byPlace.isEmpty() ? 1 : byPlace.lastKey() + 1;
  }

  /**
   * Returns the words that the answer for a place may mean, or null if there is none.
   *
   * @param binding whether to rule out that the answer is a mistake
   */
  @Nullable Candidates at(int place, boolean binding) {
    Answer answer = byPlace.get(place);
    return answer == null ? null : binding ? answer.words() : answer.words().withRest(MISTAKEN);
  }

  /** Tells whether some words are those that the answers most likely mean. */
  boolean agreeWith(int[] words) {
    return byPlace.entrySet().stream()
        .allMatch(answer -> answer.getValue().words().costOf(words[answer.getKey()]) == 0);
  }

  boolean rulesOut(int place, int symbol) {
    Answer answer = byPlace.get(place);
    return answer != null && answer.words().costOf(symbol) == Candidates.NEVER;
  }

  /** Tells whether the answer for a place is a word of the list. */
  boolean isReadable(int place) {
    Answer answer = byPlace.get(place);
    return answer != null && answer.symbol() >= 0;
  }

  /** Returns what has to change for the answers to be these words. */
  List<Edit> edits(int[] words) {
    List<Edit> edits = new ArrayList<>();
    byPlace.forEach(
        (place, answer) -> {
          if (answer.symbol() != words[place]) {
            edits.add(Edit.ofAnswer(place, answer.typed(), vocabulary.word(words[place])));
          }
        });
    return edits;
  }
}
