package dev.wordprint.manifest.text;

import dev.wordprint.Cid;
import dev.wordprint.manifest.Entry;
import dev.wordprint.wordlists.text.Printable;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a manifest, or one line of a checksum file.
 *
 * @param artifact its Maven coordinates, or empty
 * @param size {@link #NO_SIZE} unless it is a file of a manifest
 */
public record Item(Entry.Kind kind, String name, String artifact, long size, Cid cid)
    implements Comparable<Item> {
  public static final long NO_SIZE = -1;

  public Item {
    size = kind == Entry.Kind.FILE ? size : NO_SIZE;
  }

  /** Tells whether it is a line of a checksum file, which has no size. */
  public boolean isChecksum() {
    return kind == Entry.Kind.FILE && size == NO_SIZE;
  }

  /** The order of a manifest: that of the names in UTF-8, which is that of their code points. */
  @Override
  public int compareTo(Item other) {
    for (int i = 0; i < Math.min(name.length(), other.name.length()); i++) {
      if (name.charAt(i) != other.name.charAt(i)) {
        return name.codePointAt(i) - other.name.codePointAt(i);
      }
    }
    return name.length() - other.name.length();
  }

  // Written out, because linking a record's own would slow the command's start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Item item
        && kind == item.kind
        && name.equals(item.name)
        && artifact.equals(item.artifact)
        && size == item.size
        && cid.equals(item.cid);
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + cid.hashCode();
  }

  /** Returns the name, safe to print. */
  @Override
  public String toString() {
    return Printable.escape(name);
  }
}
