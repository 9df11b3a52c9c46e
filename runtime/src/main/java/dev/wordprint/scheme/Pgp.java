package dev.wordprint.scheme;

import dev.wordprint.DecodeException.Reason;
import dev.wordprint.text.Fault;
import dev.wordprint.text.ListVocabulary;
import dev.wordprint.text.WordWriter;
import dev.wordprint.wordlists.WordTable;
import org.jspecify.annotations.Nullable;

/** The PGP word list: 256 words for bytes at even offsets, then 256 for those at odd offsets. */
final class Pgp extends ListScheme {

  Pgp(WordTable table) {
    super(new ListVocabulary(table));
  }

  @Override
  public Encoder encoder(WordWriter out) {
    return new Encoder(2) {
      @Override
      void blocks(byte[] data, int from, int to) {
        int[] symbols = symbols(to - from);
        for (int i = 0; i < to - from; i += 2) {
          symbols[i] = data[from + i] & 0xFF;
          symbols[i + 1] = 256 + (data[from + i + 1] & 0xFF);
        }
        out.words(symbols, to - from);
      }

      @Override
      void tail(byte[] data, int length) {
        if (length > 0) {
          out.word(data[0] & 0xFF);
        }
      }
    };
  }

  @Override
  public Decoder decoder(ByteSink out) {
    return new Decoder() {
      @Override
      public @Nullable Fault accept(int[] symbols, int count) {
        long offset = out.total();
        int at = out.grow(count);
        byte[] bytes = out.array();
        int odd = (int) offset;
        int wrong = 0;
        for (int i = 0; i < count; i++) {
          wrong |= symbols[i] >> 8 ^ (odd + i);
          bytes[at + i] = (byte) symbols[i];
        }
        for (int i = 0; (wrong & 1) != 0 && i < count; i++) {
          if (symbols[i] >> 8 != ((odd + i) & 1)) {
            return Fault.at(
                Reason.CHECKSUM,
                offset + i + 1,
                vocabulary.word(symbols[i]),
                "is from the wrong one of the two lists; look for a word that is missing, doubled"
                    + " or swapped here");
          }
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
