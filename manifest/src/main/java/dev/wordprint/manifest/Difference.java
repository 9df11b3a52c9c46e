package dev.wordprint.manifest;

import dev.wordprint.manifest.check.Result;
import dev.wordprint.manifest.text.Disagreement;
import dev.wordprint.manifest.text.Item;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An entry that two manifests do not share. Get them from {@link Manifest#compare}. Immutable. */
public final class Difference {
  /** How the later manifest differs. */
  public enum Kind {
    /** Only the later one has the name. */
    ADDED,
    /** Only the earlier one has the name. */
    REMOVED,
    /** Both have the name, for other content, under other coordinates, or with wrong words. */
    CHANGED
  }

  private final @Nullable Item before;
  private final @Nullable Item after;
  private final String detail;

  private Difference(@Nullable Item before, @Nullable Item after, String detail) {
    this.before = before;
    this.after = after;
    this.detail = detail;
  }

  static List<Difference> between(Listing earlier, Listing later) {
    if (earlier.header().profile() != later.header().profile()) {
      throw new BadInputException(
          "the manifests have the profiles "
              + earlier.header().profile()
              + " and "
              + later.header().profile()
              + ", under which one file has two CIDs; write both under one");
    }
    Deque<Item> left = new ArrayDeque<>(earlier.items());
    Deque<Item> right = new ArrayDeque<>(later.items());
    List<Difference> differences = new ArrayList<>();
    while (!left.isEmpty() || !right.isEmpty()) {
      int order =
          left.isEmpty() ? 1 : right.isEmpty() ? -1 : left.element().compareTo(right.element());
      Item before = order <= 0 ? left.remove() : null;
      Item after = order >= 0 ? right.remove() : null;
      String detail =
          before == null || after == null
              ? ""
              : Stream.of(
                      change(before, after), wrongWords(earlier, before), wrongWords(later, after))
                  .filter(part -> !part.isEmpty())
                  .collect(Collectors.joining("; "));
      if (before == null || after == null || !detail.isEmpty()) {
        differences.add(new Difference(before, after, detail));
      }
    }
    return List.copyOf(differences);
  }

  private static String change(Item before, Item after) {
    if (before.equals(after)) {
      return "";
    }
    return before.cid().equals(after.cid())
            && (before.size() == after.size() || before.kind() != after.kind())
        ? "the content is the same, but not its coordinates or its kind"
        : Result.change(before, after.kind(), after.size(), after.cid());
  }

  private static String wrongWords(Listing manifest, Item item) {
    Disagreement words = manifest.origin().disagreements().get(item.name());
    return words == null
        ? ""
        : "in " + Printable.escape(manifest.origin().name()) + ", " + words.detail();
  }

  /** {@return how the later manifest differs} */
  public Kind kind() {
    return before == null ? Kind.ADDED : after == null ? Kind.REMOVED : Kind.CHANGED;
  }

  /** {@return the entry in the earlier manifest} */
  public Optional<Entry> before() {
    return Optional.ofNullable(before).map(Entry::new);
  }

  /** {@return the entry in the later manifest} */
  public Optional<Entry> after() {
    return Optional.ofNullable(after).map(Entry::new);
  }

  /** {@return one line that is safe to print, such as {@code ADDED app.jar}} */
  @Override
  public String toString() {
    return Finding.column(kind().name())
        + (after != null ? after : before)
        + (detail.isEmpty() ? "" : ": " + detail);
  }
}
