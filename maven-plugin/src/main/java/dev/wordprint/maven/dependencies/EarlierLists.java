package dev.wordprint.maven.dependencies;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.maven.dependencies.DependencyList.Marks;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.regex.Pattern;

/** The lists that a project has before one is written, whose hashes every file is held to. */
final class EarlierLists {
  /** A line that Git puts into a file with a conflict. */
  private static final Pattern MARKER = Pattern.compile("([<|=>])\\1{6}( .*)?");

  /** The modules' own lists, and last the one that is replaced or each side of its conflict. */
  private final List<DependencyList> lists = new ArrayList<>();

  private final Map<String, Set<Cid>> hashes = new HashMap<>();
  private final List<Path> others = new ArrayList<>();

  /** Reads the list that is replaced, and whichever of some other files are lists. */
  EarlierLists(Path target, Set<Path> candidates) throws IOException {
    for (Path other : candidates) {
      if (!other.equals(target) && DependencyList.isIn(other)) {
        others.add(other);
        lists.addAll(sides(other));
      }
    }
    if (Files.exists(target)) {
      lists.addAll(sides(target));
    }
    lists.forEach(this::holdTo);
  }

  private static List<DependencyList> sides(Path file) throws IOException {
    try {
      List<String> lines = new String(Files.readAllBytes(file), UTF_8).lines().toList();
      if (lines.stream().noneMatch(MARKER.asMatchPredicate())) {
        return List.of(DependencyList.of(Manifest.read(file)));
      }
      List<DependencyList> sides = new ArrayList<>();
      for (String text : List.of(side(lines, '<'), side(lines, '='))) {
        if (!text.isBlank()) {
          InputStream in = new ByteArrayInputStream(text.getBytes(UTF_8));
          sides.add(DependencyList.of(Manifest.read(in, file.toString())));
        }
      }
      return sides.isEmpty() ? List.of(DependencyList.of(Manifest.read(file))) : sides;
    } catch (BadInputException e) {
      throw new BadInputException(
          "%s cannot be read, so no file could be held to its old hash: %s\nRestore it, or delete it to start anew"
              .formatted(Printable.escape(file.toString()), e.getMessage()),
          e);
    }
  }

  /** Returns the text outside the conflicts, and in each the lines that follow one marker. */
  private static String side(List<String> lines, char marker) {
    StringBuilder text = new StringBuilder();
    char last = '>';
    for (String line : lines) {
      if (MARKER.matcher(line).matches()) {
        last = line.charAt(0);
      } else if (last == '>' || last == marker) {
        text.append(line).append('\n');
      }
    }
    return text.toString();
  }

  private void holdTo(DependencyList list) {
    list.entries()
        .forEach(
            (key, entry) ->
                hashes.computeIfAbsent(key, absent -> new HashSet<>()).add(entry.cid()));
  }

  /** Returns the entries of a new list for which some earlier list has other bytes. */
  List<String> changedIn(DependencyList list) {
    SortedMap<String, Entry> entries = list.entries();
    entries.keySet().retainAll(hashes.keySet());
    entries
        .entrySet()
        .removeIf(one -> Set.of(one.getValue().cid()).equals(hashes.get(one.getKey())));
    return List.copyOf(entries.keySet());
  }

  /** Returns the entries of all the lists. */
  Map<String, Entry> entries() {
    Map<String, Entry> entries = new HashMap<>();
    lists.forEach(side -> entries.putAll(side.entries()));
    return entries;
  }

  /**
   * Returns their marks.
   *
   * @param declared tells which entries are another build's, where the list itself does not
   */
  Map<String, Marks> marks(Set<String> declared) {
    Map<String, Marks> all = new HashMap<>();
    for (DependencyList side : lists) {
      side.entries()
          .forEach(
              (key, entry) -> {
                Marks marks = Marks.of(entry).orElseThrow();
                boolean isAnothers = side.isMerged() && !declared.contains(key);
                all.merge(
                    key,
                    new Marks(marks.variant() || isAnothers, marks.recorded()),
                    (one, other) -> one.variant() ? one : other);
              });
    }
    return all;
  }

  Optional<Profile> profile() {
    return lists.stream().reduce((earlier, later) -> later).map(list -> list.manifest().profile());
  }

  /** Returns the lists that stay as they are, such as those of single modules. */
  List<Path> others() {
    return others;
  }
}
