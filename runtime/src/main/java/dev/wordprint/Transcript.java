package dev.wordprint;

import dev.wordprint.decoding.TextDecoder;
import dev.wordprint.decoding.Transcription;
import dev.wordprint.repair.Alignment;
import dev.wordprint.text.ListVocabulary;
import dev.wordprint.text.Phrase;
import dev.wordprint.text.Style;
import dev.wordprint.wordlists.BadInputException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A typed phrase word by word, for showing to a person. Get one from {@link WordCodec#transcribe}.
 * Immutable and thread-safe.
 */
public final class Transcript {
  private final WordCodec codec;
  private final Phrase phrase;
  private final boolean isWhole;

  private Transcript(WordCodec codec, Transcription reading) {
    this.codec = codec;
    phrase = reading.phrase();
    isWhole = reading.scheme().isWhole(phrase.symbols());
  }

  static Optional<Transcript> of(WordCodec codec, TextDecoder decoder, String text) {
    return Transcription.best(decoder, decoder.phraseWithin(text)).stream()
        .findFirst()
        .map(
            best ->
                new Transcript(
                    decoder.candidates().size() == 1
                        ? codec
                        : codec.withWordlist(((ListVocabulary) best.scheme().vocabulary()).table()),
                    best));
  }

  /** {@return the codec over the list that the words are from} */
  public WordCodec codec() {
    return codec;
  }

  /**
   * {@return the words: as listed where they could be read, else as typed, and so not safe to
   * print}
   */
  public List<String> words() {
    return IntStream.range(0, phrase.symbols().length).mapToObj(phrase::word).toList();
  }

  /** {@return the places, counted from 1, of the words that could not be read} */
  public List<Integer> unreadable() {
    return phrase.unreadable().keySet().stream().map(index -> index + 1).toList();
  }

  /**
   * {@return whether no more words are due, right or wrong as these may be} Only a {@code cid}
   * phrase tells its own length, so for other schemes it is never so.
   */
  public boolean isWhole() {
    return isWhole;
  }

  /**
   * {@return the fewest changes that turn these words into those of some bytes}
   *
   * @param data the bytes that were meant
   * @throws IllegalArgumentException if the scheme cannot spell them
   */
  public List<Repair.Change> changesTo(byte[] data) {
    Phrase right =
        Phrase.read(String.join(" ", codec.encodeToList(data)), phrase.vocabulary(), Style.PLAIN);
    if (right == null) {
      throw new BadInputException("the bytes have too many words to compare; give fewer");
    }
    return new Alignment(phrase, right.symbols()).edits().stream().map(Repair.Change::new).toList();
  }
}
