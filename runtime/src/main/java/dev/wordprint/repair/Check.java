package dev.wordprint.repair;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** What a search needs of a scheme, to tell the right words from the others. */
public interface Check {
  /** Returns what the words spell, or null. */
  byte @Nullable [] tryDecode(int[] words);

  /**
   * Returns a word's share of a sum, by XOR, that must be {@link #expectedSum}. A linear code thus
   * spares the search nearly all its decoding.
   */
  default long share(int length, int place, int symbol) {
    return 0;
  }

  default long expectedSum(int length) {
    return 0;
  }

  /** Returns which symbols can stand at a place, or null if all can. */
  default @Nullable IntPredicate allowed(int length, int place) {
    return null;
  }
}
