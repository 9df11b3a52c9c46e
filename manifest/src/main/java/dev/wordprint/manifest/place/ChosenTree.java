package dev.wordprint.manifest.place;

import static java.util.Objects.requireNonNull;

import dev.wordprint.manifest.Content;
import dev.wordprint.manifest.text.Listing;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Files that a person has chosen, one by one or by their folders, as in a browser. */
public final class ChosenTree implements DirectoryTree {
  private final SortedMap<String, Content> files;
  private final List<String> paths;
  private final Map<String, Set<String>> namesByFolder = new HashMap<>();

  /** Takes the files by their names, after those of the chosen folders. */
  public ChosenTree(Map<String, ? extends Content> files) {
    this.files = new TreeMap<>(files);
    paths = List.copyOf(this.files.keySet());
    for (String path : files.keySet()) {
      String folder = "";
      for (String name : path.split("/", -1)) {
        namesByFolder.computeIfAbsent(folder, key -> new HashSet<>()).add(name);
        folder += name + "/";
      }
    }
  }

  /** Returns the chosen folder that a path is in; the root for a file that was chosen by itself. */
  static String top(String path) {
    return path.substring(0, path.indexOf('/') + 1);
  }

  @Override
  public Set<String> names(String folder) {
    return namesByFolder.getOrDefault(folder, Set.of());
  }

  @Override
  public @Nullable Content at(String path) {
    return files.get(path);
  }

  @Override
  public boolean isFolder(String path) {
    return namesByFolder.containsKey(path + "/");
  }

  @Override
  public boolean isFile(String path) throws IOException {
    return files.containsKey(path) && !open(path).isDirectory();
  }

  @Override
  public Content open(String path) {
    return requireNonNull(files.get(path));
  }

  @Override
  public String shown(String path) {
    return path;
  }

  @Override
  public List<String> chosen() {
    return paths;
  }

  @Override
  public Hasher hasher(Listing list) {
    return Hasher.ofContent(list);
  }
}
