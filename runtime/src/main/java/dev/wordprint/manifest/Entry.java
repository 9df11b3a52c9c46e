package dev.wordprint.manifest;

import dev.wordprint.Cid;
import dev.wordprint.wordlists.text.Printable;
import java.util.Locale;

/**
 * One block of a manifest.
 *
 * @param artifact Maven coordinates, or empty
 * @param size in bytes; only a file has one
 */
public record Entry(Kind kind, String name, String artifact, long size, Cid cid) {
  /** What an entry stands for. */
  public enum Kind {
    FILE,
    DIRECTORY,
    /** A CID that was given, not computed. */
    NAME;

    /** Returns the key that opens the block. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Returns the name as it is safe to print. */
  public String shownName() {
    return Printable.escape(name);
  }
}
