package dev.wordprint.manifest;

import dev.wordprint.manifest.check.Verdict;
import java.util.List;
import java.util.Locale;

/** What checking one entry showed. Immutable. */
public final class Finding {
  /** The verdict on an entry. Later releases may add failures; ask {@link #isFailure}. */
  public enum Status {
    /** It is as the manifest says. */
    OK,
    /** It is not there, and missing files were to be passed over. */
    SKIPPED,
    /** It has other content. */
    CHANGED,
    /** It is not there. */
    MISSING,
    /** The manifest's words are not those of its CID. */
    DISAGREES,
    /** Its name, or a link, leads out of the directory. */
    REFUSED,
    /** It cannot be read. */
    UNREADABLE,
    /** It cannot be checked here, as a directory cannot in a browser. That is no pass. */
    UNCHECKED;

    /** {@return whether this fails a verification} */
    public boolean isFailure() {
      return this != OK && this != SKIPPED;
    }
  }

  private final Verdict.Row row;

  Finding(Verdict.Row row) {
    this.row = row;
  }

  /** Pads a verdict to the width of the longest. */
  static String column(String verdict) {
    return verdict + " ".repeat(Status.UNREADABLE.name().length() + 1 - verdict.length());
  }

  /** {@return the entry that was checked} */
  public Entry entry() {
    return new Entry(row.item());
  }

  /** {@return the verdict} */
  public Status status() {
    return row.result().status();
  }

  /** {@return more about it for a person, safe to print, or an empty string} */
  public String detail() {
    return row.result().detail();
  }

  /** {@return the places, counted from 1, of the words that {@link Status#DISAGREES} is about} */
  public List<Integer> positions() {
    return row.result().positions();
  }

  /** {@return one line that is safe to print, such as {@code MISSING app.jar: there is no …}} */
  @Override
  public String toString() {
    String verdict =
        status().isFailure() ? status().name() : status().name().toLowerCase(Locale.ROOT);
    return column(verdict) + row.item() + (detail().isEmpty() ? "" : ": " + detail());
  }
}
