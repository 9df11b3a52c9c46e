package dev.wordprint.manifest.check;

import dev.wordprint.Cid;
import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.Finding;
import dev.wordprint.manifest.text.CanonicalText;
import dev.wordprint.manifest.text.Digests;
import dev.wordprint.manifest.text.Disagreement;
import dev.wordprint.manifest.text.Item;
import dev.wordprint.wordlists.text.Printable;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/**
 * How one candidate compares with its entry.
 *
 * @param detail safe to print, or empty
 * @param hint what may explain a missing file
 * @param positions the places of the words that disagree
 * @param path the candidate, as its place calls it, or empty
 */
public record Result(
    Finding.Status status, String detail, String hint, List<Integer> positions, String path) {
  static final Result OK = new Result(Finding.Status.OK, "");

  Result(Finding.Status status, String detail) {
    this(status, detail, "", List.of(), "");
  }

  static Result missing(String place, String hint) {
    return new Result(
        Finding.Status.MISSING,
        "there is no " + place + (hint.isEmpty() ? "" : "; " + hint),
        hint,
        List.of(),
        "");
  }

  static Result of(Disagreement words) {
    return new Result(Finding.Status.DISAGREES, words.detail(), "", words.positions(), "");
  }

  /** Compares what was hashed with an entry of a manifest. */
  public static Result of(Item item, boolean isDirectory, long size, Cid cid) {
    String change = change(item, isDirectory ? Entry.Kind.DIRECTORY : Entry.Kind.FILE, size, cid);
    return change.isEmpty() ? OK : new Result(Finding.Status.CHANGED, change);
  }

  /** Compares a file's digest with a line of a checksum file. */
  static Result ofDigest(Item item, byte[] digest) {
    return Arrays.equals(digest, item.cid().digest())
        ? OK
        : new Result(
            Finding.Status.CHANGED,
            "its " + Digests.hashOf(item.cid()) + " is now " + HexFormat.of().formatHex(digest));
  }

  /** Returns how content differs from an entry, or an empty string. */
  public static String change(Item item, Entry.Kind kind, long size, Cid cid) {
    if (kind != item.kind()) {
      return "it is not a "
          + (item.kind() == Entry.Kind.CID ? "given CID" : CanonicalText.key(item.kind()));
    }
    if (kind == Entry.Kind.FILE && size != item.size()) {
      return "it has " + Summary.counted(size, "byte") + ", not " + item.size();
    }
    if (cid.equals(item.cid())) {
      return "";
    }
    return "its CID is now "
        + cid
        + (kind == Entry.Kind.DIRECTORY
            ? "; a manifest that is written with --recursive can say which file changed"
            : "");
  }

  Result at(String candidate) {
    return new Result(status, detail, hint, positions, candidate);
  }

  Result against(String listing) {
    return new Result(status, detail + ", not as in " + Printable.escape(listing));
  }

  Result skipped() {
    return new Result(Finding.Status.SKIPPED, hint);
  }

  /** Says under which name the candidate was found, unless that is its entry's own. */
  Result foundAs(String name, String own) {
    return name.equals(own)
        ? this
        : new Result(
            status, "found as " + Printable.escape(name) + (detail.isEmpty() ? "" : "; " + detail));
  }
}
