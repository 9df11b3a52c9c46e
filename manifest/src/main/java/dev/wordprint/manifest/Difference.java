package dev.wordprint.manifest;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An entry that two manifests do not share. Get them from {@link Manifest#compare}. Immutable. */
public final class Difference {
  /** How the later manifest differs. */
  public enum Kind {
    /** Only the later one has the name. */
    ADDED,
    /** Only the earlier one has the name. */
    REMOVED,
    /** Both have the name, for other content or under other coordinates. */
    CHANGED
  }

  private final @Nullable Entry before;
  private final @Nullable Entry after;

  private Difference(@Nullable Entry before, @Nullable Entry after) {
    this.before = before;
    this.after = after;
  }

  static List<Difference> between(Manifest earlier, Manifest later) {
    if (earlier.profile() != later.profile()) {
      throw new IllegalArgumentException(
          "the manifests have the profiles "
              + earlier.profile()
              + " and "
              + later.profile()
              + ", under which one file has two CIDs; write both under one");
    }
    Deque<Entry> left = new ArrayDeque<>(earlier.entries());
    Deque<Entry> right = new ArrayDeque<>(later.entries());
    List<Difference> differences = new ArrayList<>();
    while (!left.isEmpty() || !right.isEmpty()) {
      int order =
          left.isEmpty()
              ? 1
              : right.isEmpty() ? -1 : Entry.ORDER.compare(left.element(), right.element());
      Entry before = order <= 0 ? left.remove() : null;
      Entry after = order >= 0 ? right.remove() : null;
      if (!Objects.equals(before, after)) {
        differences.add(new Difference(before, after));
      }
    }
    return List.copyOf(differences);
  }

  /** {@return how the later manifest differs} */
  public Kind kind() {
    return before == null ? Kind.ADDED : after == null ? Kind.REMOVED : Kind.CHANGED;
  }

  /** {@return the entry in the earlier manifest} */
  public Optional<Entry> before() {
    return Optional.ofNullable(before);
  }

  /** {@return the entry in the later manifest} */
  public Optional<Entry> after() {
    return Optional.ofNullable(after);
  }

  /** {@return one line that is safe to print, such as {@code ADDED app.jar}} */
  @Override
  public String toString() {
    String detail = "";
    if (before != null && after != null) {
      detail =
          before.cid().equals(after.cid())
              ? ": the content is the same, but not its coordinates or its kind"
              : ": "
                  + Finding.change(
                      before, after.kind(), after.size().orElse(Entry.NO_SIZE), after.cid());
    }
    return Finding.column(kind().name()) + (after != null ? after : before) + detail;
  }
}
