package dev.wordprint.manifest.check;

import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.Finding;
import dev.wordprint.manifest.Finding.Status;
import dev.wordprint.manifest.MismatchException;
import dev.wordprint.manifest.PhraseMatch;
import dev.wordprint.manifest.Verification;
import dev.wordprint.manifest.Verification.Outcome;
import dev.wordprint.manifest.place.Findings;
import dev.wordprint.manifest.text.Coordinates;
import dev.wordprint.manifest.text.Disagreement;
import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.manifest.text.ListNames;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Turns a request and its evidence into a verdict. It reads nothing, and no other code can make a
 * pass. It gives one only if:
 *
 * <ol>
 *   <li>every part of the request was used;
 *   <li>every entry was found and is right, or was skipped at the caller's wish;
 *   <li>no file that stands for an entry differs from it;
 *   <li>at least one file was checked, unless the caller named a manifest of CIDs alone.
 * </ol>
 */
public final class Judge {
  private final Request request;
  private final Evidence evidence;
  private final Evidence.Subject subject;
  private final List<Finding> findings = new ArrayList<>();
  private final Map<String, Finding> files = new LinkedHashMap<>();

  private Judge(Request request, Evidence evidence) {
    this.request = request;
    this.evidence = evidence;
    subject = evidence.subject();
  }

  public static Verification judge(Request request, Evidence evidence) {
    return new Judge(request, evidence).judge();
  }

  private Verification judge() {
    PhraseMatch phrase = subject.phrase();
    if (subject.kind() == Evidence.Kind.NOTHING) {
      return verdict(Outcome.UNFIT, subject.name());
    }
    if (phrase == null && (request.phrase() != null || !subject.isList())) {
      return verdict(
          Outcome.UNFIT,
          "no phrase was compared, so nothing was checked; give the phrase of what is to be"
              + " checked");
    }
    if (phrase != null && !phrase.matches()) {
      return verdict(Outcome.FAILED, Summary.ofPhrase(request, subject));
    }
    return judgeFiles();
  }

  /** Goes on once any phrase has matched. */
  private Verification judgeFiles() {
    evidence.lists().forEach(this::account);
    if (evidence.lists().size() > 1
        || evidence.lists().stream().anyMatch(one -> !one.list().isManifest())) {
      dropRepeats();
    }
    Summary summary = new Summary(evidence, findings);
    if (summary.failed() > 0 || !evidence.unlisted().isEmpty()) {
      return verdict(Outcome.FAILED, summary.ofFailures());
    }
    Optional<Request.Option> unmet = request.beyond(subject.met());
    if (unmet.isPresent()) {
      findings.clear();
      return verdict(Outcome.UNFIT, unmet.get().misfit);
    }
    if (summary.undecided() > 0) {
      return verdict(Outcome.UNDECIDED, summary.ofUndecided());
    }
    if (subject.isList() && summary.files() == 0 && !isNamedListOfCids(summary)) {
      return verdict(Outcome.FAILED, summary.ofNothing());
    }
    if (!request.release().isEmpty() && !vouchesFor(request.release())) {
      return verdict(Outcome.FAILED, Summary.ofOtherRelease(request.release()));
    }
    return verdict(
        Outcome.PASSED, subject.isList() ? summary.ofPass() : Summary.ofPhrase(request, subject));
  }

  private boolean isNamedListOfCids(Summary summary) {
    return subject.kind() == Evidence.Kind.NAMED_LIST
        && summary.skipped() == 0
        && summary.cids() > 0;
  }

  private void account(Evidence.Checked checked) {
    List<Entry> entries = checked.list().entries();
    for (int i = 0; i < entries.size(); i++) {
      account(
          checked.list(),
          entries.get(i),
          i < checked.findings().size() ? checked.findings().get(i) : List.of());
    }
  }

  /**
   * Adds an entry's findings: each way in which it fails, or else one that says why it does not.
   */
  private void account(Listing list, Entry entry, List<Finding> found) {
    int before = findings.size();
    Finding fine = null;
    for (Finding finding : found) {
      if (finding.status() == Status.MISSING && request.has(Request.Option.SKIP_MISSING)) {
        fine = new Finding(entry, Status.SKIPPED, "");
      } else if (finding.status() != Status.OK) {
        findings.add(explained(list, finding));
      } else if (fine == null) {
        fine = finding;
      }
      finding
          .file()
          .ifPresent(
              path ->
                  files.merge(
                      path, finding, (one, other) -> one.status().isFailure() ? one : other));
    }
    Disagreement words = list.origin().disagreements().get(entry.name());
    if (words != null) {
      findings.add(
          new Finding(
              entry, Status.DISAGREES, words.detail(), Optional.empty(), words.positions()));
    }
    if (findings.size() == before) {
      findings.add(
          fine != null
              ? fine
              : entry.kind() == Entry.Kind.CID
                  ? new Finding(entry, Status.OK, "the words spell this CID")
                  : new Finding(entry, Status.UNCHECKED, "it was not looked for"));
    }
  }

  private Finding explained(Listing list, Finding failure) {
    String name = Printable.escape(list.fileName());
    if (ListNames.fileName(failure.entry().name()).equals(list.fileName())
        && ListNames.fileName(failure.file().orElse(failure.entry().name())).equals(list.fileName())
        && failure
            .file()
            .filter(path -> !list.origin().name().replace('\\', '/').endsWith(path))
            .isEmpty()) {
      return Findings.saying(
          failure,
          failure.detail()
              + "; "
              + name
              + " names itself, and no list can have its own sum: remove that line");
    }
    return failure.status() == Status.CHANGED && evidence.lists().size() > 1
        ? Findings.saying(failure, failure.detail() + ", not as in " + name)
        : failure;
  }

  /** A file may have several sums. It keeps each different failure, or else one finding. */
  private void dropRepeats() {
    Set<String> named = new HashSet<>();
    Set<List<Object>> failures = new HashSet<>();
    for (Finding finding : findings) {
      if (finding.status().isFailure()) {
        named.add(EntryNames.normal(finding.entry().name()));
      }
    }
    findings.removeIf(
        finding -> {
          String name = EntryNames.normal(finding.entry().name());
          return !(finding.status().isFailure()
              ? failures.add(List.of(name, finding.status(), finding.detail()))
              : named.add(name));
        });
  }

  private boolean vouchesFor(String release) {
    return findings.stream()
        .filter(
            finding -> finding.entry().kind() == Entry.Kind.FILE && finding.status() == Status.OK)
        .anyMatch(
            finding ->
                Coordinates.of(finding.entry()).filter(own -> own.isOf(release)).isPresent());
  }

  private Verification verdict(Outcome outcome, String summary) {
    List<String> names = new ArrayList<>();
    List<String> caveats = new ArrayList<>();
    boolean isSigned = false;
    for (Evidence.Checked checked : evidence.lists()) {
      names.add(checked.list().origin().name());
      caveats.addAll(checked.list().notes());
      isSigned |= checked.list().origin().signed();
    }
    caveats.addAll(evidence.notes());
    if (isSigned) {
      caveats.add("The manifest is clear-signed, but its signature was not checked");
    }
    if (subject.phrase() == null && outcome == Outcome.PASSED) {
      caveats.add(
          "This shows that the files are consistent with the manifest, not where either came from;"
              + " for that, give the release phrase");
    }
    return new Verification(
        outcome,
        summary,
        subject.kind() == Evidence.Kind.NOTHING ? "" : subject.name(),
        subject.isList(),
        Optional.ofNullable(subject.phrase()),
        List.copyOf(names),
        Collections.unmodifiableList(findings),
        Collections.unmodifiableMap(files),
        List.copyOf(evidence.unlisted()),
        List.copyOf(evidence.unchecked()),
        List.copyOf(caveats));
  }

  /** Throws the first failure, with a remedy, unless the evidence is a pass. */
  public static void requirePass(Request request, Evidence evidence, String remedy)
      throws MismatchException {
    Verification result = judge(request, evidence);
    if (result.outcome() == Outcome.UNFIT) {
      throw new BadInputException(result.summary());
    }
    for (Finding failure : result.failures()) {
      throw new MismatchException(
          failure.entry() + " is not what the manifest lists: " + failure.detail() + "; " + remedy);
    }
    if (!result.passed()) {
      throw new MismatchException(result.summary());
    }
  }
}
