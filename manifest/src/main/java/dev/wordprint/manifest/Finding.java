package dev.wordprint.manifest;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What checking one entry showed.
 *
 * @param entry the entry that was checked
 * @param status the verdict
 * @param detail more about it for a person, safe to print, or an empty string
 * @param file the name under which its file was found, if one was
 * @param positions the places, counted from 1, of the words that {@link Status#DISAGREES} is about
 */
public record Finding(
    Entry entry, Status status, String detail, Optional<String> file, List<Integer> positions) {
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

  /**
   * Makes a finding that is about no file in particular.
   *
   * @param entry the entry that was checked
   * @param status the verdict
   * @param detail more about it, or an empty string
   */
  public Finding(Entry entry, Status status, String detail) {
    this(entry, status, detail, Optional.empty(), List.of());
  }

  /** Pads a verdict to the width of the longest. */
  static String column(String verdict) {
    return verdict + " ".repeat(Status.UNREADABLE.name().length() + 1 - verdict.length());
  }

  /** {@return one line that is safe to print, such as {@code MISSING app.jar: there is no …}} */
  @Override
  public String toString() {
    String verdict = status.isFailure() ? status.name() : status.name().toLowerCase(Locale.ROOT);
    return column(verdict) + entry + (detail.isEmpty() ? "" : ": " + detail);
  }
}
