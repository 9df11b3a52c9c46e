package dev.wordprint.repair;

import dev.wordprint.text.Phrase;
import dev.wordprint.wordlists.text.Printable;

/**
 * One change to a phrase.
 *
 * @param position the place among the given words, from 1
 * @param given escaped and shortened; empty if a word was left out
 * @param corrected empty if the given word is one too many
 */
public record Edit(int position, String given, String corrected) {

  public static Edit replace(Phrase phrase, int index, int symbol) {
    String given = phrase.typed(index);
    // An abbreviation is shown as typed, since the word that it starts was never given.
    given = given.equalsIgnoreCase(phrase.word(index)) ? phrase.word(index) : given;
    return new Edit(index + 1, Printable.shorten(given), phrase.vocabulary().word(symbol));
  }

  public static Edit insert(Phrase phrase, int index, int symbol) {
    return new Edit(index + 1, "", phrase.vocabulary().word(symbol));
  }

  public static Edit remove(Phrase phrase, int index) {
    return new Edit(index + 1, Printable.shorten(phrase.word(index)), "");
  }

  @Override
  public String toString() {
    String right = "`" + Printable.escape(corrected) + "`";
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
