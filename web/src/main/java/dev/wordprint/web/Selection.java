package dev.wordprint.web;

import dev.wordprint.manifest.Content;
import dev.wordprint.manifest.Entry;
import dev.wordprint.wordlists.text.Printable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.teavm.jso.core.JSArray;

/** The files that the user has chosen, by their paths. */
final class Selection {
  private final Map<String, PickedFile> byPath = new TreeMap<>();
  private final Map<String, List<PickedFile>> byName = new HashMap<>();

  Selection(JSArray<Host.Picked> files) {
    for (int i = 0; i < files.getLength(); i++) {
      PickedFile file = new PickedFile(files.get(i));
      if (byPath.put(file.path(), file) != null) {
        throw new IllegalArgumentException(
            "two files are called " + Printable.quote(file.path()) + "; choose only one of them");
      }
      byName.computeIfAbsent(lastPart(file.path()), name -> new ArrayList<>()).add(file);
    }
  }

  List<PickedFile> all() {
    return new ArrayList<>(byPath.values());
  }

  /**
   * Finds an entry beside its manifest, or in a repository, or as a file that was chosen without
   * its folder.
   */
  Optional<Content> find(PickedFile manifest, Entry entry) {
    String path = manifest.path().substring(0, manifest.path().lastIndexOf('/') + 1) + entry.name();
    PickedFile file = byPath.get(path);
    if (file == null && entry.kind() == Entry.Kind.DIRECTORY) {
      return Optional.of(new PickedFolder());
    }
    List<PickedFile> named = byName.getOrDefault(lastPart(path), List.of());
    if (file == null
        && named.size() == 1
        && (entry.artifact().isPresent() || !named.get(0).path().contains("/"))) {
      file = named.get(0);
    }
    return Optional.ofNullable(file);
  }

  private static String lastPart(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
