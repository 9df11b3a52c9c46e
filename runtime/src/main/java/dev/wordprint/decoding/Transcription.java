package dev.wordprint.decoding;

import dev.wordprint.scheme.Scheme;
import dev.wordprint.text.Phrase;
import java.util.ArrayList;
import java.util.List;

/** A text as the words of one list, whether or not they decode. */
public record Transcription(Scheme scheme, Phrase phrase) {
  /** Returns those with the fewest unreadable words; none if the text is too long or garbled. */
  public static List<Transcription> best(TextDecoder decoder, CharSequence text) {
    List<Transcription> best = new ArrayList<>();
    int fewest = Integer.MAX_VALUE;
    for (Scheme scheme :
        text.length() > TextDecoder.MAX_PHRASE ? List.<Scheme>of() : decoder.candidates()) {
      Phrase phrase = Phrase.read(text, scheme.vocabulary(), decoder.style());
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
}
