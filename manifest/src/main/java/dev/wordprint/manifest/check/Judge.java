package dev.wordprint.manifest.check;

import static java.util.Objects.requireNonNull;

import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.Finding.Status;
import dev.wordprint.manifest.Verification.Outcome;
import dev.wordprint.manifest.text.Coordinates;
import dev.wordprint.manifest.text.Disagreement;
import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.manifest.text.Item;
import dev.wordprint.manifest.text.Listing;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Turns a request and its evidence into a verdict. It reads nothing, and no other code can make a
 * pass. It gives one only if:
 *
 * <ol>
 *   <li>every part of the request was used;
 *   <li>every entry was found and is right, or was skipped at the caller's wish;
 *   <li>no candidate for an entry differs from it;
 *   <li>at least one file was checked, unless the manifest lists CIDs alone.
 * </ol>
 */
public final class Judge {
  private static final Result SPELLED = new Result(Status.OK, "the words spell this CID");
  private static final Result UNSOUGHT = new Result(Status.UNCHECKED, "it was not looked for");

  private Judge() {}

  public static Verdict judge(Request request, Evidence evidence) {
    String misfit = misfit(request, evidence);
    if (!misfit.isEmpty()) {
      return new Verdict(Outcome.UNFIT, misfit, evidence, List.of());
    }
    Comparison phrase = evidence.phrase();
    Listing listing = evidence.listing();
    if (listing == null || (phrase != null && !phrase.matches())) {
      Outcome outcome = requireNonNull(phrase).matches() ? Outcome.PASSED : Outcome.FAILED;
      return new Verdict(outcome, Summary.ofPhrase(request, evidence, phrase), evidence, List.of());
    }
    List<Verdict.Row> rows = new ArrayList<>();
    for (int i = 0; i < listing.items().size(); i++) {
      account(request, listing, listing.items().get(i), evidence.results().get(i), rows);
    }
    if (listing.parts().size() > 1 || listing.items().stream().anyMatch(Item::isChecksum)) {
      dropRepeats(rows);
    }
    Summary summary = new Summary(evidence, rows);
    if (summary.failed() > 0 || !evidence.others().unlisted().isEmpty()) {
      return new Verdict(Outcome.FAILED, summary.ofFailures(), evidence, rows);
    }
    if (summary.undecided() > 0) {
      return new Verdict(Outcome.UNDECIDED, summary.ofUndecided(), evidence, rows);
    }
    if (summary.files() == 0 && summary.skipped() > 0) {
      return new Verdict(Outcome.FAILED, summary.ofNothing(), evidence, rows);
    }
    if (!request.release().isEmpty() && !vouchFor(rows, request.release())) {
      return new Verdict(Outcome.FAILED, Summary.ofOtherRelease(request.release()), evidence, rows);
    }
    return new Verdict(Outcome.PASSED, summary.ofPass(), evidence, rows);
  }

  /** Says why the evidence is no answer to the request, or nothing. */
  private static String misfit(Request request, Evidence evidence) {
    if (!evidence.obstacle().isEmpty()) {
      return evidence.obstacle();
    }
    if (evidence.phrase() == null && (request.phrase() != null || evidence.listing() == null)) {
      return "no phrase was compared, so nothing was checked; give the phrase of what is to be"
          + " checked";
    }
    if (evidence.listing() == null && !request.release().isEmpty()) {
      return Summary.ofOtherRelease(request.release());
    }
    List<Request.Part> unmet = request.beyond(evidence.met());
    return unmet.isEmpty() ? "" : unmet.get(0).misfit;
  }

  /** Adds an entry's rows: each way in which it fails, or else one that says why it does not. */
  private static void account(
      Request request, Listing listing, Item item, List<Result> results, List<Verdict.Row> rows) {
    int before = rows.size();
    Result fine = item.kind() == Entry.Kind.CID ? SPELLED : UNSOUGHT;
    for (Result result : results) {
      if (result.status() == Status.MISSING && request.skipsMissing()) {
        fine = result.skipped();
      } else if (result.status() != Status.OK) {
        rows.add(new Verdict.Row(item, result));
      } else if (fine.status() != Status.OK) {
        fine = result;
      }
    }
    Disagreement words = listing.origin().disagreements().get(item.name());
    if (words != null) {
      rows.add(new Verdict.Row(item, Result.of(words)));
    }
    if (rows.size() == before) {
      rows.add(new Verdict.Row(item, fine));
    }
  }

  /** A file may have several sums. It keeps each different failure, or else one row. */
  private static void dropRepeats(List<Verdict.Row> rows) {
    Set<String> named = new HashSet<>();
    Set<List<Object>> failures = new HashSet<>();
    for (Verdict.Row row : rows) {
      if (row.result().status().isFailure()) {
        named.add(EntryNames.normal(row.item().name()));
      }
    }
    List<Verdict.Row> kept = new ArrayList<>();
    for (Verdict.Row row : rows) {
      String name = EntryNames.normal(row.item().name());
      Result result = row.result();
      if (result.status().isFailure()
          ? failures.add(List.of(name, result.status(), result.detail()))
          : named.add(name)) {
        kept.add(row);
      }
    }
    rows.clear();
    rows.addAll(kept);
  }

  private static boolean vouchFor(List<Verdict.Row> rows, String release) {
    return rows.stream()
        .filter(row -> row.item().kind() == Entry.Kind.FILE && row.result().status() == Status.OK)
        .anyMatch(
            row ->
                Coordinates.of(row.item().artifact())
                    .filter(artifact -> artifact.isOf(release))
                    .isPresent());
  }
}
