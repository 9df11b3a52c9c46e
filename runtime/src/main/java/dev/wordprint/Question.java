package dev.wordprint;

import dev.wordprint.repair.Doubts;
import dev.wordprint.text.NumberedRows;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Which words of a {@code cid} phrase to ask for again, where a repair is not enough. It rests on
 * the phrase alone. Immutable and thread-safe.
 *
 * <pre>{@code
 * Map<Integer, String> answers = new HashMap<>();
 * while (true) {
 *   try {
 *     return CidWords.english().repair(heard, answers).value();
 *   } catch (DecodeException e) {
 *     Question question = e.question().orElseThrow(() -> e);   // "ask again for words 4, 11, 19"
 *     question.places().forEach(place -> answers.put(place, askTheSpeakerFor(place)));
 *   }
 * }
 * }</pre>
 */
public final class Question implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The likeliest words. */
  private final String[] reading;

  /** What to ask for. */
  private final int[] places;

  Question(Doubts doubts) {
    reading = doubts.reading().toArray(new String[0]);
    places = doubts.places().stream().mapToInt(Integer::intValue).toArray();
  }

  /**
   * {@return the reading so far: the likeliest word for each place, or an empty string if nothing
   * points to one} Nothing has confirmed these words.
   */
  public List<String> reading() {
    return List.of(reading);
  }

  /**
   * {@return the one to three places to ask for, in order} They count the speaker's words from 1,
   * as {@link #reading} has them, and not the words of the text.
   */
  public List<Integer> places() {
    return Arrays.stream(places).boxed().toList();
  }

  /** {@return the reading in numbered rows of three, with the places to ask for in brackets} */
  public String rows() {
    List<String> words = new ArrayList<>(reading());
    words.replaceAll(word -> word.isEmpty() ? "?" : word);
    places().forEach(place -> words.set(place - 1, "[" + words.get(place - 1) + "]"));
    return NumberedRows.of(words);
  }

  /** {@return a line such as "ask again for words 4, 11, 19"} */
  @Override
  public String toString() {
    return places().stream()
        .map(String::valueOf)
        .collect(Collectors.joining(", ", "ask again for words ", ""));
  }
}
