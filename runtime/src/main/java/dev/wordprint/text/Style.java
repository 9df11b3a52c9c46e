package dev.wordprint.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.LetterCase;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import dev.wordprint.wordlists.text.Spelling;

/**
 * How words are set out.
 *
 * @param wordsPerLine 0 for a single line
 */
public record Style(String separator, LetterCase letterCase, int wordsPerLine) {
  public static final Style PLAIN = new Style(" ", LetterCase.AS_LISTED, 0);

  /** Throws unless words that are joined by the separator can be read back. */
  public static void checkSeparator(String separator, Vocabulary vocabulary) {
    if (separator.isEmpty() && vocabulary.runTogetherWidth() == 0 && !vocabulary.isIdeographic()) {
      throw new BadInputException(
          "these words cannot be told apart without a separator; use a space");
    }
    if (separator.getBytes(UTF_8).length > Long.BYTES) {
      throw new BadInputException(
          "the separator "
              + Printable.quote(separator)
              + " is longer than 8 bytes of UTF-8; shorten it");
    }
    for (int i = 0; i < separator.length(); i++) {
      char c = separator.charAt(i);
      if (!Spelling.isSpace(c)
          && (!Punctuation.separates(c) || vocabulary.uses(c) || vocabulary.standsAlone(c))) {
        throw new BadInputException(
            Printable.quote(String.valueOf(c))
                + " cannot separate these words, as it could be read as part of one; use a space or"
                + " other punctuation");
      }
    }
  }

  /** Throws unless words in the letter case can be read back. */
  public static void checkLetterCase(LetterCase letterCase, Vocabulary vocabulary) {
    if ((letterCase == LetterCase.UPPER || letterCase == LetterCase.TITLE)
        && vocabulary.hasCaseTwins()) {
      throw new BadInputException(
          "two words of this list differ only in the dot of an i, which capitals lose; write them"
              + " as listed");
    }
  }

  /** Returns a word in a letter case, whatever the default locale. */
  public static String recase(String word, LetterCase letterCase) {
    if (letterCase == LetterCase.AS_LISTED) {
      return word;
    }
    int capitals = letterCase == LetterCase.UPPER ? word.length() : 0;
    if (letterCase == LetterCase.TITLE && !word.isEmpty()) {
      capitals = word.offsetByCodePoints(0, 1);
    }
    return Spelling.composed(
        Spelling.upperCase(word.substring(0, capitals))
            + Spelling.lowerCase(word.substring(capitals)));
  }
}
