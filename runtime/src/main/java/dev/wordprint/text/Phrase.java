package dev.wordprint.text;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A short text read to its end, past any unreadable words, for diagnosis and repair.
 *
 * @param symbols {@link Vocabulary#UNKNOWN} where a word could not be read
 * @param typed each word as it was given, or empty if that was exactly as listed
 * @param unreadable the fault of each such word, by its index
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Phrase(
    Vocabulary vocabulary,
    int[] symbols,
    List<String> typed,
    SortedMap<Integer, Fault> unreadable) {
  private static final int MAX_WORDS = 8192;

  /** Returns the phrase, or null if it is too long or its words cannot be counted. */
  public static @Nullable Phrase read(CharSequence text, Vocabulary vocabulary, Style style) {
    return read(text, vocabulary, style, 0);
  }

  /** As {@link #read}, but digits at the start are a word, as for "two", and no word's number. */
  public static @Nullable Phrase readUnnumbered(
      CharSequence text, Vocabulary vocabulary, Style style) {
    return read(text, vocabulary, style, 1);
  }

  /**
   * The reader looks for numbers only at the first word, so telling it of one more rules them out.
   */
  private static @Nullable Phrase read(
      CharSequence text, Vocabulary vocabulary, Style style, int skipped) {
    WordReader reader =
        new WordReader(
            new TextWindow(text),
            vocabulary,
            style.separator(),
            true,
            LineBreaks.usual(style, true));
    List<Token> tokens = new ArrayList<>();
    SortedMap<Integer, Fault> unreadable = new TreeMap<>();
    for (Token token = reader.next(skipped);
        !token.is(Token.Kind.END);
        token = reader.next(skipped + (long) tokens.size())) {
      if (tokens.size() == MAX_WORDS || !(token.is(Token.Kind.WORD) || token.isUnreadableWord())) {
        return null;
      }
      if (!token.is(Token.Kind.WORD)) {
        unreadable.put(tokens.size(), token.fault(tokens.size() + 1L, vocabulary));
      }
      tokens.add(token);
    }
    return new Phrase(
        vocabulary,
        tokens.stream().mapToInt(Token::symbol).toArray(),
        tokens.stream().map(Token::typed).toList(),
        unreadable);
  }

  /** Returns the word at an index as it was given. */
  public String typed(int index) {
    return typed.get(index).isEmpty() ? word(index) : typed.get(index);
  }

  /** Returns the indexes of the unreadable words. */
  public int[] holes() {
    return unreadable.keySet().stream().mapToInt(Integer::intValue).toArray();
  }

  /** Returns the word at an index: as typed if it is unreadable, else as listed. */
  public String word(int index) {
    Fault fault = unreadable.get(index);
    return fault != null ? fault.word() : vocabulary.word(symbols[index]);
  }
}
