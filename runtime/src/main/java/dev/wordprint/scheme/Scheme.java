package dev.wordprint.scheme;

import dev.wordprint.Cid;
import dev.wordprint.repair.Utterance;
import dev.wordprint.text.Fault;
import dev.wordprint.text.Phrase;
import dev.wordprint.text.Vocabulary;
import dev.wordprint.text.WordWriter;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One word encoding: the rule between bytes and symbols. Immutable and thread-safe. */
public interface Scheme {
  Vocabulary vocabulary();

  /** Returns what joins the words unless the user chooses otherwise. */
  default String separator() {
    return " ";
  }

  Encoder encoder(WordWriter out);

  Decoder decoder(ByteSink out);

  /** Returns a decoder that also refuses the forms which this scheme reads but never writes. */
  default Decoder strictDecoder(ByteSink out) {
    return decoder(out);
  }

  /** Returns the CID that the words for a CID decode to. */
  default Cid restored(Cid cid) {
    return cid;
  }

  /** Tells whether a phrase is so short that it is read whole, even from a stream. */
  default boolean isShort() {
    return false;
  }

  /** Returns how many words most phrases have, or 0. */
  default int usualLength() {
    return 0;
  }

  /** Tells whether no more words can be due after these, of which some may be wrong. */
  default boolean isWhole(int[] given) {
    return false;
  }

  /**
   * Readies a faulty phrase for a search, where the scheme has a check that can confirm a repair.
   *
   * @param answers what was said again, by the places from 1
   */
  default Optional<Utterance> utterance(Phrase phrase, Map<Integer, String> answers) {
    return Optional.empty();
  }

  /** Adds what only this scheme can tell about a fault that no repair explains. */
  default Fault explained(Fault fault, Phrase phrase) {
    return fault;
  }

  /** Returns the words within a line that this scheme's own tools print. */
  default Optional<String> unwrapped(String text) {
    return Optional.empty();
  }

  /** Returns why a text that is plainly of this scheme's family cannot be decoded by itself. */
  default Optional<Fault> foreign(String text) {
    return Optional.empty();
  }

  /** Decodes symbols that are all at hand; returns null if they do not decode. */
  default byte @Nullable [] tryDecode(int[] symbols) {
    ByteSink out = new ByteSink(symbols.length * 3);
    Decoder decoder = decoder(out);
    return decoder.accept(symbols, symbols.length) == null && decoder.finish() == null
        ? out.finish()
        : null;
  }
}
