package dev.wordprint.scheme;

import dev.wordprint.text.Fault;
import dev.wordprint.text.ListVocabulary;
import dev.wordprint.text.WordWriter;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.WordTable;
import org.jspecify.annotations.Nullable;

/** niceware: one of 65,536 words for each two bytes, big-endian. */
final class Niceware extends ListScheme {

  Niceware(WordTable table) {
    super(new ListVocabulary(table));
  }

  @Override
  public Encoder encoder(WordWriter out) {
    return new Encoder(2) {
      @Override
      void blocks(byte[] data, int from, int to) {
        int count = (to - from) / 2;
        int[] symbols = symbols(count);
        for (int i = 0; i < count; i++) {
          symbols[i] = (data[from + 2 * i] & 0xFF) << 8 | (data[from + 2 * i + 1] & 0xFF);
        }
        out.words(symbols, count);
      }

      @Override
      void tail(byte[] data, int length) {
        if (length > 0) {
          throw new BadInputException(
              "niceware takes an even number of bytes, not "
                  + total()
                  + "; use a scheme for any bytes, such as radix");
        }
      }
    };
  }

  @Override
  public Decoder decoder(ByteSink out) {
    return new Decoder() {
      @Override
      public @Nullable Fault accept(int[] symbols, int count) {
        int at = out.grow(2 * count);
        byte[] bytes = out.array();
        for (int i = 0; i < count; i++) {
          bytes[at + 2 * i] = (byte) (symbols[i] >> 8);
          bytes[at + 2 * i + 1] = (byte) symbols[i];
        }
        out.release();
        return null;
      }

      @Override
      public @Nullable Fault finish() {
        return null;
      }
    };
  }
}
