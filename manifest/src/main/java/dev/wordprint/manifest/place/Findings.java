package dev.wordprint.manifest.place;

import dev.wordprint.manifest.Finding;
import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.wordlists.text.Printable;
import java.util.Optional;

/** Adds to a finding what the search for its file has shown. */
public final class Findings {
  private Findings() {}

  /**
   * Returns a finding on the file at a path, which says its name unless that is the entry's own.
   */
  public static Finding foundAs(Finding finding, String name, String path) {
    String own = finding.entry().name();
    boolean isOwn =
        name.equals(own) || (!EntryNames.escapes(own) && name.equals(EntryNames.normal(own)));
    String detail = finding.detail();
    return new Finding(
        finding.entry(),
        finding.status(),
        isOwn
            ? detail
            : "found as " + Printable.escape(name) + (detail.isEmpty() ? "" : "; " + detail),
        Optional.of(path),
        finding.positions());
  }

  /** Returns a finding with another detail. */
  public static Finding saying(Finding finding, String detail) {
    return new Finding(
        finding.entry(), finding.status(), detail, finding.file(), finding.positions());
  }
}
