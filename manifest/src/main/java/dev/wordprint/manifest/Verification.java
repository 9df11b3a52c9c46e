package dev.wordprint.manifest;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The outcome of {@link Verifier#verify}.
 *
 * @param outcome what the check comes to
 * @param summary that in one line, such as {@code 2 files checked, no failures}
 * @param subject the name of the manifest, or of what was itself held against the phrase
 * @param isOfListing whether the subject is a manifest or a checksum file
 * @param phrase how the expected phrase compares. If it does not match, no file was checked.
 * @param listings the names of the manifests and checksum files that the findings are from
 * @param findings in the manifest's order. An entry has one for each way in which it fails.
 * @param files the worst finding on each file that stood for an entry, by the name under which it
 *     was found. With {@link Verifier#ofFiles}, that is the name that the caller gave it.
 * @param unlisted the files that nothing vouches for, each a failure. They are those that were
 *     given one by one, and with {@link Verifier#complete} all.
 * @param unchecked the other files among those given to {@link Verifier#ofFiles}, which no one
 *     checked: those that merely lie in a folder, and a list's signature
 * @param caveats what a person should know that this did not prove, one sentence in each element
 */
public record Verification(
    Outcome outcome,
    String summary,
    String subject,
    boolean isOfListing,
    Optional<PhraseMatch> phrase,
    List<String> listings,
    List<Finding> findings,
    Map<String, Finding> files,
    List<String> unlisted,
    List<String> unchecked,
    List<String> caveats) {
  /** What a check comes to. Later releases may add ways not to pass; ask {@link #passed}. */
  public enum Outcome {
    /** All that was given was used, and all that is listed is right or was to be skipped. */
    PASSED,
    /** The phrase or a file is wrong, or a file is missing or not listed. */
    FAILED,
    /** Nothing is wrong, but some entries are {@link Finding.Status#UNCHECKED}. */
    UNDECIDED,
    /** There is no verdict, since what was given does not fit together, or is not enough. */
    UNFIT
  }

  /**
   * {@return whether any expected phrase matches, nothing failed, and something was checked} It is
   * no pass if every file was skipped.
   */
  public boolean passed() {
    return outcome == Outcome.PASSED;
  }

  /** {@return the findings that are failures} */
  public List<Finding> failures() {
    return findings.stream().filter(finding -> finding.status().isFailure()).toList();
  }

  /** {@return the {@link #summary}} */
  @Override
  public String toString() {
    return summary;
  }
}
