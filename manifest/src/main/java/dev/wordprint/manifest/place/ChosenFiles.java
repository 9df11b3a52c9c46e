package dev.wordprint.manifest.place;

import static java.util.Objects.requireNonNull;

import dev.wordprint.manifest.Content;
import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.Finding;
import dev.wordprint.manifest.text.Digests;
import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.manifest.text.Item;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.manifest.text.ListingNames;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * Files that a person has chosen, one by one or by their folders, as in a browser. Each file or
 * folder that was chosen must be of use; a folder may hold other files besides.
 */
public final class ChosenFiles implements Place<Content>, Tree<Content> {
  public static final String NO_FOLDERS =
      "a browser does not show a folder's links and empty folders, which its CID depends on; use"
          + " the words command, or ask for a manifest written with --recursive";

  private final SortedMap<String, Content> files;
  private final Listing listing;
  private final boolean complete;
  private final Locator<Content> locator;

  /** The listing's folder, from which names count. */
  private final String home;

  private final Map<String, List<String>> pathsByFileName = new HashMap<>();
  private final Map<String, List<String>> namesByFolder = new HashMap<>();
  private final Map<String, Integer> itemsByFileName = new HashMap<>();
  private final Set<String> used = new HashSet<>();

  /**
   * Takes the files by their paths, the listing among them.
   *
   * @param complete whether every file in a folder must be listed too
   */
  public ChosenFiles(SortedMap<String, Content> files, Listing listing, boolean complete) {
    this.files = files;
    this.listing = listing;
    this.complete = complete;
    locator = new Locator<>(this, listing);
    home = EntryNames.folder(listing.origin().name());
    for (Listing part : listing.parts()) {
      used.add(part.origin().name());
    }
    for (String path : files.keySet()) {
      String name = EntryNames.lastPart(path);
      for (String earlier : Arrivals.earlierNames(name)) {
        pathsByFileName.computeIfAbsent(earlier, key -> new ArrayList<>()).add(path);
      }
      namesByFolder.computeIfAbsent(EntryNames.folder(path), key -> new ArrayList<>()).add(name);
    }
    for (Item item : listing.items()) {
      itemsByFileName.merge(fileName(item), 1, Integer::sum);
    }
  }

  @Override
  public Search<Content> find(Item item) throws InterruptedIOException {
    Search<Content> search = locator.find(item);
    Set<String> paths = new HashSet<>();
    for (int i = 0; i < search.candidates().size(); i++) {
      Search.Candidate<Content> found = search.candidates().get(i);
      String path = home + EntryNames.normal(found.name());
      search.candidates().set(i, new Search.Candidate<>(found.name(), found.file(), path));
      paths.add(path);
    }
    for (String path : namesakes(item)) {
      if (standsFor(path, item) && paths.add(path)) {
        search.candidates().add(new Search.Candidate<>(path, requireNonNull(files.get(path))));
      }
    }
    if (search.isEmpty() && item.kind() == Entry.Kind.DIRECTORY) {
      search
          .obstacles()
          .add(new Search.Obstacle(item.name(), Finding.Status.UNCHECKED, NO_FOLDERS));
      String folder = EntryNames.normal(home + item.name());
      paths.addAll(files.subMap(folder + "/", folder + (char) ('/' + 1)).keySet());
    }
    used.addAll(paths);
    return search;
  }

  /** Returns the files, in any folder, that have an entry's name or arrive with one made of it. */
  private List<String> namesakes(Item item) {
    List<String> paths = new ArrayList<>(pathsByFileName.getOrDefault(fileName(item), List.of()));
    for (String asset : EntryNames.asAssets(fileName(item))) {
      paths.addAll(pathsByFileName.getOrDefault(asset, List.of()));
    }
    return paths;
  }

  /**
   * Tells whether a file that has an entry's name, but is not beside the listing, is meant as that
   * entry: it lies so in a chosen folder, was chosen alone, or is a repository's.
   */
  private boolean standsFor(String path, Item item) {
    String name = EntryNames.normal(item.name());
    if (path.startsWith(home) && !locator.isFree(path.substring(home.length()))) {
      return false;
    }
    if (!locator.isFree(path)) {
      return path.equals(name);
    }
    String last = EntryNames.lastPart(path);
    if (!last.equals(fileName(item)) && itemsByFileName.containsKey(last)) {
      return false;
    }
    if (EntryNames.folder(path).equals(top(path) + EntryNames.folder(name))) {
      return true;
    }
    return (top(path).isEmpty() || !item.artifact().isEmpty())
        && (itemsByFileName.getOrDefault(fileName(item), 0) == 1 || isRight(path, item));
  }

  /** A file that cannot be read is no entry's, and so stays unused. */
  private boolean isRight(String path, Item item) {
    try {
      Content file = requireNonNull(files.get(path));
      return item.isChecksum()
          ? Arrays.equals(Digests.of(file, item.cid()), item.cid().digest())
          : file.size() == item.size() && file.cid(listing.header().profile()).equals(item.cid());
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static String fileName(Item item) {
    String name = EntryNames.normal(item.name());
    return item.isChecksum() ? ListingNames.fileName(name) : EntryNames.lastPart(name);
  }

  /** Returns the chosen folder that a path is in, with its slash; nothing for a file by itself. */
  private static String top(String path) {
    return path.substring(0, path.indexOf('/') + 1);
  }

  @Override
  public String placeOf(Item item) {
    return "such file";
  }

  @Override
  public Others others() {
    Set<String> usedFolders = new HashSet<>();
    used.forEach(path -> usedFolders.add(top(path)));
    Others others = new Others(new ArrayList<>(), new ArrayList<>());
    for (String path : files.keySet()) {
      if (!used.contains(path)) {
        boolean isBystander = !complete && !top(path).isEmpty() && usedFolders.contains(top(path));
        boolean isSignature =
            listing.parts().stream()
                .anyMatch(part -> ListingNames.isSignature(path, part.origin().name()));
        (isBystander || isSignature ? others.unchecked() : others.unlisted()).add(path);
      }
    }
    return others;
  }

  @Override
  public @Nullable Content at(String name) {
    return files.get(home + EntryNames.normal(name));
  }

  @Override
  public boolean isFolder(Content found) {
    try {
      return found.isDirectory();
    } catch (IOException unreadable) {
      return false;
    }
  }

  @Override
  public List<String> names(String folder) {
    return namesByFolder.getOrDefault(home + folder, List.of());
  }

  @Override
  public boolean holds(String name, Item item) {
    return isRight(home + name, item);
  }
}
