package dev.wordprint.manifest;

import dev.wordprint.manifest.place.Hasher;
import dev.wordprint.manifest.text.Digests;
import dev.wordprint.manifest.text.Disagreement;
import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An entry that two manifests or checksum files do not share. Get them from {@link
 * Manifest#compare} or {@link ChecksumFile#compare}. Immutable.
 */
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

  private final @Nullable Entry before;
  private final @Nullable Entry after;
  private final String detail;

  private Difference(@Nullable Entry before, @Nullable Entry after, String detail) {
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
    Deque<Entry> left = new ArrayDeque<>(earlier.entries());
    Deque<Entry> right = new ArrayDeque<>(later.entries());
    List<Difference> differences = new ArrayList<>();
    while (!left.isEmpty() || !right.isEmpty()) {
      int order =
          left.isEmpty()
              ? 1
              : right.isEmpty() ? -1 : Listing.ORDER.compare(left.element(), right.element());
      Entry before = order <= 0 ? left.remove() : null;
      Entry after = order >= 0 ? right.remove() : null;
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

  static List<Difference> betweenSums(Listing earlier, Listing later) {
    Map<String, List<Entry>> left = byName(earlier);
    Map<String, List<Entry>> right = byName(later);
    Set<String> names = new TreeSet<>(left.keySet());
    names.addAll(right.keySet());
    List<Difference> differences = new ArrayList<>();
    for (String name : names) {
      List<Entry> before = left.getOrDefault(name, List.of());
      List<Entry> after = right.getOrDefault(name, List.of());
      String detail = before.isEmpty() || after.isEmpty() ? "" : change(before, after);
      if (before.isEmpty() || after.isEmpty() || !detail.isEmpty()) {
        differences.add(
            new Difference(
                before.isEmpty() ? null : before.get(0),
                after.isEmpty() ? null : after.get(0),
                detail));
      }
    }
    return List.copyOf(differences);
  }

  private static Map<String, List<Entry>> byName(Listing list) {
    return list.entries().stream()
        .collect(
            Collectors.groupingBy(
                entry ->
                    (entry.name().startsWith("/") ? "/" : "") + EntryNames.normal(entry.name())));
  }

  /** Compares one file's sums, under each hash that both have. */
  private static String change(List<Entry> before, List<Entry> after) {
    Map<String, Set<String>> left = byHash(before);
    Map<String, Set<String>> right = byHash(after);
    right.keySet().retainAll(left.keySet());
    if (right.isEmpty()) {
      throw new BadInputException(
          before.get(0)
              + " has a SHA-256 in one list and a SHA-512 in the other, which cannot be compared;"
              + " give lists of one hash");
    }
    return right.entrySet().stream()
        .filter(sums -> !sums.getValue().equals(left.get(sums.getKey())))
        .map(sums -> "its " + sums.getKey() + " is now " + String.join(" and ", sums.getValue()))
        .collect(Collectors.joining("; "));
  }

  private static Map<String, Set<String>> byHash(List<Entry> sums) {
    Map<String, Set<String>> byHash = new TreeMap<>();
    for (Entry sum : sums) {
      byHash
          .computeIfAbsent(Digests.hashOf(sum.cid()), hash -> new TreeSet<>())
          .add(HexFormat.of().formatHex(sum.cid().digest()));
    }
    return byHash;
  }

  private static String change(Entry before, Entry after) {
    if (before.equals(after)) {
      return "";
    }
    return before.cid().equals(after.cid())
            && (before.size().equals(after.size()) || before.kind() != after.kind())
        ? "the content is the same, but not its coordinates or its kind"
        : Hasher.change(before, after.kind(), after.size().orElse(0), after.cid());
  }

  private static String wrongWords(Listing manifest, Entry entry) {
    Disagreement words = manifest.origin().disagreements().get(entry.name());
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
    return Optional.ofNullable(before);
  }

  /** {@return the entry in the later manifest} */
  public Optional<Entry> after() {
    return Optional.ofNullable(after);
  }

  /** {@return one line that is safe to print, such as {@code ADDED app.jar}} */
  @Override
  public String toString() {
    return Finding.column(kind().name())
        + (after != null ? after : before)
        + (detail.isEmpty() ? "" : ": " + detail);
  }
}
