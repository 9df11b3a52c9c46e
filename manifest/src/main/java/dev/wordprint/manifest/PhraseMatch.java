package dev.wordprint.manifest;

import dev.wordprint.Repair;
import dev.wordprint.manifest.text.Slips;
import java.util.List;
import java.util.stream.Collectors;

/**
 * How an {@link ExpectedPhrase} compares with a manifest or a file.
 *
 * @param verdict the verdict
 * @param changes the slips, or with any other verdict the repairs that were asked for and made
 * @param text what completes the sentence "The phrase …", safe to print
 */
public record PhraseMatch(Verdict verdict, List<Repair.Change> changes, String text) {
  /** The verdict, from best to worst. */
  public enum Verdict {
    /** It is the phrase of this content. */
    MATCHES,
    /** It would be, but for the {@link #changes}. That is no pass. */
    SLIP,
    /** It is the phrase of other content. */
    DIFFERENT,
    /** It spells a CID of a kind that cannot be held against this content. */
    UNCHECKABLE,
    /** It spells no CID, and is not close to the right phrase. */
    UNREADABLE
  }

  static PhraseMatch of(Verdict verdict, String text) {
    return new PhraseMatch(verdict, List.of(), text);
  }

  static PhraseMatch slip(List<Repair.Change> changes) {
    String places =
        changes.stream()
            .map(change -> Integer.toString(change.position()))
            .distinct()
            .collect(Collectors.joining(" and "));
    return new PhraseMatch(
        Verdict.SLIP,
        changes,
        "has "
            + (changes.size() == 1 ? "a slip in word " : "slips in words ")
            + places
            + ", otherwise it matches ("
            + Slips.joined(changes)
            + ")");
  }

  PhraseMatch adding(String more) {
    return new PhraseMatch(verdict, changes, text + more);
  }

  /** {@return whether the verdict is {@link Verdict#MATCHES}} */
  public boolean matches() {
    return verdict == Verdict.MATCHES;
  }

  /** {@return whether it matches, or would but for slips} */
  public boolean isClose() {
    return matches() || verdict == Verdict.SLIP;
  }

  /** {@return the {@link #text}} */
  @Override
  public String toString() {
    return text;
  }
}
