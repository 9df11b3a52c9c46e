package dev.wordprint.manifest.place;

import dev.wordprint.Cid;
import dev.wordprint.manifest.text.Coordinates;
import dev.wordprint.manifest.text.Item;
import dev.wordprint.manifest.text.Listing;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The names that a build directory gives a module's files, such as {@code shop.jar}. A module's own
 * manifest shows that name. So does its POM or its main file, by content, whatever the manifest is
 * called.
 */
final class FinalNames {
  /** Finds the files that have an artifact's content. */
  interface Copies {
    List<String> of(Item item) throws IOException;
  }

  /** A final name, and the entry whose file shows it. */
  private record Shown(String stem, Item by) {}

  private final Map<String, List<Shown>> byModule = new HashMap<>();
  private final String listingStem;
  private final boolean isDeployed;

  FinalNames(Listing listing, String listingName, Copies copies) throws IOException {
    // A browser numbers a second download, and gpg adds an ending.
    listingStem = listingName.replaceFirst("(-all)?( ?\\(\\d+\\))?\\.words(\\.asc)?$", "");
    // In a repository, a manifest is named for the module that carries it, listed or not.
    isDeployed =
        listing
            .origin()
            .name()
            .replace('\\', '/')
            .matches("(?s)(.*/)?([^/]+)/([^/]+)/\\2-\\3[^/]*");
    Map<Cid, Integer> counts = new HashMap<>();
    listing.items().forEach(item -> counts.merge(item.cid(), 1, Integer::sum));
    for (Item item : listing.items()) {
      Coordinates artifact = Coordinates.of(item.artifact()).orElse(null);
      if (artifact != null) {
        List<Shown> shown = byModule.computeIfAbsent(artifact.folder(), key -> new ArrayList<>());
        // Jars of Javadoc or sources are often the same in several modules or versions.
        boolean identifies =
            artifact.classifier().isEmpty() && counts.getOrDefault(item.cid(), 0) == 1;
        for (String name : identifies ? copies.of(item) : List.<String>of()) {
          shown.add(new Shown(name.substring(0, name.length() - artifact.ending().length()), item));
        }
      }
    }
  }

  /** Returns the names for an artifact's file. A copy of the file itself shows none. */
  List<String> of(Item item, Coordinates artifact) {
    List<String> names = new ArrayList<>();
    if (byModule.size() == 1 && !isDeployed) {
      names.add(listingStem + artifact.ending());
    }
    for (Shown shown : byModule.getOrDefault(artifact.folder(), List.of())) {
      if (!shown.by().equals(item)) {
        names.add(shown.stem() + artifact.ending());
      }
    }
    return names;
  }
}
