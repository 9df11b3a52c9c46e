package dev.wordprint.text;

import dev.wordprint.DecodeException.Reason;
import dev.wordprint.wordlists.text.Printable;
import java.util.List;

/**
 * Why words do not decode. Decoders return one instead of throwing, because repair and language
 * detection try a great many readings that fail.
 *
 * @param position the word's place from 1, or 0
 * @param word the word as it was given, or empty
 * @param text the cause, without the place
 * @param hasRemedy whether the text also says what to do
 */
public record Fault(
    Reason reason,
    long position,
    String word,
    String text,
    boolean hasRemedy,
    List<String> suggestions) {
  /** A fault of the phrase as a whole. */
  public static Fault of(Reason reason, String text) {
    return new Fault(reason, 0, "", text, true, List.of());
  }

  /** A fault of one word; the text continues a sentence that the word opens. */
  public static Fault at(Reason reason, long position, String word, String text) {
    return new Fault(reason, position, word, text, true, List.of());
  }

  /** A word that is not in a list. What to do depends on whether any word is near it. */
  public static Fault unknown(long position, String word, String list) {
    return new Fault(
        Reason.UNKNOWN_WORD, position, word, "is not a word of " + list, false, List.of());
  }

  public Fault with(String more, List<String> newSuggestions) {
    return new Fault(reason, position, word, text + more, true, newSuggestions);
  }

  /** Tells whether the fault is in the text of a word, and not in what the words come to. */
  public boolean isUnreadable() {
    return reason == Reason.UNKNOWN_WORD || reason == Reason.AMBIGUOUS;
  }

  public String message() {
    String place = position == 0 ? "" : "word " + position + ": ";
    return place + (word.isEmpty() ? "" : Printable.quote(word) + " ") + text;
  }
}
