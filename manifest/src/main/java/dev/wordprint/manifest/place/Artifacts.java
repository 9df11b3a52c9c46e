package dev.wordprint.manifest.place;

import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.text.Item;
import dev.wordprint.manifest.text.Listing;
import java.nio.file.Path;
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
 * @param used by coordinates, a build's own files, which the listing must have
 */
public record Artifacts(
    Listing listing,
    Function<String, List<Path>> resolver,
    String where,
    Map<String, List<Path>> used)
    implements Place<Path> {
  @Override
  public Search<Path> find(Item item) {
    Set<Path> files = new LinkedHashSet<>(resolver.apply(item.artifact()));
    files.addAll(used.getOrDefault(item.artifact(), List.of()));
    Search<Path> search = new Search<>();
    for (Path file : files) {
      search
          .candidates()
          .add(new Search.Candidate<>(files.size() > 1 ? file.toString() : item.name(), file));
    }
    return search;
  }

  @Override
  public String placeOf(Item item) {
    return "such file " + where;
  }

  @Override
  public Others others() {
    Set<String> unlisted = new TreeSet<>(used.keySet());
    for (Item item : listing.items()) {
      if (item.kind() == Entry.Kind.FILE) {
        unlisted.remove(item.artifact());
      }
    }
    return new Others(List.copyOf(unlisted), List.of());
  }
}
