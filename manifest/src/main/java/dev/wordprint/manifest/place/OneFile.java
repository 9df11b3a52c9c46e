package dev.wordprint.manifest.place;

import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.manifest.text.Item;
import java.io.InterruptedIOException;
import java.nio.file.Path;

/** A file that the caller has named, and that stands for each entry. */
public record OneFile(String name, Path file) implements Place<Path> {
  /** Tells whether the search for an entry comes to a name, even to one that is a link. */
  public static boolean isAmong(Place<?> place, Item item, String name)
      throws InterruptedIOException {
    if (item.kind() == Entry.Kind.CID) {
      return false;
    }
    Search<?> search = place.find(item);
    return search.candidates().stream().anyMatch(found -> is(found.name(), name))
        || search.obstacles().stream().anyMatch(found -> is(found.name(), name));
  }

  private static boolean is(String found, String name) {
    return !EntryNames.escapes(found) && EntryNames.normal(found).equals(name);
  }

  @Override
  public Search<Path> find(Item item) {
    Search<Path> search = new Search<>();
    search
        .candidates()
        .add(new Search.Candidate<>(is(item.name(), name) ? item.name() : name, file));
    return search;
  }
}
