package dev.wordprint.scheme;

import dev.wordprint.DecodeException.Reason;
import dev.wordprint.text.Fault;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The decoder of a scheme that needs its whole, short phrase before it can give a byte. */
abstract class WholeDecoder implements Decoder {
  private final int maxWords;
  private int[] words = new int[0];

  WholeDecoder(int maxWords) {
    this.maxWords = maxWords;
  }

  abstract @Nullable Fault read(int[] phrase);

  @Override
  public final @Nullable Fault accept(int[] symbols, int count) {
    if (count > maxWords - words.length) {
      return Fault.of(
          Reason.LENGTH,
          "a phrase of this scheme has at most "
              + maxWords
              + " words, but this has more; give one phrase");
    }
    words = Arrays.copyOf(words, words.length + count);
    System.arraycopy(symbols, 0, words, words.length - count, count);
    return null;
  }

  @Override
  public final @Nullable Fault finish() {
    return read(words);
  }
}
