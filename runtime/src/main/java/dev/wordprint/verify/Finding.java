package dev.wordprint.verify;

import dev.wordprint.Cid;
import dev.wordprint.manifest.Entry;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What checking one entry showed.
 *
 * @param detail empty, or safe to print
 * @param actual the CID that a changed file has now
 */
public record Finding(Entry entry, Status status, String detail, @Nullable Cid actual) {
  /** The verdict on an entry. */
  public enum Status {
    OK,
    SKIPPED,
    CHANGED,
    MISSING,
    /** The manifest's words are not those of its CID. */
    DISAGREES,
    /** The name leads out of the directory. */
    REFUSED,
    UNREADABLE;

    public boolean isFailure() {
      return this != OK && this != SKIPPED;
    }

    /** Returns the verdict padded to a column, in capitals for a failure. */
    public String label() {
      String label = isFailure() ? name() : name().toLowerCase(Locale.ROOT);
      return label + " ".repeat(UNREADABLE.name().length() + 1 - label.length());
    }
  }

  /** Returns the line without its verdict. */
  public String subject() {
    return entry.shownName() + (detail.isEmpty() ? "" : ": " + detail);
  }

  @Override
  public String toString() {
    return status.label() + subject();
  }
}
