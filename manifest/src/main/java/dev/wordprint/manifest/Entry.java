package dev.wordprint.manifest;

import dev.wordprint.Cid;
import dev.wordprint.wordlists.text.Printable;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * One file, directory or CID of a manifest, or one sum of a checksum file.
 *
 * @param kind what the entry stands for
 * @param name its relative name, with slashes. It may hold any character; see {@link #toString}.
 * @param artifact its Maven coordinates, {@code group:artifact:extension[:classifier]:version}
 * @param size a file's size in bytes, which a checksum file does not give
 * @param cid its CID; a checksum is held as the CID of a raw block
 */
public record Entry(Kind kind, String name, Optional<String> artifact, OptionalLong size, Cid cid) {
  /** What an entry stands for. */
  public enum Kind {
    /** A regular file. */
    FILE,
    /** A directory with all that is in it. */
    DIRECTORY,
    /** A CID that was given, and has no file to check. */
    CID
  }

  /** {@return whether it is from a checksum file} */
  public boolean isChecksum() {
    return kind == Kind.FILE && size.isEmpty();
  }

  // Written out, because linking a record's own would slow the command's start.
  @Override
  @SuppressWarnings("exports") // Users need not have JSpecify for this annotation.
  public boolean equals(@Nullable Object other) {
    return other instanceof Entry entry
        && kind == entry.kind
        && name.equals(entry.name)
        && artifact.equals(entry.artifact)
        && size.equals(entry.size)
        && cid.equals(entry.cid);
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + cid.hashCode();
  }

  /** {@return the name, with escapes for any character that could act on a terminal} */
  @Override
  public String toString() {
    return Printable.escape(name);
  }
}
