package dev.wordprint.manifest.check;

import dev.wordprint.manifest.MismatchException;
import dev.wordprint.manifest.Verification;
import dev.wordprint.manifest.text.Item;
import dev.wordprint.wordlists.BadInputException;
import java.util.Collections;
import java.util.List;

/** What {@link Judge} has decided, and why. Immutable. */
public final class Verdict {
  /** One line on an entry. One that fails in several ways has a row for each. */
  public record Row(Item item, Result result) {}

  private final Verification.Outcome outcome;
  private final String summary;
  private final Evidence evidence;
  private final List<Row> rows;

  Verdict(Verification.Outcome outcome, String summary, Evidence evidence, List<Row> rows) {
    this.outcome = outcome;
    this.summary = summary;
    this.evidence = evidence;
    this.rows = Collections.unmodifiableList(rows);
  }

  public Verification.Outcome outcome() {
    return outcome;
  }

  public String summary() {
    return summary;
  }

  public Evidence evidence() {
    return evidence;
  }

  public List<Row> rows() {
    return rows;
  }

  /** Throws the first failure, with a remedy, unless this is a pass. */
  public void requirePass(String remedy) throws MismatchException {
    if (outcome == Verification.Outcome.UNFIT) {
      throw new BadInputException(summary);
    }
    for (Row row : rows) {
      if (row.result().status().isFailure()) {
        throw new MismatchException(
            row.item()
                + " is not what the manifest lists: "
                + row.result().detail()
                + "; "
                + remedy);
      }
    }
    if (outcome != Verification.Outcome.PASSED) {
      throw new MismatchException(summary);
    }
  }
}
