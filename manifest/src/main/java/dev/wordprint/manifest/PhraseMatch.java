package dev.wordprint.manifest;

import dev.wordprint.Repair;
import dev.wordprint.manifest.check.Comparison;
import java.util.List;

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

  private final Comparison comparison;

  PhraseMatch(Comparison comparison) {
    this.comparison = comparison;
  }

  /** {@return the verdict} */
  public Verdict verdict() {
    return comparison.verdict();
  }

  /** {@return whether the verdict is {@link Verdict#MATCHES}} */
  public boolean matches() {
    return comparison.matches();
  }

  /** {@return the slips, or with any other verdict the repairs that were asked for and made} */
  public List<Repair.Change> changes() {
    return comparison.changes();
  }

  /** {@return what completes the sentence "The phrase …", safe to print} */
  @Override
  public String toString() {
    return comparison.text();
  }
}
