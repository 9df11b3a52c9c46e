package dev.wordprint.manifest.place;

import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.manifest.text.ListNames;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Finds the files in a tree whose paths have the same {@link EntryNames#key} as a listed name. */
public final class RenamedFiles {
  private static final int MAX_NAME = 4096;

  /** What a list that was written by hand may have around a name: a size, marks or a remark. */
  private static final String TRIMMINGS = "^(?:\\d++\\s++|- )?[*\"'`]*+|[\"'`]?(?:\\s++#.*)?$";

  private final DirectoryTree tree;
  private final FreePaths free;

  /** By folder and key, the paths that are free. */
  private final Map<String, Map<String, List<String>>> strangers = new HashMap<>();

  /** By a home and a folder's name from there, those of the folder's paths that hold a free one. */
  private final Map<String, Map<String, List<String>>> folders = new HashMap<>();

  /** Gives the paths in a folder that may stand for an entry of another name. */
  private interface FreePaths {
    List<String> in(String folder) throws InterruptedIOException;
  }

  private RenamedFiles(DirectoryTree tree, FreePaths free) {
    this.tree = tree;
    this.free = free;
  }

  /** Returns the finder of any file that is free to stand for an entry of another name. */
  public static RenamedFiles among(DirectoryTree tree, Predicate<String> isFree) {
    return new RenamedFiles(
        tree,
        folder -> {
          List<String> paths = new ArrayList<>();
          for (String name : tree.namesIfAny(folder)) {
            String path = folder.concat(name);
            if (isFree.test(path)) {
              paths.add(path);
            }
          }
          return paths;
        });
  }

  /** Returns the finder of just one file. */
  public static RenamedFiles only(DirectoryTree tree, String file) {
    return new RenamedFiles(
        tree, folder -> folder.equals(EntryNames.folder(file)) ? List.of(file) : List.of());
  }

  /** Tells whether a file's name may be what has become of the last part of a listed name. */
  public static Predicate<String> namesOf(String file) {
    String key = EntryNames.key(file);
    return listed ->
        EntryNames.isPlain(listed)
            ? EntryNames.key(listed).equals(key)
            : keys(ListNames.fileName(listed).strip()).contains(key)
                || keys(EntryNames.lastPart(listed)).contains(key)
                || keys(ListNames.fileName(trimmed(listed))).contains(key);
  }

  /** Returns a checksum's name without what a person may have put around it. */
  static String trimmed(String name) {
    boolean isPlain = name.length() > MAX_NAME || EntryNames.isPlain(name);
    return isPlain ? name : name.strip().replaceAll(TRIMMINGS, "");
  }

  /** A release page may drop more than a key does, such as every letter that is not Latin. */
  private static List<String> keys(String name) {
    List<String> keys = new ArrayList<>(List.of(EntryNames.key(name)));
    for (String asset : EntryNames.asAssets(name)) {
      keys.add(EntryNames.key(asset));
    }
    return keys;
  }

  /** Adds the free paths that a name may have become, in a folder from which names count. */
  public void add(String home, String name, Set<String> paths) throws InterruptedIOException {
    for (String folder : folders(home, EntryNames.folder(name))) {
      paths.addAll(in(folder, EntryNames.lastPart(name)));
    }
  }

  private List<String> folders(String home, String name) throws InterruptedIOException {
    Map<String, List<String>> byName = folders.computeIfAbsent(home, key -> new HashMap<>());
    List<String> found = byName.get(name);
    if (found == null) {
      Set<String> paths = Set.of(home);
      for (String part : EntryNames.parts(name)) {
        Set<String> below = new LinkedHashSet<>();
        for (String above : paths) {
          in(above, part).forEach(path -> below.add(path + "/"));
          if (tree.namesIfAny(above).contains(part)) {
            below.add(above + part + "/");
          }
        }
        paths = below;
      }
      found = new ArrayList<>();
      for (String folder : paths) {
        if (!strangers(folder).isEmpty()) {
          found.add(folder);
        }
      }
      byName.put(name, found);
    }
    return found;
  }

  private Map<String, List<String>> strangers(String folder) throws InterruptedIOException {
    Map<String, List<String>> byKey = strangers.get(folder);
    if (byKey == null) {
      byKey = new HashMap<>();
      for (String path : free.in(folder)) {
        byKey
            .computeIfAbsent(EntryNames.key(EntryNames.lastPart(path)), key -> new ArrayList<>())
            .add(path);
      }
      strangers.put(folder, byKey);
    }
    return byKey;
  }

  private List<String> in(String folder, String name) throws InterruptedIOException {
    Map<String, List<String>> byKey = strangers(folder);
    if (byKey.isEmpty() || name.length() > MAX_NAME) {
      return List.of();
    }
    List<String> paths = new ArrayList<>(0);
    for (String key : keys(name)) {
      paths.addAll(byKey.getOrDefault(key, List.of()));
    }
    Collections.sort(paths);
    return paths;
  }
}
