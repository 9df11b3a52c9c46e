package dev.wordprint.text;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A short text read to its end, past any unreadable words, for diagnosis and repair.
 *
 * @param symbols {@link Vocabulary#UNKNOWN} where a word could not be read
 * @param unreadable the fault of each such word, by its index
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Phrase(Vocabulary vocabulary, int[] symbols, SortedMap<Integer, Fault> unreadable) {
  private static final int MAX_WORDS = 8192;

  /** Returns the phrase, or null if it is too long or its words cannot be counted. */
  public static @Nullable Phrase read(CharSequence text, Vocabulary vocabulary, Style style) {
    WordReader reader =
        new WordReader(
            new TextWindow(text),
            vocabulary,
            style.separator(),
            true,
            LineBreaks.usual(style, true));
    IntStream.Builder symbols = IntStream.builder();
    SortedMap<Integer, Fault> unreadable = new TreeMap<>();
    int[] batch = new int[32];
    while (true) {
      Arrays.stream(batch, 0, reader.read(batch)).forEach(symbols);
      Token stop = reader.stop();
      if (reader.count() > MAX_WORDS) {
        return null;
      }
      if (stop != null && !stop.isUnreadableWord()) {
        return stop.is(Token.Kind.END)
            ? new Phrase(vocabulary, symbols.build().toArray(), unreadable)
            : null;
      }
      if (stop != null) {
        unreadable.put((int) reader.count() - 1, reader.fault(stop));
        symbols.add(Vocabulary.UNKNOWN);
      }
    }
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
