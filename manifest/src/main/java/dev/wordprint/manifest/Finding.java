package dev.wordprint.manifest;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.Repair;
import dev.wordprint.WordCodec;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** What checking one entry showed. Immutable. */
public final class Finding {
  /** So many words can differ and still be slips: other content changes nearly all of them. */
  static final int MAX_SLIPS = 3;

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
    UNREADABLE;

    /** {@return whether this fails a verification} */
    public boolean isFailure() {
      return this != OK && this != SKIPPED;
    }
  }

  private final Entry entry;
  private final Status status;
  private final String detail;
  private final List<Integer> positions;

  Finding(Entry entry, Status status, String detail) {
    this(entry, status, detail, List.of());
  }

  private Finding(Entry entry, Status status, String detail, List<Integer> positions) {
    this.entry = entry;
    this.status = status;
    this.detail = detail;
    this.positions = positions;
  }

  /** Judges an entry by what was found in its place, perhaps under another name. */
  static Finding of(Entry entry, String alias, Entry.Kind kind, long size, Cid cid) {
    String change = change(entry, kind, size, cid);
    String place =
        alias.isEmpty()
            ? ""
            : "found as " + Printable.escape(alias) + (change.isEmpty() ? "" : "; ");
    return new Finding(
        entry,
        change.isEmpty() ? Status.OK : Status.CHANGED,
        place.isEmpty() ? change : place + change);
  }

  /** Returns how content differs from an entry, or an empty string. */
  static String change(Entry entry, Entry.Kind kind, long size, Cid cid) {
    if (kind != entry.kind()) {
      return "it is not a "
          + (entry.kind() == Entry.Kind.CID ? "given CID" : CanonicalText.key(entry.kind()));
    }
    if (entry.size().isPresent() && size != entry.size().getAsLong()) {
      return "it has " + Verification.counted(size, "byte") + ", not " + entry.size().getAsLong();
    }
    if (cid.equals(entry.cid())) {
      return "";
    }
    return "its CID is now "
        + cid
        + (kind == Entry.Kind.DIRECTORY
            ? "; a manifest that is written with --recursive can say which file changed"
            : "");
  }

  static Finding disagreement(Entry entry, WordCodec codec, String words, int line) {
    List<Repair.Change> slips =
        codec
            .transcribe(words)
            .map(read -> read.changesTo(entry.cid().toBytes()))
            .orElse(List.of());
    boolean few = !slips.isEmpty() && slips.size() <= MAX_SLIPS;
    return new Finding(
        entry,
        Status.DISAGREES,
        "the words at line "
            + line
            + " do not spell the entry's CID"
            + (few ? ": " + joined(slips) : "; fetch the manifest again"),
        slips.stream().map(Repair.Change::position).toList());
  }

  static Finding of(Entry entry, Content content, Profile profile) {
    try {
      return of(
          entry,
          "",
          content.isDirectory() ? Entry.Kind.DIRECTORY : Entry.Kind.FILE,
          content.size(),
          content.cid(profile));
    } catch (IOException e) {
      return new Finding(
          entry, Status.UNREADABLE, Printable.escape(String.valueOf(e.getMessage())));
    }
  }

  /** Judges an entry for which there is nothing at a place; the hint may be empty. */
  static Finding absent(Entry entry, boolean skipsMissing, String place, String hint) {
    if (entry.kind() == Entry.Kind.CID) {
      return new Finding(entry, Status.OK, "the words spell this CID");
    }
    return skipsMissing
        ? new Finding(entry, Status.SKIPPED, hint)
        : new Finding(
            entry, Status.MISSING, "there is no " + place + (hint.isEmpty() ? "" : "; " + hint));
  }

  static String joined(List<Repair.Change> changes) {
    return changes.stream().map(Object::toString).collect(Collectors.joining("; "));
  }

  /** Pads a verdict to the width of the longest. */
  static String column(String verdict) {
    return verdict + " ".repeat(Status.UNREADABLE.name().length() + 1 - verdict.length());
  }

  /** {@return the entry that was checked} */
  public Entry entry() {
    return entry;
  }

  /** {@return the verdict} */
  public Status status() {
    return status;
  }

  /** {@return more about it for a person, safe to print, or an empty string} */
  public String detail() {
    return detail;
  }

  /** {@return the places, counted from 1, of the words that {@link Status#DISAGREES} is about} */
  public List<Integer> positions() {
    return positions;
  }

  /** {@return one line that is safe to print, such as {@code MISSING app.jar: there is no …}} */
  @Override
  public String toString() {
    String verdict = status.isFailure() ? status.name() : status.name().toLowerCase(Locale.ROOT);
    return column(verdict) + entry + (detail.isEmpty() ? "" : ": " + detail);
  }
}
