package dev.wordprint.manifest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The outcome of {@link Verifier#verify}. Immutable. */
public final class Verification {
  private final @Nullable PhraseMatch phrase;
  private final List<Finding> findings;
  private final List<String> unlisted;
  private final boolean signed;
  private final List<Finding> failures = new ArrayList<>();
  private long files;
  private long cids;
  private long skipped;
  private long entries;
  private long failedEntries;

  Verification(
      @Nullable PhraseMatch phrase, List<Finding> findings, List<String> unlisted, boolean signed) {
    this.unlisted = List.copyOf(unlisted);
    this.phrase = phrase;
    this.findings = Collections.unmodifiableList(findings);
    this.signed = signed;
    Entry previous = null;
    for (Finding finding : findings) {
      int first = finding.entry().equals(previous) ? 0 : 1;
      previous = finding.entry();
      entries += first;
      if (finding.status().isFailure()) {
        failures.add(finding);
        failedEntries += first;
      } else if (finding.status() == Finding.Status.SKIPPED) {
        skipped++;
      } else if (finding.entry().kind() == Entry.Kind.CID) {
        cids++;
      } else {
        files++;
      }
    }
  }

  /**
   * {@return whether any expected phrase matches, nothing failed, and something was checked} It is
   * no pass if every file was skipped.
   */
  public boolean passed() {
    return (phrase == null || phrase.matches())
        && failures.isEmpty()
        && unlisted.isEmpty()
        && (files > 0 || skipped == 0);
  }

  /** {@return how the expected phrase compares} If it does not match, no file was checked. */
  public Optional<PhraseMatch> phrase() {
    return Optional.ofNullable(phrase);
  }

  /** {@return the findings in the manifest's order} An entry that fails in two ways has two. */
  public List<Finding> findings() {
    return findings;
  }

  /** {@return the findings that are failures} */
  public List<Finding> failures() {
    return Collections.unmodifiableList(failures);
  }

  /** {@return what a person should know that this did not prove, one sentence in each element} */
  public List<String> caveats() {
    List<String> caveats = new ArrayList<>();
    if (signed) {
      caveats.add("The manifest is clear-signed, but its signature was not checked");
    }
    if (phrase == null && passed()) {
      caveats.add(
          "This shows that the files are consistent with the manifest, not where either came from;"
              + " for that, give the release phrase");
    }
    return List.copyOf(caveats);
  }

  /** {@return the outcome in one line, such as {@code 2 files checked, no failures}} */
  @Override
  public String toString() {
    if (phrase != null && !phrase.matches()) {
      return "the release phrase " + phrase + "; no file was checked";
    }
    if (!failures.isEmpty()) {
      return failedEntries
          + " of "
          + entries
          + (entries == 1 ? " entry" : " entries")
          + " failed"
          + (unlisted.isEmpty() ? "" : ", and " + counted(unlisted.size(), "file") + " not listed");
    }
    if (!unlisted.isEmpty()) {
      return counted(unlisted.size(), "file")
          + (unlisted.size() == 1 ? " is" : " are")
          + " not listed";
    }
    if (!passed()) {
      return "none of the manifest's files is there, so nothing was checked; name their directory";
    }
    return counted(files, "file")
        + (cids > 0 ? " and " + counted(cids, "CID") : "")
        + " checked"
        + (skipped > 0 ? ", " + skipped + " not there and skipped" : "")
        + ", no failures";
  }

  /**
   * {@return the names of the files that no entry covers, if {@link Verifier#complete} asked for
   * them}
   */
  public List<String> unlisted() {
    return unlisted;
  }

  static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
