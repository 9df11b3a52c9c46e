package dev.wordprint.manifest;

import dev.wordprint.Repair;
import java.util.List;
import java.util.stream.Collectors;

/** How an {@link ExpectedPhrase} compares with a manifest or a file. Immutable. */
public final class PhraseMatch {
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

  private final Verdict verdict;
  private final List<Repair.Change> changes;
  private final String text;

  PhraseMatch(Verdict verdict, List<Repair.Change> changes, String text) {
    this.verdict = verdict;
    this.changes = changes;
    this.text = text;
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
            + Finding.joined(changes)
            + ")");
  }

  PhraseMatch adding(String more) {
    return new PhraseMatch(verdict, changes, text + more);
  }

  /** {@return the verdict} */
  public Verdict verdict() {
    return verdict;
  }

  /** {@return whether the verdict is {@link Verdict#MATCHES}} */
  public boolean matches() {
    return verdict == Verdict.MATCHES;
  }

  /** {@return the slips, or with any other verdict the repairs that were asked for and made} */
  public List<Repair.Change> changes() {
    return changes;
  }

  /** {@return what completes the sentence "The phrase …", safe to print} */
  @Override
  public String toString() {
    return text;
  }
}
