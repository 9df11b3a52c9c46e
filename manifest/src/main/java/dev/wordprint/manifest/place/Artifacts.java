package dev.wordprint.manifest.place;

import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.text.Listing;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * Files by their Maven coordinates, from a build or from repositories.
 *
 * @param resolver gives every file that has some coordinates
 * @param where completes "there is no such file …"
 * @param used by coordinates, a build's own files, which the manifest must have
 */
public record Artifacts(
    Function<String, List<Path>> resolver, String where, Map<String, List<Path>> used)
    implements Place {
  @Override
  public Search find(Entry entry) {
    String artifact = entry.artifact().orElse("");
    Set<Path> files = new LinkedHashSet<>(resolver.apply(artifact));
    files.addAll(used.getOrDefault(artifact, List.of()));
    List<Search.Candidate> candidates = new ArrayList<>();
    for (Path file : files) {
      String name = files.size() > 1 ? file.toString() : entry.name();
      candidates.add(new Search.Candidate(name, name, DiskFile.of(file)));
    }
    return Search.of(entry, candidates, "such file " + where);
  }

  /** Returns the coordinates of the build's files that a manifest does not have. */
  public List<String> unlisted(Listing manifest) {
    Set<String> unlisted = new TreeSet<>(used.keySet());
    for (Entry entry : manifest.entries()) {
      if (entry.kind() == Entry.Kind.FILE) {
        entry.artifact().ifPresent(unlisted::remove);
      }
    }
    return List.copyOf(unlisted);
  }
}
