package dev.wordprint.maven.dependencies;

import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.wordlists.text.Printable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How one list differs from an earlier one, as coordinates in order. */
record ListChanges(List<String> added, List<String> removed, List<String> changed) {
  static ListChanges between(Manifest before, Manifest after) {
    Map<String, Entry> old = byCoordinates(before);
    Map<String, Entry> now = byCoordinates(after);
    return new ListChanges(
        now.keySet().stream().filter(key -> !old.containsKey(key)).toList(),
        old.keySet().stream().filter(key -> !now.containsKey(key)).toList(),
        now.entrySet().stream()
            .filter(
                entry -> {
                  Entry earlier = old.get(entry.getKey());
                  return earlier != null && !earlier.cid().equals(entry.getValue().cid());
                })
            .map(Map.Entry::getKey)
            .toList());
  }

  /** Finds what has changed since a list that can no longer be read, as after a merge conflict. */
  static ListChanges fromRemains(String text, Manifest after) {
    Map<String, Set<String>> cids = new HashMap<>();
    String artifact = "";
    for (Matcher line = Pattern.compile("(?m)^(artifact|cid): *(\\S+)").matcher(text);
        line.find(); ) {
      if (line.group(1).equals("artifact")) {
        artifact = line.group(2);
      } else {
        cids.computeIfAbsent(artifact, key -> new HashSet<>()).add(line.group(2));
      }
    }
    List<String> changed = new ArrayList<>();
    byCoordinates(after)
        .forEach(
            (key, entry) -> {
              // If the two sides disagree, at least one has other bytes.
              if (cids.containsKey(key) && !cids.get(key).equals(Set.of(entry.cid().toString()))) {
                changed.add(key);
              }
            });
    return new ListChanges(List.of(), List.of(), changed);
  }

  private static Map<String, Entry> byCoordinates(Manifest list) {
    Map<String, Entry> entries = new TreeMap<>();
    list.entries().forEach(entry -> entries.put(entry.artifact().orElseThrow(), entry));
    return entries;
  }

  /** Returns the changed files of released versions, which should never change. */
  List<String> changedReleases() {
    return changed.stream().filter(key -> !Resolved.isSnapshot(key)).toList();
  }

  List<String> lines() {
    return Stream.of(lines("ADDED", added), lines("REMOVED", removed), lines("CHANGED", changed))
        .flatMap(List::stream)
        .toList();
  }

  static List<String> lines(String change, List<String> coordinates) {
    return coordinates.stream()
        .map(
            key ->
                "%-11s%s".formatted(change, Printable.escape(Deployable.pathOf(key).orElse(key))))
        .toList();
  }
}
