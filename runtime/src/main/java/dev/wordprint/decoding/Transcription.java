package dev.wordprint.decoding;

import dev.wordprint.scheme.Scheme;
import dev.wordprint.text.Phrase;
import dev.wordprint.text.Style;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A text as the words of one list, whether or not they decode. */
public record Transcription(Scheme scheme, Phrase phrase) {
  /** Returns those with the fewest unreadable words; none if the text is too long or garbled. */
  public static List<Transcription> best(TextDecoder decoder, CharSequence text) {
    List<Transcription> best = new ArrayList<>();
    int fewest = Integer.MAX_VALUE;
    for (Scheme scheme :
        text.length() > TextDecoder.MAX_PHRASE ? List.<Scheme>of() : decoder.candidates()) {
      Phrase phrase = read(text, scheme, decoder.style());
      if (phrase != null && phrase.unreadable().size() <= fewest) {
        if (phrase.unreadable().size() < fewest) {
          best.clear();
        }
        fewest = phrase.unreadable().size();
        best.add(new Transcription(scheme, phrase));
      }
    }
    return best;
  }

  /**
   * Digits at the start are a word's number, unless the phrase has its usual length with them as a
   * word.
   */
  private static @Nullable Phrase read(CharSequence text, Scheme scheme, Style style) {
    Phrase phrase = Phrase.read(text, scheme.vocabulary(), style);
    String start = text.toString().stripLeading();
    if (start.isEmpty() || !Character.isDigit(start.charAt(0))) {
      return phrase;
    }
    Phrase unnumbered = Phrase.readUnnumbered(text, scheme.vocabulary(), style);
    return unnumbered != null && unnumbered.symbols().length == scheme.usualLength()
        ? unnumbered
        : phrase;
  }
}
