package dev.wordprint.manifest.place;

import dev.wordprint.manifest.Content;
import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.Finding;
import java.util.ArrayList;
import java.util.List;

/**
 * All that was found for one entry.
 *
 * @param faults what is known without hashing: that it is missing, or that something has one of its
 *     names and cannot or must not be read
 */
public record Search(List<Candidate> candidates, List<Finding> faults) {
  /**
   * A file that must be the entry's.
   *
   * @param name that under which it was found, as an entry would have it
   * @param path what the caller knows it as
   */
  public record Candidate(String name, String path, Content file) {}

  public Search() {
    this(new ArrayList<>(1), new ArrayList<>(0));
  }

  /**
   * Returns the search that has come to the files that a caller gave for an entry.
   *
   * @param absent completes "there is no …", and is safe to print
   */
  public static Search of(Entry entry, List<Candidate> candidates, String absent) {
    return new Search(
        candidates, candidates.isEmpty() ? List.of(missing(entry, absent)) : List.of());
  }

  static Finding missing(Entry entry, String absent) {
    return new Finding(entry, Finding.Status.MISSING, "there is no " + absent);
  }

  boolean isEmpty() {
    return candidates.isEmpty() && faults.isEmpty();
  }

  /** Returns the paths that were come to, even those that could not be read. */
  public List<String> paths() {
    List<String> paths = new ArrayList<>(1);
    for (Candidate candidate : candidates) {
      paths.add(candidate.path());
    }
    for (Finding fault : faults) {
      fault.file().ifPresent(paths::add);
    }
    return paths;
  }
}
