package dev.wordprint.repair;

import dev.wordprint.text.Phrase;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a search needs of a scheme, to tell the right words from the others. Thread-safe. */
public interface Criterion {
  /** A number of words that a phrase may have, and the cost of taking it to have so many. */
  record Length(int words, float cost) {}

  /**
   * How many phrases a search may put to the check. Each wrong one passes by chance once in 2^bits,
   * so these numbers bound how often a repair is wrong.
   *
   * @param single the most with one slip, among the words as they are spelled
   * @param likely the most that are found by spelling and sound
   * @param total the most of both
   */
  record Budget(long single, long likely, long total) {}

  /** Returns what the words spell, or null. */
  byte @Nullable [] tryDecode(int[] words);

  /**
   * Returns the lengths that are worth trying.
   *
   * @param given the symbols as they were read, negative where a word was not
   * @param counted how many words the text seems to stand for
   */
  List<Length> lengths(int[] given, int counted);

  Budget budget(Phrase phrase, boolean hasAnswers);

  /** Returns the words that the format allows at a place, or null if it allows all. */
  default @Nullable Candidates allowed(int length, int place) {
    return null;
  }

  /** Returns how many words at the end hold only the checksum, and must not be made to fit. */
  default int keptWords() {
    return 0;
  }

  /** Returns the check as a linear code, if it is one. */
  default @Nullable Linear linear() {
    return null;
  }

  /** A check that is a sum by XOR. It spares a search nearly all its decoding. */
  interface Linear {
    int bits();

    long share(int length, int place, int symbol);

    /** Returns what the shares of a right phrase come to. */
    long expectedSum(int length);

    /** Returns the symbols at one or two places whose shares come to a sum, or null. */
    int @Nullable [] solve(int length, long sum, int[] places);
  }
}
