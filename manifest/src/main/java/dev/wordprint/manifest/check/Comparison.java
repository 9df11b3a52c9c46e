package dev.wordprint.manifest.check;

import dev.wordprint.Repair;
import dev.wordprint.manifest.PhraseMatch;
import dev.wordprint.manifest.text.Slips;
import java.util.List;
import java.util.stream.Collectors;

/**
 * How a phrase compares with a listing or with content.
 *
 * @param changes the slips, or the repairs that were asked for and made
 * @param text what completes the sentence "The phrase …", safe to print
 */
public record Comparison(PhraseMatch.Verdict verdict, List<Repair.Change> changes, String text) {
  static Comparison of(PhraseMatch.Verdict verdict, String text) {
    return new Comparison(verdict, List.of(), text);
  }

  static Comparison slip(List<Repair.Change> changes) {
    String places =
        changes.stream()
            .map(change -> Integer.toString(change.position()))
            .distinct()
            .collect(Collectors.joining(" and "));
    return new Comparison(
        PhraseMatch.Verdict.SLIP,
        changes,
        "has "
            + (changes.size() == 1 ? "a slip in word " : "slips in words ")
            + places
            + ", otherwise it matches ("
            + Slips.joined(changes)
            + ")");
  }

  public boolean matches() {
    return verdict == PhraseMatch.Verdict.MATCHES;
  }

  /** Tells whether it matches, or would but for slips. */
  boolean isClose() {
    return matches() || verdict == PhraseMatch.Verdict.SLIP;
  }

  boolean isCloserThan(Comparison other) {
    return verdict.compareTo(other.verdict) < 0;
  }

  Comparison adding(String more) {
    return new Comparison(verdict, changes, text + more);
  }
}
