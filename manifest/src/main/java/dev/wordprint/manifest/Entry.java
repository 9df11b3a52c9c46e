package dev.wordprint.manifest;

import dev.wordprint.Cid;
import dev.wordprint.wordlists.text.Printable;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** One file, directory or CID of a manifest. Immutable; two are equal if all their parts are. */
public final class Entry {
  /** What an entry stands for. */
  public enum Kind {
    /** A regular file. */
    FILE,
    /** A directory with all that is in it. */
    DIRECTORY,
    /** A CID that was given, and has no file to check. */
    CID
  }

  /** The order of a manifest: that of the names in UTF-8, which is that of their code points. */
  static final Comparator<Entry> ORDER =
      new Comparator<>() {
        @Override
        public int compare(Entry left, Entry right) {
          String a = left.name;
          String b = right.name;
          for (int i = 0; i < Math.min(a.length(), b.length()); i++) {
            if (a.charAt(i) != b.charAt(i)) {
              return a.codePointAt(i) - b.codePointAt(i);
            }
          }
          return a.length() - b.length();
        }
      };

  static final long NO_SIZE = -1;

  private final Kind kind;
  private final String name;
  private final String artifact;
  private final long size;
  private final Cid cid;

  Entry(Kind kind, String name, String artifact, long size, Cid cid) {
    this.kind = kind;
    this.name = name;
    this.artifact = artifact;
    this.size = kind == Kind.FILE ? size : NO_SIZE;
    this.cid = cid;
  }

  /** {@return what the entry stands for} */
  public Kind kind() {
    return kind;
  }

  /** {@return its relative name, with slashes} It may hold any character; see {@link #toString}. */
  public String name() {
    return name;
  }

  /** {@return its Maven coordinates, {@code group:artifact:extension[:classifier]:version}} */
  public Optional<String> artifact() {
    return artifact.isEmpty() ? Optional.empty() : Optional.of(artifact);
  }

  /** {@return a file's size in bytes} */
  public OptionalLong size() {
    return size == NO_SIZE ? OptionalLong.empty() : OptionalLong.of(size);
  }

  /** {@return its CID} */
  public Cid cid() {
    return cid;
  }

  @Override
  @SuppressWarnings("exports") // Users need not have JSpecify for this annotation.
  public boolean equals(@Nullable Object other) {
    return other instanceof Entry entry
        && kind == entry.kind
        && name.equals(entry.name)
        && artifact.equals(entry.artifact)
        && size == entry.size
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

  /** Tells whether it is a line of a checksum file, which has no size. */
  boolean isChecksum() {
    return kind == Kind.FILE && size == NO_SIZE;
  }
}
