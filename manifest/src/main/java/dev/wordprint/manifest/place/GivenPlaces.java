package dev.wordprint.manifest.place;

import dev.wordprint.manifest.Content;
import dev.wordprint.manifest.Entry;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The one place of each of some entries, where the caller says that it is. It may lie anywhere.
 *
 * @param others where the other entries are looked for
 */
public record GivenPlaces(Map<String, Path> places, DiskTree tree, Place others) implements Place {
  @Override
  public Search find(Entry entry) throws IOException {
    Path place = places.get(entry.name());
    if (place == null) {
      return others.find(entry);
    }
    if (Files.notExists(place, LinkOption.NOFOLLOW_LINKS)) {
      return Search.of(entry, List.of(), Printable.escape(place.toString()));
    }
    String path = tree.pathOf(DiskFile.of(place)).orElse(place.toAbsolutePath().toString());
    Content file = DiskFile.of(Files.exists(place) ? place.toRealPath() : place);
    return new Search(List.of(new Search.Candidate(entry.name(), path, file)), List.of());
  }
}
