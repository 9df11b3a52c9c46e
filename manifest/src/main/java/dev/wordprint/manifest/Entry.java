package dev.wordprint.manifest;

import dev.wordprint.Cid;
import dev.wordprint.manifest.text.Item;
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

  final Item item;

  Entry(Item item) {
    this.item = item;
  }

  /** {@return what the entry stands for} */
  public Kind kind() {
    return item.kind();
  }

  /** {@return its relative name, with slashes} It may hold any character; see {@link #toString}. */
  public String name() {
    return item.name();
  }

  /** {@return its Maven coordinates, {@code group:artifact:extension[:classifier]:version}} */
  public Optional<String> artifact() {
    return item.artifact().isEmpty() ? Optional.empty() : Optional.of(item.artifact());
  }

  /** {@return a file's size in bytes} */
  public OptionalLong size() {
    return item.size() == Item.NO_SIZE ? OptionalLong.empty() : OptionalLong.of(item.size());
  }

  /** {@return its CID} */
  public Cid cid() {
    return item.cid();
  }

  @Override
  @SuppressWarnings("exports") // Users need not have JSpecify for this annotation.
  public boolean equals(@Nullable Object other) {
    return other instanceof Entry entry && item.equals(entry.item);
  }

  @Override
  public int hashCode() {
    return item.hashCode();
  }

  /** {@return the name, with escapes for any character that could act on a terminal} */
  @Override
  public String toString() {
    return item.toString();
  }
}
