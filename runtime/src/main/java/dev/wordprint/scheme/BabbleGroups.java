package dev.wordprint.scheme;

import dev.wordprint.text.LooseIndex;
import dev.wordprint.text.Octets;
import dev.wordprint.text.TextWindow;
import dev.wordprint.text.Vocabulary;
import java.util.Arrays;

/**
 * The five-letter groups of Bubble Babble: consonant, vowel, consonant, vowel, consonant, which the
 * draft calls e, a, b, c and d. A group's symbol has the consonants' values where they lie in a
 * tuple's two bytes, and above them the vowels' indexes and a flag for each x.
 */
final class BabbleGroups implements Vocabulary {
  static final String VOWELS = "aeiouy";
  static final String CONSONANTS = "bcdfghklmnprstvzx";
  static final int WIDTH = 5;

  static final int E = 0x000F;
  static final int B = 0x3C00;
  static final int D = 0x00F0;
  static final int VOWELS_SHIFT = 16;
  static final int E_IS_X = 1 << 22;
  static final int B_IS_X = 1 << 23;
  static final int D_IS_X = 1 << 24;

  /** By place and ASCII character, that letter's bits of a symbol, or -1. */
  private static final int[] BITS = new int[WIDTH << 7];

  /** The same for the two bytes of e and a, and 128 further on, for those of b and c. */
  private static final int[] PAIRS = new int[1 << 15];

  static {
    int[] shifts = {0, VOWELS_SHIFT + 3, 10, VOWELS_SHIFT, 4};
    for (int i = 0; i < BITS.length; i++) {
      int place = i >> 7;
      int index = letters(place).indexOf(i & 0x7F);
      BITS[i] = index < 0 ? -1 : index == 16 ? E_IS_X << (place / 2) : index << shifts[place];
    }
    Arrays.fill(PAIRS, -1);
    for (int i = 0; i < CONSONANTS.length() * VOWELS.length(); i++) {
      char consonant = CONSONANTS.charAt(i / VOWELS.length());
      char vowel = VOWELS.charAt(i % VOWELS.length());
      PAIRS[vowel << 8 | consonant] = bits(0, consonant) | bits(1, vowel);
      PAIRS[(vowel << 8 | consonant) + 0x80] = bits(2, consonant) | bits(3, vowel);
    }
  }

  @Override
  public String name() {
    return "bubblebabble, whose groups are like `xigak`";
  }

  @Override
  public String word(int symbol) {
    int[] masks = {E | E_IS_X, 7 << (VOWELS_SHIFT + 3), B | B_IS_X, 7 << VOWELS_SHIFT, D | D_IS_X};
    StringBuilder word = new StringBuilder();
    for (int i = 0; i < BITS.length; i++) {
      if (BITS[i] == (symbol & masks[i >> 7])) {
        word.append((char) (i & 0x7F));
      }
    }
    return word.toString();
  }

  @Override
  public int exact(CharSequence text, int start, int end) {
    int symbol = end - start == WIDTH ? 0 : UNKNOWN;
    for (int i = 0; i < WIDTH && symbol >= 0; i++) {
      char c = text.charAt(start + i);
      symbol |= c > 0x7F ? UNKNOWN : bits(i, c);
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
          PAIRS[(int) group & 0x7F7F]
              | PAIRS[((int) (group >> 16) & 0x7F7F) + 0x80]
              | bits(4, (int) (group >> 32));
      if (symbol < 0 || (byte) (group >> 40) != separator) {
        break;
      }
      symbols[count] = symbol;
    }
    window.position += (count - from) * (WIDTH + 1);
    return count;
  }

  private static int bits(int place, int c) {
    return BITS[(place << 7) + (c & 0x7F)];
  }

  private static String letters(int place) {
    return place % 2 == 0 ? CONSONANTS : VOWELS;
  }
}
