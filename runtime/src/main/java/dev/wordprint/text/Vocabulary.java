package dev.wordprint.text;

import dev.wordprint.LetterCase;
import dev.wordprint.wordlists.text.Spelling;
import org.jspecify.annotations.Nullable;

/** The words of a scheme. Each stands for a number, its symbol. Thread-safe. */
public interface Vocabulary {
  /** No word fits. */
  int UNKNOWN = -1;

  /** Several words fit. */
  int AMBIGUOUS = -2;

  /** Returns what the words are called in a message, as in "is not a word of …". */
  String name();

  /** Returns the word for a symbol. */
  String word(int symbol);

  /** Returns the word for a symbol as it is written out. */
  default String written(int symbol, LetterCase letterCase) {
    return Style.recase(word(symbol), letterCase);
  }

  /** Looks up a span that is spelled exactly as a word. */
  int exact(CharSequence text, int start, int end);

  /** Looks up a word in another letter case or Unicode form. */
  default int respelled(String typed) {
    String composed = Spelling.composed(typed);
    for (LetterCase letterCase : LetterCase.values()) {
      String variant = Style.recase(composed, letterCase);
      int symbol = exact(variant, 0, variant.length());
      if (symbol >= 0) {
        return symbol;
      }
    }
    return UNKNOWN;
  }

  /** Looks up a word that lacks its accents, has invisible characters or is abbreviated. */
  int approximate(String typed);

  /** Returns the symbols of the words most like the typed one, the nearest first. */
  default int[] nearest(String typed) {
    return new int[0];
  }

  /** Tells whether a character is part of some word. */
  default boolean uses(char c) {
    return false;
  }

  /** Tells whether a character is a word by itself, even when it touches another. */
  default boolean standsAlone(char c) {
    return false;
  }

  /** Returns the length of every word if the scheme writes them without separators, else 0. */
  default int runTogetherWidth() {
    return 0;
  }

  /** Tells whether capitals would make two words the same. */
  default boolean hasCaseTwins() {
    return false;
  }

  /** Tells whether the words may be ranked by their sound and endings in English. */
  default boolean mayBeEnglish() {
    return false;
  }

  /** Tells whether each word is one Chinese character. */
  default boolean isIdeographic() {
    return false;
  }

  /**
   * The fast path of decoding: takes exactly spelled ASCII words, each followed by the separator,
   * from the window until something else comes. It may always decline.
   *
   * @return the index in {@code symbols} after the last one stored
   */
  int scan(TextWindow window, byte separator, int[] symbols, int from);

  /** The fast path of encoding, if it is worth having for so many more words. */
  default @Nullable PackedWords packed(LetterCase letterCase, int words) {
    return null;
  }
}
