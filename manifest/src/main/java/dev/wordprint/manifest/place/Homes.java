package dev.wordprint.manifest.place;

import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.manifest.text.Listing;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The folders of a tree from which a list's names count. On a disk that is one. Of files that were
 * chosen, it is the list's own folder, the root and each chosen folder.
 */
public final class Homes {
  private final String own;
  private final List<String> all;
  private final boolean areChosen;
  private final Set<String> listed = new HashSet<>();

  /** Takes the folder of the list, or that which the caller has named for its files. */
  public Homes(DirectoryTree tree, Listing list, String own) {
    this.own = own;
    Set<String> folders = new LinkedHashSet<>(List.of(own));
    areChosen = !tree.chosen().isEmpty();
    if (areChosen) {
      folders.add("");
      tree.chosen().forEach(path -> folders.add(ChosenTree.top(path)));
    }
    all = List.copyOf(folders);
    for (Entry entry : list.entries()) {
      listed.add(EntryNames.normal(entry.name()));
    }
  }

  public String own() {
    return own;
  }

  List<String> all() {
    return all;
  }

  boolean areChosen() {
    return areChosen;
  }

  /** Tells whether the list is of one file, and so may be named after it. */
  boolean isOfOneFile() {
    return listed.size() == 1;
  }

  /** Returns the normal name of the entry that has a path as its own. The first home decides. */
  public Optional<String> owner(String path) {
    for (String home : all) {
      if (path.startsWith(home) && listed.contains(path.substring(home.length()))) {
        return Optional.of(path.substring(home.length()));
      }
    }
    return Optional.empty();
  }

  /** Returns a path as the list would name it, if it is in the list's folder. */
  String name(String path) {
    return path.startsWith(own) ? path.substring(own.length()) : path;
  }
}
