package dev.wordprint.scheme;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.DecodeException.Reason;
import dev.wordprint.text.Fault;
import dev.wordprint.text.ListVocabulary;
import dev.wordprint.text.WordWriter;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.checks.SchemeSpec;
import dev.wordprint.wordlists.text.Printable;
import org.jspecify.annotations.Nullable;

/** cat2text: each letter or byte as a fixed number of digits, and each digit as a cat's sound. */
final class Cat extends ListScheme {
  private static final int SOUNDS = SchemeSpec.CAT_TEXT.listSize();

  /** The symbol of the mark that stands for a space in text. */
  private static final int SPACE = SOUNDS;

  private static final int LETTERS = 26;

  private final boolean text;
  private final int base;
  private final int width;

  Cat(WordTable table, boolean text, int base) {
    super(new Sounds(table));
    if (base < 2 || base > SOUNDS) {
      throw new BadInputException("the base is " + base + "; choose one from 2 to 16");
    }
    this.text = text;
    this.base = base;
    this.width = Integer.toString(text ? LETTERS : 255, base).length();
  }

  @Override
  public Encoder encoder(WordWriter out) {
    return new Encoder(1) {
      @Override
      void blocks(byte[] data, int from, int to) {
        int[] digits = symbols(width);
        for (int at = from; at < to; at++) {
          if (text && data[at] == ' ') {
            out.mark(SchemeSpec.CAT_SPACE);
            continue;
          }
          int value = text ? letter(data, at, to, total() + at - from) : data[at] & 0xFF;
          for (int i = width - 1; i >= 0; i--, value /= base) {
            digits[i] = value % base;
          }
          out.words(digits, width);
        }
      }

      @Override
      void tail(byte[] data, int length) {}
    };
  }

  private static int letter(byte[] data, int at, int end, long offset) {
    int value = (data[at] | 0x20) - 'a' + 1;
    if (value < 1 || value > LETTERS) {
      int c = new String(data, at, Math.min(4, end - at), UTF_8).codePointAt(0);
      throw new BadInputException(
          "character "
              + (offset + 1)
              + ": "
              + Printable.quote(Character.toString(c))
              + " ("
              + Character.getName(c)
              + ") cannot be cat text, which has only a to z and the space; remove it, or use"
              + " cat-bytes");
    }
    return value;
  }

  @Override
  public Decoder decoder(ByteSink out) {
    return new Digits(out);
  }

  private final class Digits implements Decoder {
    private final ByteSink out;
    private long position;
    private int value;
    private int digits;

    Digits(ByteSink out) {
      this.out = out;
    }

    @Override
    public @Nullable Fault accept(int[] symbols, int count) {
      for (int i = 0; i < count; i++) {
        Fault fault = symbols[i] == SPACE ? space() : digit(symbols[i]);
        if (fault != null) {
          return fault;
        }
      }
      out.release();
      return null;
    }

    private @Nullable Fault space() {
      position++;
      if (!text) {
        return Fault.at(
            Reason.FORMAT,
            position,
            SchemeSpec.CAT_SPACE,
            "stands for a space in text; read the words as cat-text");
      }
      out.put(' ', 1);
      return finish();
    }

    private @Nullable Fault digit(int symbol) {
      position++;
      if (symbol >= base) {
        return Fault.at(
            Reason.UNKNOWN_WORD,
            position,
            vocabulary.word(symbol),
            "is not a sound of base " + base + "; it needs base " + (symbol + 1) + " or more");
      }
      value = value * base + symbol;
      if (++digits == width) {
        if (text ? value < 1 || value > LETTERS : value > 255) {
          return Fault.at(
              Reason.FORMAT,
              position,
              vocabulary.word(symbol),
              "ends the number "
                  + value
                  + ", which is no "
                  + (text ? "letter" : "byte")
                  + "; check the base and these sounds");
        }
        out.put(text ? value - 1 + 'a' : value, 1);
        value = 0;
        digits = 0;
      }
      return null;
    }

    @Override
    public @Nullable Fault finish() {
      return digits == 0
          ? null
          : Fault.at(
              Reason.LENGTH,
              position,
              "",
              "a "
                  + (text ? "letter" : "byte")
                  + " takes "
                  + width
                  + " sounds in base "
                  + base
                  + ", but the one that ends here has "
                  + digits
                  + "; check the base and for a missing sound");
    }
  }

  private static final class Sounds extends ListVocabulary {
    Sounds(WordTable table) {
      super(table);
    }

    @Override
    public boolean standsAlone(char c) {
      return c == SchemeSpec.CAT_SPACE.charAt(0);
    }

    @Override
    public String word(int symbol) {
      return symbol == SPACE ? SchemeSpec.CAT_SPACE : super.word(symbol);
    }

    @Override
    public int respelled(String typed) {
      return typed.equals(SchemeSpec.CAT_SPACE) ? SPACE : super.respelled(typed);
    }
  }
}
