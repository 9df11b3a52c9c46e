package dev.wordprint.wordlists;

import dev.wordprint.wordlists.checks.Likeness;
import dev.wordprint.wordlists.checks.SchemeFit;
import dev.wordprint.wordlists.checks.SchemeSpec;
import dev.wordprint.wordlists.text.Printable;
import java.util.List;
import java.util.Locale;

/**
 * How well a list serves people who read it aloud or type it. Words are compared without regard to
 * letter case, and lengths count code points. Immutable; {@link #toString} gives all of it as text.
 */
public final class WordlistReport {
  private final WordTable table;
  private final int shortestWord;
  private final int longestWord;
  private final double meanLength;
  private final Likeness likeness;
  private final List<String> schemes;

  private WordlistReport(WordTable table) {
    this.table = table;
    List<String> words = table.words();
    var lengths = words.stream().mapToInt(w -> w.codePointCount(0, w.length())).summaryStatistics();
    shortestWord = lengths.getMin();
    longestWord = lengths.getMax();
    meanLength = lengths.getAverage();
    likeness = new Likeness(words);
    schemes =
        SchemeSpec.withLists().stream()
            .filter(s -> SchemeFit.fits(s, table))
            .map(SchemeSpec::id)
            .toList();
  }

  /**
   * Examines a list, in time about proportional to its size.
   *
   * @param table the list
   * @return the report
   */
  public static WordlistReport of(WordTable table) {
    return new WordlistReport(table);
  }

  /** {@return the number of words} */
  public int size() {
    return table.size();
  }

  /** {@return the information in one word} */
  public double bitsPerWord() {
    return Math.log(size()) / Math.log(2);
  }

  /** {@return the list's {@linkplain WordTable#fingerprint() fingerprint}} */
  public String fingerprint() {
    return table.fingerprint();
  }

  /** {@return the length of the shortest word} */
  public int shortestWord() {
    return shortestWord;
  }

  /** {@return the length of the longest word} */
  public int longestWord() {
    return longestWord;
  }

  /** {@return the mean length of the words} */
  public double meanLength() {
    return meanLength;
  }

  /** {@return the fewest leading letters that tell all the words apart} */
  public int uniquePrefixLength() {
    return likeness.uniquePrefixLength();
  }

  /** {@return the words with which another word begins} */
  public List<String> prefixWords() {
    return likeness.prefixWords();
  }

  /**
   * Counts the pairs that differ by one letter changed, added or swapped with its neighbour.
   *
   * @return the count
   */
  public long oneEditPairCount() {
    return likeness.pairCount();
  }

  /** {@return up to 1,000 of the pairs that are one edit apart, each as a list of two words} */
  public List<List<String>> oneEditPairs() {
    return likeness.pairs();
  }

  /** {@return the names of the schemes that take this list} */
  public List<String> schemes() {
    return schemes;
  }

  @Override
  public String toString() {
    List<String> pairs = oneEditPairs().stream().map(pair -> String.join("/", pair)).toList();
    return String.join(
        "\n",
        "words:          " + size(),
        String.format(Locale.ROOT, "bits per word:  %.2f", bitsPerWord()),
        "fingerprint:    " + fingerprint(),
        String.format(
            Locale.ROOT,
            "word length:    %d to %d, mean %.1f",
            shortestWord,
            longestWord,
            meanLength),
        "unique prefix:  " + uniquePrefixLength(),
        "prefix words:   " + sample(prefixWords().size(), prefixWords()),
        "one edit apart: " + sample(oneEditPairCount(), pairs),
        "fits:           " + String.join(", ", schemes));
  }

  private static String sample(long count, List<String> examples) {
    if (count == 0) {
      return "0";
    }
    List<String> shown = examples.subList(0, Math.min(5, examples.size()));
    String more = count > shown.size() ? ", ..." : "";
    return count + " (" + Printable.escape(String.join(", ", shown)) + more + ")";
  }
}
