package dev.wordprint.repair;

import dev.wordprint.text.Phrase;
import dev.wordprint.wordlists.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * One change to a phrase.
 *
 * @param position the place among the given words, from 1
 * @param given escaped and shortened; empty if a word was left out
 * @param corrected empty if the given word is one too many
 * @param isOfAnswer whether it is an answer that changes; the position is then that answer's
 */
public record Edit(int position, String given, String corrected, boolean isOfAnswer) {
  /** Turns the given words from one index up to another into the words of some symbols. */
  static Edit of(Phrase phrase, int from, int to, List<Integer> symbols) {
    List<String> given = new ArrayList<>();
    for (int i = from; i < to; i++) {
      // An abbreviation is shown as typed, since the word that it starts was never given.
      given.add(
          phrase.typed(i).equalsIgnoreCase(phrase.word(i)) ? phrase.word(i) : phrase.typed(i));
    }
    return new Edit(
        from + 1,
        Printable.shorten(String.join(" ", given)),
        symbols.stream().map(phrase.vocabulary()::word).collect(Collectors.joining(" ")),
        false);
  }

  static Edit ofAnswer(int place, String typed, String word) {
    return new Edit(place + 1, Printable.shorten(typed), word, true);
  }

  @Override
  public String toString() {
    String right = "`" + Printable.escape(corrected) + "`";
    if (isOfAnswer) {
      return "the answer for word " + position + ": `" + given + "` should be " + right;
    }
    if (given.equals(Printable.shorten(corrected)) && !given.isEmpty()) {
      String mark = given.contains("-") ? "hyphen" : "punctuation";
      return "word "
          + position
          + ": the "
          + mark
          + " in "
          + right
          + " is ambiguous, and here it is one word; put spaces between the words";
    }
    if (given.isEmpty()) {
      return "word "
          + position
          + ": "
          + (corrected.isEmpty() ? "remove this number" : right + " is missing here");
    }
    return "word "
        + position
        + ": `"
        + given
        + (corrected.isEmpty() ? "` is one too many" : "` should be " + right);
  }
}
