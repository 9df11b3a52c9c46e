package dev.wordprint.scheme;

import dev.wordprint.text.LooseIndex;
import dev.wordprint.text.Octets;
import dev.wordprint.text.TextWindow;
import dev.wordprint.text.Vocabulary;

/**
 * The five-letter groups of Bubble Babble: consonant, vowel, consonant, vowel, consonant. A group's
 * symbol has five bits for each letter's index, the first letter highest.
 */
final class BabbleGroups implements Vocabulary {
  static final String VOWELS = "aeiouy";
  static final String CONSONANTS = "bcdfghklmnprstvzx";
  static final int X = 16;
  static final int WIDTH = 5;

  private static final int[] VOWEL_INDEX = indexes(VOWELS);
  private static final int[] CONSONANT_INDEX = indexes(CONSONANTS);

  /** Returns the index of a group's letter, counted from 0. */
  static int letter(int symbol, int place) {
    return symbol >> (20 - 5 * place) & 31;
  }

  @Override
  public String name() {
    return "bubblebabble, whose groups are like `xigak`";
  }

  @Override
  public String word(int symbol) {
    char[] letters = new char[WIDTH];
    for (int i = 0; i < WIDTH; i++) {
      letters[i] = (i % 2 == 0 ? CONSONANTS : VOWELS).charAt(letter(symbol, i));
    }
    return new String(letters);
  }

  @Override
  public int exact(CharSequence text, int start, int end) {
    int symbol = end - start == WIDTH ? 0 : UNKNOWN;
    for (int i = 0; i < WIDTH && symbol >= 0; i++) {
      char c = text.charAt(start + i);
      symbol = c > 0xFF ? UNKNOWN : symbol << 5 | (i % 2 == 0 ? CONSONANT_INDEX : VOWEL_INDEX)[c];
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
    int at = window.position;
    int end = Math.min(symbols.length, from + (window.limit - at) / (WIDTH + 1));
    int count = from;
    for (; count < end; count++, at += WIDTH + 1) {
      long group = Octets.get(text, at);
      // Any letter that is out of place makes the symbol negative.
      int symbol =
          CONSONANT_INDEX[(int) group & 0xFF] << 20
              | VOWEL_INDEX[(int) (group >> 8) & 0xFF] << 15
              | CONSONANT_INDEX[(int) (group >> 16) & 0xFF] << 10
              | VOWEL_INDEX[(int) (group >> 24) & 0xFF] << 5
              | CONSONANT_INDEX[(int) (group >> 32) & 0xFF];
      if (symbol < 0 || (byte) (group >> 40) != separator) {
        break;
      }
      symbols[count] = symbol;
    }
    window.position = at;
    return count;
  }

  private static int[] indexes(String letters) {
    int[] indexes = new int[256];
    for (int c = 0; c < indexes.length; c++) {
      indexes[c] = letters.indexOf(c);
    }
    return indexes;
  }
}
