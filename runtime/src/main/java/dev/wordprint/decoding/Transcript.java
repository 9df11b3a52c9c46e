package dev.wordprint.decoding;

import dev.wordprint.Cid;
import dev.wordprint.CidWords;
import dev.wordprint.WordCodec;
import dev.wordprint.WordCodecs;
import dev.wordprint.lists.Bundled;
import dev.wordprint.scheme.Catalog;
import dev.wordprint.scheme.CidDigest;
import dev.wordprint.scheme.Scheme;
import dev.wordprint.text.Phrase;
import dev.wordprint.wordlists.text.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A typed phrase word by word, for showing to a person.
 *
 * @param codec over the list that the words are from
 * @param words as listed where they could be read, else as typed
 */
public record Transcript(WordCodec codec, List<String> words) {
  /** Reads the text in the codec's list or, if it detects languages, in the one that fits best. */
  public static Optional<Transcript> of(WordCodec codec, CharSequence text) {
    if (text.length() > Interpreter.MAX_PHRASE) {
      return Optional.empty();
    }
    Catalog entry = Catalog.named(codec.scheme());
    boolean detects = entry.detectsLanguage() && codec.equals(WordCodecs.named(entry.id()));
    List<WordCodec> candidates =
        detects
            ? Bundled.LANGUAGES.stream()
                .map(list -> codec.withWordlist(Bundled.table(list)))
                .toList()
            : List.of(codec);
    Transcript best = null;
    int fewest = Integer.MAX_VALUE;
    for (WordCodec candidate : candidates) {
      Scheme scheme = entry.create(candidate.wordlist().orElse(null), Catalog.DEFAULT_BASE);
      Phrase phrase = Phrase.read(text, scheme.vocabulary(), " ");
      if (phrase != null && phrase.unreadable().size() < fewest) {
        fewest = phrase.unreadable().size();
        best =
            new Transcript(
                candidate,
                IntStream.range(0, phrase.symbols().length).mapToObj(phrase::word).toList());
      }
    }
    return Optional.ofNullable(best);
  }

  /** Returns the words that a CID has in this list; none if the scheme cannot spell it. */
  public List<String> wordsOf(Cid cid) {
    try {
      List<String> right =
          CidWords.of(codec)
              .encodeToList(codec.scheme().equals("cid-digest") ? CidDigest.carrier(cid) : cid);
      return right.stream().map(Spelling::composed).toList();
    } catch (IllegalArgumentException cannotSpell) {
      return List.of();
    }
  }
}
