package dev.wordprint.scheme;

import dev.wordprint.repair.Criterion;
import dev.wordprint.text.Phrase;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a search goes by in a scheme that ends in a CRC-32. It has to decode each phrase that it
 * tries, so its budgets bound the time as well as the chance of a wrong result.
 *
 * @param keptWords how many words at the end hold nothing but the CRC
 */
record CrcCriterion(Scheme scheme, int listSize, int keptWords) implements Criterion {
  // The most phrases with one slip, and the most words of all those together.
  private static final long MOST_SINGLE = 1L << 21;
  private static final long MOST_SINGLE_WORK = 1L << 26;

  // The same for phrases that are found by spelling and sound, and the most words of one.
  private static final int MOST_LIKELY = 40_000;
  private static final int MOST_LIKELY_WORK = 1 << 22;
  private static final int MOST_LIKELY_WORDS = 256;

  @Override
  public byte @Nullable [] tryDecode(int[] words) {
    return scheme.tryDecode(words);
  }

  /** Only the words themselves suggest another length; each one more would add wrong repairs. */
  @Override
  public List<Length> lengths(int[] given, int counted) {
    return IntStream.of(given.length, counted, (given.length + counted) / 2)
        .distinct()
        .mapToObj(words -> new Length(words, 0))
        .toList();
  }

  @Override
  public Budget budget(Phrase phrase, boolean hasAnswers) {
    int words = Math.max(1, phrase.symbols().length);
    long solved = (long) (phrase.unreadable().isEmpty() ? words : 1) * listSize;
    // Besides those: the words as they are, and with each pair swapped.
    long single = solved > MOST_SINGLE || solved * words > MOST_SINGLE_WORK ? 0 : solved + words;
    long likely = words > MOST_LIKELY_WORDS ? 0 : Math.min(MOST_LIKELY, MOST_LIKELY_WORK / words);
    return new Budget(single, likely, single + likely);
  }
}
