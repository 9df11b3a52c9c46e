package dev.wordprint.wordlists.reading;

import dev.wordprint.wordlists.checks.Draft;
import dev.wordprint.wordlists.text.Printable;
import dev.wordprint.wordlists.text.Spelling;
import java.util.List;
import java.util.regex.Pattern;

/** Refuses the lines of an unnumbered list that may or may not be words: a guess shifts indexes. */
final class DoubtfulRows {
  private static final String REMEDY =
      "; if it is a word, number the rows or save the list as a JSON array";
  private static final Pattern HEADING =
      Pattern.compile("(?i)words?|word[-_]?list|list|names?|.+:|.+\\.(txt|csv)|[\\w,;]*[,;]words?");
  private static final Pattern PUNCTUATION = Pattern.compile("\\p{Punct}+");
  private static final Pattern RULE = Pattern.compile("[-=]{3,}");
  private static final Pattern CELLS = Pattern.compile("[\\p{L}\\p{N}\"'][,;]+[\\p{L}\\p{N}\"']");

  private static final Pattern GLUED_NUMBER = Pattern.compile("\\d{1,9}[|:=.)/_-]\\D.*");

  private final Draft draft;

  DoubtfulRows(Draft draft) {
    this.draft = draft;
  }

  /** Checks the words, and the comments that have no space in them. */
  void check(List<Row> words, List<Row> tightComments) {
    if (words.size() > 2 && startsWithTitle(words)) {
      doubt(words.get(0), "looks like a title; start it with #");
    }
    if (words.size() > 2
        && words.get(0).text().matches("1{2,}")
        && words.stream().allMatch(word -> word.text().matches("[1-6]+"))) {
      doubt(
          words.get(0),
          "starts a column of dice numbers that has no words beside it; restore them");
    }
    if (words.size() > 1
        && words.stream().allMatch(word -> GLUED_NUMBER.matcher(word.text()).matches())) {
      doubt(words.get(0), "starts with a number, as all rows do; put a space or a tab after each");
    }
    // Diceware lists have words such as "!" and "##".
    if (words.stream().anyMatch(word -> PUNCTUATION.matcher(word.text()).matches())) {
      tightComments.forEach(
          row ->
              draft.fault(
                  row.line(),
                  Printable.quote(row.text())
                      + " may be a word, in a list that has words of punctuation"
                      + REMEDY
                      + "; if it is a comment, put a space and some text after the #"));
    }
    for (Row word : words) {
      if (RowFormat.isQuoted(word.text()) && word.text().chars().anyMatch(Character::isLetter)) {
        doubt(word, "is in quotes, unlike other rows; remove them");
      } else if (hasCells(word.text())) {
        doubt(word, "looks like several cells; keep one word on each line");
      }
    }
  }

  static boolean hasCells(String text) {
    return (text.indexOf(',') >= 0 || text.indexOf(';') >= 0) && CELLS.matcher(text).find();
  }

  private static boolean startsWithTitle(List<Row> words) {
    String first = words.get(0).text();
    if (first.chars().anyMatch(Spelling::isSpace)) {
      return false; // The check for whitespace reports it.
    }
    List<Row> rest = words.subList(1, words.size());
    boolean loneCapital =
        rest.size() >= 8
            && Character.isUpperCase(first.codePointAt(0))
            && rest.stream().allMatch(word -> Character.isLowerCase(word.text().codePointAt(0)));
    return loneCapital
        || HEADING.matcher(first).matches()
        || RULE.matcher(rest.get(0).text()).matches();
  }

  private void doubt(Row row, String cause) {
    draft.fault(row.line(), Printable.quote(row.text()) + " " + cause + REMEDY);
  }
}
