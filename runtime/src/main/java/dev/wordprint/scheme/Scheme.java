package dev.wordprint.scheme;

import dev.wordprint.Cid;
import dev.wordprint.text.Phrase;
import dev.wordprint.text.Vocabulary;
import dev.wordprint.text.WordWriter;
import java.util.List;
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

  /** Returns the corrections that make a faulty phrase decode, where the scheme can find them. */
  default List<Fix> fixes(Phrase phrase) {
    return List.of();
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
