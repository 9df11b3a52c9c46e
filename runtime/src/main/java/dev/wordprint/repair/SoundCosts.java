package dev.wordprint.repair;

import java.util.List;

/**
 * Hearing the sounds of {@link EnglishSounds}.
 *
 * <p>A row is the sound that was said, a column the one that was heard, and "-" is none. A cell is
 * twice the cost, as a hexadecimal digit. The cells were fitted, from one value for each class of
 * sounds, to make the said word likeliest among the English list. The data were the misheard words
 * of 400 random phrases that Flite spoke and PocketSphinx wrote down, and 700 pairs of words that
 * the CMU Pronouncing Dictionary gives the same sounds but for one consonant at most.
 */
final class SoundCosts extends SlipCosts {
  private static final Grid VOWELS =
      new Grid(
          """
            a e i o u @ A E I O U W Y Q H R -
          a . 2 6 5 3 1 6 8 4 7 7 4 8 6 6 9 5
          e 2 . 3 6 4 1 5 7 7 6 7 8 8 7 4 6 5
          i 3 2 . 8 3 1 2 4 6 8 6 8 8 7 4 7 4
          o 3 5 5 . 3 1 7 7 4 5 7 3 7 2 7 8 3
          u 3 3 3 2 . 1 6 7 7 3 7 4 7 4 4 4 3
          @ 3 3 2 4 1 . 4 6 5 5 5 5 5 5 3 4 3
          A 4 4 4 8 6 5 . 6 7 7 8 8 7 6 7 7 7
          E 8 5 4 9 8 1 3 . 7 9 6 8 8 8 8 9 6
          I 6 8 7 5 7 5 7 8 . 8 8 8 5 8 7 7 6
          O 5 5 7 4 4 5 8 7 7 . 6 5 7 4 5 7 5
          U 8 7 2 7 6 3 8 5 8 4 . 7 8 8 2 6 5
          W 4 6 7 2 6 3 8 7 4 4 7 . 7 7 7 7 6
          Y 7 7 7 6 6 4 6 6 4 7 7 7 . 7 7 6 6
          Q 6 6 6 1 4 3 6 7 8 3 7 6 7 . 7 6 5
          H 5 2 5 7 4 4 7 7 7 3 1 7 7 7 . 7 5
          R 8 2 8 3 4 4 9 9 9 4 6 6 8 2 8 . 6
          - 6 6 6 7 6 4 9 9 a 8 7 8 9 7 8 9 .
          """);

  private static final Grid CONSONANTS =
      new Grid(
          """
            p t k b d g f T s S C v D z J m n N l r w y h -
          p . 3 3 3 4 5 5 4 a a 9 5 4 a a a 9 9 a 9 b 9 2 4
          t 3 . 3 7 2 7 5 4 8 a 3 6 6 9 6 a 9 9 b a b a 6 5
          k 2 3 . 5 3 3 7 6 b b 9 7 6 a 9 b a 9 a a b a 5 5
          b 4 5 8 . 2 4 8 6 a a 9 2 3 a 9 7 9 9 8 a a 9 7 4
          d 6 2 6 3 . 3 6 5 9 a 9 6 4 a 4 a 6 9 9 a 9 9 6 5
          g 4 4 4 2 2 . 8 7 a a 9 6 4 9 a 9 7 9 a a a 9 3 5
          f 5 6 8 9 7 9 . 3 4 9 9 4 8 9 9 a a 9 a a a 9 8 7
          T 5 3 6 6 5 6 2 . 1 9 5 4 4 7 9 9 9 9 9 9 9 9 7 4
          s a 7 a a a a 5 3 . 6 8 a a 1 a b b a a a b 8 9 7
          S 9 8 a a a a a 9 5 . 2 a a 9 4 a a 9 a 9 a 9 9 9
          C 9 2 9 9 9 9 9 5 9 3 . 9 9 8 2 a a 9 a a a 9 9 8
          v 5 5 8 3 5 8 2 5 8 a 9 . 3 5 a 7 9 9 9 9 7 9 7 4
          D 5 4 7 3 5 7 3 2 9 9 9 1 . 3 9 9 9 9 9 9 9 9 7 6
          z 9 9 9 9 9 9 9 9 1 9 9 5 6 . a a a 9 a 9 a 9 9 7
          J 9 7 a 9 5 9 a 9 a 4 1 a a 7 . 9 a 9 a a a 9 9 8
          m 9 9 a 9 9 a a 9 b a a 8 6 a b . 1 3 9 a 9 9 a 6
          n 9 5 a 9 9 a 9 9 b a a 8 4 9 9 3 . 3 a a a a 9 5
          N 9 9 9 9 9 9 9 9 a 9 9 9 9 a 9 2 1 . a 9 9 9 9 5
          l 9 a a 9 a a 9 9 a a a a a b a 9 9 a . a 3 9 a 6
          r 9 8 a 9 8 9 a 9 b a a 8 8 a a a 7 9 a . 9 a a 6
          w 9 a a 5 9 a 8 9 a a a 8 b 9 a a a 9 3 7 . a a 6
          y 9 9 9 9 9 9 9 9 9 9 9 9 9 9 9 9 9 9 9 9 9 . 9 1
          h 3 4 2 6 6 8 7 7 9 a 9 5 7 9 8 9 9 9 9 9 9 9 . 2
          - 3 4 5 2 3 6 6 5 8 b 9 7 5 a a 8 5 8 6 5 7 7 4 .
          """);

  /** The vowels and consonants that are easily taken for each other. */
  private static final String GLIDES = "rR lO lQ wU yE";

  /** A telephone keeps a consonant's manner and voice, and loses its place. */
  private static final String TELEPHONE = "ptk bdg fTs vDz mnN SC";

  private record Grid(List<String> rows) {
    Grid(String text) {
      this(List.of(text.replace(" ", "").split("\n", 0)));
    }

    boolean has(char sound) {
      return rows.get(0).indexOf(sound) >= 0;
    }

    float cost(char said, char heard) {
      String sounds = rows.get(0);
      char digit = rows.get(1 + sounds.indexOf(said)).charAt(1 + sounds.indexOf(heard));
      return Character.digit(digit, 16) / 2f;
    }
  }

  @Override
  float replaced(char meant, char given) {
    Grid grid = gridOf(meant);
    if (!grid.has(given)) {
      return isPair(GLIDES, meant, given) ? 1.2f : 7f;
    }
    return Math.min(grid.cost(meant, given), isPair(TELEPHONE, meant, given) ? 1f : 7f);
  }

  @Override
  float dropped(char meant, boolean doubled) {
    return doubled ? 0.5f : gridOf(meant).cost(meant, '-');
  }

  @Override
  float added(char given, boolean doubled) {
    return doubled ? 1.5f : gridOf(given).cost('-', given);
  }

  @Override
  float swapped() {
    return Candidates.NEVER;
  }

  @Override
  float atTheStart() {
    return 0;
  }

  @Override
  float addedAtTheEnd() {
    return -0.5f;
  }

  private static Grid gridOf(char sound) {
    return VOWELS.has(sound) ? VOWELS : CONSONANTS;
  }
}
