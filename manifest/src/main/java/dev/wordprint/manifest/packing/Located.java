package dev.wordprint.manifest.packing;

import static java.util.Objects.requireNonNull;

import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.place.Folder;
import dev.wordprint.manifest.place.Others;
import dev.wordprint.manifest.place.Place;
import dev.wordprint.manifest.place.ReleaseLayout;
import dev.wordprint.manifest.place.Search;
import dev.wordprint.manifest.text.Item;
import dev.wordprint.manifest.text.Listing;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A folder that was searched before the CAR is begun. The CAR must not replace what was found, nor
 * its half-written file count as unlisted.
 */
final class Located implements Place<Path> {
  private final Folder folder;
  private final Map<Item, Search<Path>> searches = new HashMap<>();
  private final Others others;

  Located(Folder folder, Listing manifest) throws IOException {
    this.folder = folder;
    for (Item item : manifest.items()) {
      ReleaseLayout.partsOf(item);
      if (item.kind() != Entry.Kind.CID) {
        searches.put(item, folder.find(item));
      }
    }
    others = folder.others();
  }

  List<Path> files() {
    return searches.values().stream()
        .flatMap(search -> search.candidates().stream())
        .map(Search.Candidate::file)
        .toList();
  }

  @Override
  public Search<Path> find(Item item) {
    return requireNonNull(searches.get(item));
  }

  @Override
  public String placeOf(Item item) {
    return folder.placeOf(item);
  }

  @Override
  public Others others() {
    return others;
  }
}
