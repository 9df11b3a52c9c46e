package dev.wordprint.scheme;

import dev.wordprint.text.LooseIndex;
import dev.wordprint.text.Octets;
import dev.wordprint.text.TextWindow;
import dev.wordprint.text.Vocabulary;
import dev.wordprint.text.WordWriter;

/**
 * The five-letter groups of Bubble Babble. Between two hyphens stand the letter e of one tuple and
 * a, b, c and d of the next. A group's symbol has the index of each letter in five bits.
 */
final class BabbleGroups implements Vocabulary {
  static final String VOWELS = "aeiouy";
  static final String CONSONANTS = "bcdfghklmnprstvzx";
  static final int X = CONSONANTS.indexOf('x');
  static final int WIDTH = 5;

  // Each letter's place in a group.
  static final int E = 0;
  static final int A = 1;
  static final int B = 2;
  static final int C = 3;
  static final int D = 4;

  private static final int BITS = 5;

  /** By place and ASCII character, that letter's share of a symbol, or -1. */
  private static final int[] SHARES = new int[WIDTH << 7];

  static {
    for (int i = 0; i < SHARES.length; i++) {
      int index = alphabet(i >> 7).indexOf(i & 0x7F);
      SHARES[i] = index < 0 ? UNKNOWN : index << (BITS * (i >> 7));
    }
  }

  /** Returns the index, among the vowels or the consonants, of the letter at a place. */
  static int index(int group, int place) {
    return group >> (BITS * place) & ((1 << BITS) - 1);
  }

  /** Tells whether any consonant is an x, which alone has the highest bit of an index. */
  static boolean hasX(int group) {
    return (group & (X << (BITS * E) | X << (BITS * B) | X << (BITS * D))) != 0;
  }

  /** Returns a letter at its place in a group that is packed for {@link WordWriter#letters}. */
  static long letter(int place, int index) {
    return (long) alphabet(place).charAt(index) << (Byte.SIZE * place);
  }

  @Override
  public String name() {
    return "bubblebabble, whose groups are like `xigak`";
  }

  @Override
  public String word(int symbol) {
    StringBuilder word = new StringBuilder();
    for (int place = 0; place < WIDTH; place++) {
      word.append(alphabet(place).charAt(index(symbol, place)));
    }
    return word.toString();
  }

  @Override
  public int exact(CharSequence text, int start, int end) {
    int symbol = end - start == WIDTH ? 0 : UNKNOWN;
    for (int place = 0; place < WIDTH && symbol >= 0; place++) {
      char c = text.charAt(start + place);
      symbol |= c > 0x7F ? UNKNOWN : share(place, c);
    }
    return symbol;
  }

  @Override
  public int approximate(String typed) {
    String key = LooseIndex.key(typed);
    return exact(key, 0, key.length());
  }

  @Override
  public int scan(TextWindow window, byte separator, int[] symbols, int from) {
    byte[] text = window.ascii();
    int end = Math.min(symbols.length, from + (window.limit - window.position) / (WIDTH + 1));
    int count = from;
    for (int at = window.position; count < end; count++, at += WIDTH + 1) {
      long group = Octets.get(text, at);
      int symbol =
          share(E, (int) group)
              | share(A, (int) group >> 8)
              | share(B, (int) group >> 16)
              | share(C, (int) group >> 24)
              | share(D, (int) (group >> 32));
      if (symbol < 0 || (byte) (group >> 40) != separator) {
        break;
      }
      symbols[count] = symbol;
    }
    window.position += (count - from) * (WIDTH + 1);
    return count;
  }

  private static int share(int place, int c) {
    return SHARES[(place << 7) + (c & 0x7F)];
  }

  private static String alphabet(int place) {
    return place == A || place == C ? VOWELS : CONSONANTS;
  }
}
