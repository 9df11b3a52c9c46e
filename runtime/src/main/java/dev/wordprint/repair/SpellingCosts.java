package dev.wordprint.repair;

/** Typing or copying letters. */
final class SpellingCosts extends SlipCosts {
  private static final String KEYS = "qwertyuiop asdfghjkl  zxcvbnm";
  private static final int ROW = 11;

  @Override
  float replaced(char meant, char given) {
    if (EnglishSounds.isVowel(meant) && EnglishSounds.isVowel(given)) {
      return 3.6f;
    }
    int apart = Math.abs(KEYS.indexOf(meant) - KEYS.indexOf(given));
    boolean adjacent =
        KEYS.indexOf(meant) >= 0
            && KEYS.indexOf(given) >= 0
            && (apart == 1 || apart == ROW || apart == ROW - 1);
    return adjacent || isPair("cs ck sz dt mn gj fv bp gq", meant, given) ? 4.4f : 5.6f;
  }

  @Override
  float dropped(char meant, boolean doubled) {
    return doubled ? 1.8f : 3f;
  }

  @Override
  float added(char given, boolean doubled) {
    return doubled ? 2.8f : EnglishSounds.isVowel(given) ? 4.2f : 4.8f;
  }

  @Override
  float swapped() {
    return 2.8f;
  }

  /** People rarely get the first letter wrong. */
  @Override
  float atTheStart() {
    return 1.2f;
  }

  @Override
  float addedAtTheEnd() {
    return 0;
  }
}
