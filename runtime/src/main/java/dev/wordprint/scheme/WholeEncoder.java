package dev.wordprint.scheme;

import dev.wordprint.text.WordWriter;
import dev.wordprint.wordlists.BadInputException;
import java.util.Arrays;

/** The encoder of a scheme that needs its whole, short input before it can write a word. */
abstract class WholeEncoder extends Encoder {
  private final WordWriter out;
  private final String refusal;

  /** The refusal says what the scheme takes. */
  WholeEncoder(WordWriter out, int maxBytes, String refusal) {
    super(maxBytes + 1);
    this.out = out;
    this.refusal = refusal;
  }

  abstract int[] spell(byte[] data);

  @Override
  final void blocks(byte[] data, int from, int to) {
    throw new BadInputException(
        refusal + ", but the input is longer; use a scheme for any bytes, such as radix");
  }

  @Override
  final void tail(byte[] data, int length) {
    int[] symbols = spell(Arrays.copyOf(data, length));
    out.words(symbols, symbols.length);
  }
}
