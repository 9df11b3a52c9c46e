package dev.wordprint.manifest.place;

import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.manifest.text.ListNames;
import dev.wordprint.manifest.text.Listing;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Notes which paths of a tree a check has come to, and finds the others. */
public final class Coverage {
  private final DirectoryTree tree;
  private final Set<String> covered = new HashSet<>();
  private final List<String> lists = new ArrayList<>();

  /** The folders that have an entry, each with whether its CID covers hidden files. */
  private final Map<String, Boolean> listedFolders = new HashMap<>();

  /** The folders that hold an entry of a manifest. */
  private final Set<String> usedFolders = new HashSet<>();

  public Coverage(DirectoryTree tree) {
    this.tree = tree;
  }

  /** Notes a list that was used. It cannot list itself, or its own signature. */
  public void addList(String path) {
    lists.add(path);
    covered.add(path);
  }

  /** Notes what stands for an entry of a list. */
  public void add(Listing list, Entry entry, String path) {
    covered.add(path);
    if (entry.kind() == Entry.Kind.DIRECTORY) {
      addFolder(path.isEmpty() ? path : path + "/", list.header().hidden());
    }
    String folder = EntryNames.folder(path);
    while (list.isManifest() && usedFolders.add(folder) && !folder.isEmpty()) {
      folder = EntryNames.folder(folder.substring(0, folder.length() - 1));
    }
  }

  /** Notes a folder whose CID was checked. */
  public void addFolder(String folder, boolean withHidden) {
    listedFolders.merge(folder, withHidden, Boolean::logicalOr);
  }

  public boolean has(String path) {
    return covered.contains(path);
  }

  /** Tells whether a path is that of a used list's signature, and no link. */
  public boolean isSignature(String path) throws IOException {
    for (String list : lists) {
      if (ListNames.isSignature(path, list)) {
        return tree.isFile(path) && !tree.isLink(path);
      }
    }
    return false;
  }

  /** Tells whether anything was used of the chosen folder that a path is in. */
  public Predicate<String> inUsedFolder() {
    Set<String> tops = new HashSet<>();
    covered.forEach(path -> tops.add(ChosenTree.top(path)));
    tops.remove("");
    return path -> tops.contains(ChosenTree.top(path));
  }

  /** Returns every file in or below some folders that nothing covers. */
  public List<String> others(Set<String> folders) throws IOException {
    List<String> paths = new ArrayList<>();
    for (String folder : folders) {
      walk(folder, Cover.NONE, false, paths);
    }
    Collections.sort(paths);
    return paths;
  }

  /** Returns the hidden files and folders that nothing covers, in a manifest's own folders. */
  public List<String> hiddenOthers(String folder) throws IOException {
    List<String> paths = new ArrayList<>();
    if (usedFolders.contains(folder) || listedFolders.containsKey(folder)) {
      walk(folder, Cover.NONE, true, paths);
    }
    Collections.sort(paths);
    return paths;
  }

  /** How much of a folder is covered by its own CID, or by that of one above it. */
  private enum Cover {
    NONE,
    VISIBLE,
    ALL
  }

  private void walk(String folder, Cover above, boolean onlyHidden, List<String> paths)
      throws IOException {
    Boolean withHidden = listedFolders.get(folder);
    Cover cover = withHidden == null ? above : withHidden ? Cover.ALL : Cover.VISIBLE;
    if (cover == Cover.ALL) {
      return;
    }
    for (String name : onlyHidden ? tree.namesIfAny(folder) : tree.names(folder)) {
      String path = folder.concat(name);
      if (!covered.contains(path)) {
        visit(path, cover, onlyHidden, paths);
      } else if (!listedFolders.isEmpty() && listedFolders.containsKey(path + "/")) {
        walk(path + "/", cover, onlyHidden, paths);
      }
    }
  }

  /** Takes a path that has no entry of its own. */
  private void visit(String path, Cover around, boolean onlyHidden, List<String> paths)
      throws IOException {
    boolean isHidden = tree.isHidden(path);
    Cover cover = isHidden ? Cover.NONE : around;
    boolean isOfInterest = !onlyHidden || cover != Cover.NONE || usedFolders.contains(path + "/");
    if (isOfInterest && tree.isFolder(path)) {
      walk(path + "/", cover, onlyHidden, paths);
    } else if (cover == Cover.NONE && (isHidden || !onlyHidden)) {
      paths.add(path);
    }
  }
}
