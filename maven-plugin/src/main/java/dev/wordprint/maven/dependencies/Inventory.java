package dev.wordprint.maven.dependencies;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Files of a build by their coordinates, under which modules may have different ones. */
final class Inventory {
  /** What a list has to do with a file. */
  enum Duty {
    NONE,
    /** It need not be listed, but if it is, it must be right. */
    IF_LISTED,
    MUST_LIST;

    Duty atMost(Duty other) {
      return compareTo(other) <= 0 ? this : other;
    }
  }

  private final SortedMap<String, Set<Path>> files = new TreeMap<>();
  private final Set<String> required = new HashSet<>();

  synchronized void add(Resolved file, Duty duty) {
    if (duty != Duty.NONE) {
      files.computeIfAbsent(file.coordinates(), key -> new LinkedHashSet<>()).addAll(file.files());
    }
    if (duty == Duty.MUST_LIST) {
      required.add(file.coordinates());
    }
  }

  synchronized void addAll(Inventory more) {
    synchronized (more) {
      more.files.forEach(
          (key, paths) ->
              files.computeIfAbsent(key, absent -> new LinkedHashSet<>()).addAll(paths));
      required.addAll(more.required);
    }
  }

  /** Returns the files that a list with some coordinates is to be held against. */
  synchronized SortedMap<String, Set<Path>> against(Set<String> listed) {
    SortedMap<String, Set<Path>> wanted = new TreeMap<>(files);
    wanted.keySet().removeIf(key -> !required.contains(key) && !listed.contains(key));
    return wanted;
  }
}
