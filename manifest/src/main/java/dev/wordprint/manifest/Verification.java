package dev.wordprint.manifest;

import static java.util.Objects.requireNonNull;

import dev.wordprint.manifest.check.Evidence;
import dev.wordprint.manifest.check.Result;
import dev.wordprint.manifest.check.Verdict;
import dev.wordprint.manifest.text.Item;
import dev.wordprint.manifest.text.Listing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The outcome of {@link Verifier#verify}. Immutable. */
public final class Verification {
  /** What a check comes to. Later releases may add ways not to pass; ask {@link #passed}. */
  public enum Outcome {
    /** All that was given was used, and all that is listed is right or was to be skipped. */
    PASSED,
    /** The phrase or a file is wrong, or a file is missing or not listed. */
    FAILED,
    /** Nothing is wrong, but some entries are {@link Finding.Status#UNCHECKED}. */
    UNDECIDED,
    /** Nothing was checked, since what was given does not fit together, or is not enough. */
    UNFIT
  }

  private final Verdict verdict;
  private final Evidence evidence;
  private final List<Finding> findings;

  Verification(Verdict verdict) {
    this.verdict = verdict;
    evidence = verdict.evidence();
    findings = verdict.rows().stream().map(Finding::new).toList();
  }

  /**
   * {@return whether any expected phrase matches, nothing failed, and something was checked} It is
   * no pass if every file was skipped.
   */
  public boolean passed() {
    return outcome() == Outcome.PASSED;
  }

  /** {@return what the check comes to} */
  public Outcome outcome() {
    return verdict.outcome();
  }

  /** {@return the name of the manifest, or of what was itself held against the phrase} */
  public String subject() {
    return evidence.subject();
  }

  /** {@return whether the subject is a manifest or a checksum file, and so has findings} */
  public boolean isOfListing() {
    return evidence.listing() != null;
  }

  /** {@return the names of the manifests and checksum files that the findings are from} */
  public List<String> listings() {
    Listing listing = evidence.listing();
    return listing == null
        ? List.of()
        : listing.parts().stream().map(part -> part.origin().name()).toList();
  }

  /**
   * {@return the worst finding on each file that stood for an entry, by the name under which it was
   * found} With {@link Verifier#ofFiles}, that is the name that the caller gave it.
   */
  public Map<String, Finding> files() {
    Map<String, Finding> files = new LinkedHashMap<>();
    for (int i = 0; i < evidence.results().size(); i++) {
      Item item = requireNonNull(evidence.listing()).items().get(i);
      for (Result result : evidence.results().get(i)) {
        Finding earlier = files.get(result.path());
        if (!result.path().isEmpty() && (earlier == null || !earlier.status().isFailure())) {
          files.put(result.path(), new Finding(new Verdict.Row(item, result)));
        }
      }
    }
    return Collections.unmodifiableMap(files);
  }

  /** {@return how the expected phrase compares} If it does not match, no file was checked. */
  public Optional<PhraseMatch> phrase() {
    return Optional.ofNullable(evidence.phrase()).map(PhraseMatch::new);
  }

  /**
   * {@return the findings in the manifest's order} An entry has one for each way in which it fails.
   */
  public List<Finding> findings() {
    return findings;
  }

  /** {@return the findings that are failures} */
  public List<Finding> failures() {
    return findings.stream().filter(finding -> finding.status().isFailure()).toList();
  }

  /** {@return what a person should know that this did not prove, one sentence in each element} */
  public List<String> caveats() {
    List<String> caveats = new ArrayList<>(evidence.notes());
    Listing listing = evidence.listing();
    if (listing != null && listing.origin().signed()) {
      caveats.add("The manifest is clear-signed, but its signature was not checked");
    }
    if (evidence.phrase() == null && passed()) {
      caveats.add(
          "This shows that the files are consistent with the manifest, not where either came from;"
              + " for that, give the release phrase");
    }
    return List.copyOf(caveats);
  }

  /** {@return the outcome in one line, such as {@code 2 files checked, no failures}} */
  @Override
  public String toString() {
    return verdict.summary();
  }

  /**
   * {@return the names of the files that no entry covers, each a failure} They are those that were
   * given one by one, and with {@link Verifier#complete} all.
   */
  public List<String> unlisted() {
    return List.copyOf(evidence.others().unlisted());
  }

  /**
   * {@return the other files in the folders given to {@link Verifier#ofFiles}, and the listing's
   * signature, which no one checked}
   */
  public List<String> unchecked() {
    return List.copyOf(evidence.others().unchecked());
  }
}
