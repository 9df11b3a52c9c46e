package dev.wordprint.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A short text read to its end, past any unreadable words, for diagnosis and repair.
 *
 * @param symbols negative where a word could not be read
 * @param unreadable the fault of each such word, in order
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Phrase(Vocabulary vocabulary, int[] symbols, List<Fault> unreadable) {
  private static final int MAX_WORDS = 8192;

  /** Returns the phrase, or null if it is too long or its words cannot be counted. */
  public static @Nullable Phrase read(CharSequence text, Vocabulary vocabulary, String separator) {
    WordReader reader = new WordReader(new TextWindow(text), vocabulary, separator, true);
    IntStream.Builder symbols = IntStream.builder();
    List<Fault> unreadable = new ArrayList<>();
    int[] batch = new int[32];
    for (int count = reader.read(batch); count > 0; count = reader.read(batch)) {
      int last = batch[count - 1];
      if (reader.count() > MAX_WORDS || (last < 0 && !WordReader.isUnreadableWord(last))) {
        return null;
      }
      if (last < 0) {
        unreadable.add(reader.fault(last));
      }
      Arrays.stream(batch, 0, count).forEach(symbols);
    }
    return new Phrase(vocabulary, symbols.build().toArray(), unreadable);
  }

  /** Returns the indexes of the unreadable words. */
  public int[] holes() {
    return unreadable.stream().mapToInt(fault -> (int) fault.position() - 1).toArray();
  }

  /** Returns the word at an index: as typed if it is unreadable, else as listed. */
  public String word(int index) {
    for (Fault fault : unreadable) {
      if (fault.position() == index + 1L) {
        return fault.word();
      }
    }
    return vocabulary.word(symbols[index]);
  }
}
