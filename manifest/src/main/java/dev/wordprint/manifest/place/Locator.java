package dev.wordprint.manifest.place;

import static java.util.Objects.requireNonNull;

import dev.wordprint.manifest.Content;
import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.Finding;
import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.manifest.text.ListNames;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Says where in a tree an entry's file is. It never stops at the first file that it finds, since an
 * intact copy would then hide a changed one.
 */
public final class Locator implements Place {
  static final String ESCAPING =
      "the name is absolute or has `..`, and verify reads nothing outside its directory;"
          + " distrust this manifest";

  private static final String NO_FOLDERS =
      "a browser does not show a folder's links and empty folders, which its CID depends on; use"
          + " the words command, or ask for a manifest written with --recursive";

  private static final int MOST_FOLDERS = 16;

  private final DirectoryTree tree;
  private final Listing list;
  private final Homes homes;
  private final RenamedFiles renamed;
  private final Set<String> listedByOthers;
  private final ArtifactNames artifacts;
  private final Map<String, Optional<String>> owners = new HashMap<>();

  /** By path, the entries that may have become that file. */
  private @Nullable Map<String, List<Entry>> claims;

  /**
   * Prepares the search for one list's files.
   *
   * @param listedByOthers the paths that other lists of the same check have
   */
  public Locator(
      DirectoryTree tree,
      Listing list,
      Homes homes,
      RenamedFiles renamed,
      Set<String> listedByOthers) {
    this.tree = tree;
    this.list = list;
    this.homes = homes;
    this.renamed = renamed;
    this.listedByOthers = listedByOthers;
    artifacts = new ArtifactNames(tree, list, homes, this::holds);
  }

  /** Returns the one for a single list whose names count from a tree's root. */
  public static Locator of(DirectoryTree tree, Listing list, RenamedFiles renamed) {
    return new Locator(tree, list, new Homes(tree, list, ""), renamed, Set.of());
  }

  @Override
  public Search find(Entry entry) throws IOException {
    Search search = new Search();
    boolean escapes = EntryNames.escapes(entry.name());
    // A checksum file often has the paths of the machine that wrote it.
    if (!escapes || entry.isChecksum()) {
      search(entry, search);
    }
    if (!search.isEmpty()) {
      return search;
    }
    if (escapes
        && (!entry.isChecksum()
            || EntryNames.parts(entry.name().replace('\\', '/')).contains(".."))) {
      search.faults().add(new Finding(entry, Finding.Status.REFUSED, ESCAPING));
    } else if (entry.kind() == Entry.Kind.DIRECTORY && homes.areChosen()) {
      search.faults().add(new Finding(entry, Finding.Status.UNCHECKED, NO_FOLDERS));
    } else {
      search.faults().add(missing(entry));
    }
    return search;
  }

  private void search(Entry entry, Search search) throws IOException {
    List<String> named = ownPaths(entry);
    for (String path : named) {
      look(entry, path, search);
    }
    boolean isInPlace = !search.isEmpty();
    if (entry.artifact().isPresent()) {
      lookForArtifact(entry, named, search);
    }
    boolean isFound = !search.isEmpty();
    Set<String> guesses = guesses(entry, isInPlace);
    for (String path : guesses) {
      if (!named.contains(path) && mayBe(entry, path)) {
        look(entry, path, search);
      }
    }
    if (search.isEmpty() && entry.artifact().isPresent()) {
      // Where no name tells, the content may.
      for (String copy : artifacts.copies(entry).stream().limit(1).toList()) {
        look(entry, copy, search);
      }
    } else if (!isFound && !search.isEmpty() && hasLeftItsFolder(entry, search)) {
      search.faults().add(missing(entry));
    }
  }

  private List<String> ownPaths(Entry entry) {
    List<String> paths = new ArrayList<>(1);
    if (!EntryNames.escapes(entry.name())) {
      String name = EntryNames.normal(entry.name());
      for (String home : homes.all()) {
        String path = home.isEmpty() ? name : home + name;
        if (home.equals(homes.own()) || homes.owner(path).orElse(name).equals(name)) {
          paths.add(path);
        }
      }
    }
    return paths;
  }

  private void lookForArtifact(Entry entry, List<String> named, Search search) throws IOException {
    Set<String> paths = new LinkedHashSet<>();
    try {
      for (String path : artifacts.paths(entry)) {
        paths.add(path);
        renamed.add(EntryNames.folder(path), EntryNames.lastPart(path), paths);
      }
    } catch (IOException | BadInputException e) {
      search.faults().add(obstacle(entry, e));
    }
    for (String path : paths) {
      if (homes.owner(path).isEmpty() && !named.contains(path)) {
        named.add(path);
        look(entry, path, search);
      }
    }
  }

  /** Returns the free paths that an entry's file may have got on its way. */
  private Set<String> guesses(Entry entry, boolean isInPlace) throws InterruptedIOException {
    Set<String> paths = new LinkedHashSet<>(0);
    for (String home : homes.all()) {
      if (!EntryNames.escapes(entry.name())) {
        renamed.add(home, EntryNames.normal(entry.name()), paths);
      }
      if (entry.isChecksum() && !entry.name().equals(entry.name().strip())) {
        // A checksum file cannot quote a name, so spaces around one may be an editor's.
        addEndings(home, entry.name().strip(), 1, paths);
      }
      if (!isInPlace && entry.kind() == Entry.Kind.FILE) {
        addEndings(home, entry.name(), MOST_FOLDERS, paths);
      }
      if (!isInPlace && entry.isChecksum()) {
        addEndings(home, RenamedFiles.trimmed(entry.name()), MOST_FOLDERS, paths);
        if (homes.isOfOneFile()) {
          addEndings(home, ListNames.subjectOf(list.fileName()).orElse(""), 1, paths);
        }
      }
    }
    // Another list may know a missing file by the name under which it has arrived.
    paths.removeIf(
        path -> homes.owner(path).isPresent() || (isInPlace && listedByOthers.contains(path)));
    return paths;
  }

  /** Looks for a name as it is, and then with one folder after another dropped from its start. */
  private void addEndings(String home, String name, int most, Set<String> paths)
      throws InterruptedIOException {
    List<String> parts = EntryNames.parts(name.replace('\\', '/'));
    int first = Math.max(parts.lastIndexOf("..") + 1, parts.size() - MOST_FOLDERS);
    for (int i = first; i < Math.min(parts.size(), first + most); i++) {
      renamed.add(home, String.join("/", parts.subList(i, parts.size())), paths);
    }
  }

  /**
   * A manifest's folders are meant as soon as one has arrived. A file that lies outside it must be
   * right all the same, but does not make up for the missing one.
   */
  private boolean hasLeftItsFolder(Entry entry, Search search) throws InterruptedIOException {
    String folder = folderOf(entry);
    int depth = EntryNames.parts(entry.name()).size();
    return !entry.isChecksum()
        && !folder.isEmpty()
        && !tree.namesIfAny(homes.own() + folder).isEmpty()
        && search.paths().stream().allMatch(path -> path.startsWith(homes.own()))
        && search.paths().stream()
            .allMatch(path -> EntryNames.parts(homes.name(path)).size() < depth);
  }

  /**
   * Tells whether a guessed path may be an entry's. Where several entries may have become one file,
   * its content tells whose it is. If it is that of none, it counts against them all.
   */
  private boolean mayBe(Entry entry, String path) throws IOException {
    if (tree.isFolder(path) != (entry.kind() == Entry.Kind.DIRECTORY)) {
      return false;
    }
    if (!owners.containsKey(path)) {
      owners.put(path, owner(path, claims().getOrDefault(path, List.of())));
    }
    return requireNonNull(owners.get(path))
        .map(EntryNames.normal(entry.name())::equals)
        .orElse(true);
  }

  private Map<String, List<Entry>> claims() throws IOException {
    if (claims == null) {
      claims = new HashMap<>();
      for (Entry entry : list.entries()) {
        Search own = new Search();
        for (String path : ownPaths(entry)) {
          look(entry, path, own);
        }
        for (String path : guesses(entry, !own.isEmpty())) {
          claims.computeIfAbsent(path, key -> new ArrayList<>()).add(entry);
        }
      }
    }
    return claims;
  }

  private Optional<String> owner(String path, List<Entry> rivals) throws IOException {
    if (rivals.stream().map(Entry::name).distinct().count() < 2) {
      return Optional.empty();
    }
    // An entry of the file's own folder comes before those whose folders were dropped. Next is one
    // whose last folder has the name of the folder that is checked.
    String folder = EntryNames.folder(homes.name(path));
    String whole = "/" + EntryNames.folder(tree.shown(path).replace(File.separatorChar, '/'));
    List<Entry> near = rivals.stream().filter(rival -> folderOf(rival).equals(folder)).toList();
    if (near.isEmpty()) {
      near = rivals.stream().filter(rival -> whole.endsWith("/" + lastFolderOf(rival))).toList();
    }
    for (Entry rival : near.isEmpty() ? rivals : near) {
      if (holds(path, rival)) {
        return Optional.of(EntryNames.normal(rival.name()));
      }
    }
    return Optional.empty();
  }

  private static String folderOf(Entry entry) {
    return EntryNames.folder(EntryNames.normal(entry.name()));
  }

  private static String lastFolderOf(Entry entry) {
    return EntryNames.lastPart(EntryNames.normal(folderOf(entry))) + "/";
  }

  /** Tells whether a path has an entry's content. What cannot be read has not. */
  private boolean holds(String path, Entry entry) throws IOException {
    Search search = new Search();
    look(entry, path, search);
    if (search.candidates().isEmpty() || !tree.isFile(path)) {
      return false;
    }
    Content file = search.candidates().get(0).file();
    return file.size() == entry.size().orElse(file.size())
        && !tree.hasher(list)
            .check(List.of(new Hasher.Job(entry, file)))
            .get(0)
            .status()
            .isFailure();
  }

  private void look(Entry entry, String path, Search search) throws InterruptedIOException {
    try {
      Content file = tree.at(path);
      if (file != null) {
        search.candidates().add(new Search.Candidate(homes.name(path), path, file));
      }
    } catch (IOException | BadInputException e) {
      search.faults().add(Findings.foundAs(obstacle(entry, e), homes.name(path), path));
    }
  }

  private static Finding obstacle(Entry entry, Exception cause) throws InterruptedIOException {
    return cause instanceof IOException io
        ? Hasher.unreadable(entry, io)
        : new Finding(entry, Finding.Status.REFUSED, String.valueOf(cause.getMessage()));
  }

  private Finding missing(Entry entry) throws IOException {
    String name =
        EntryNames.escapes(entry.name()) ? ListNames.fileName(entry.name()) : entry.name();
    String folder = homes.areChosen() ? "" : tree.shown(homes.own());
    return Search.missing(
        entry, folder.isEmpty() ? "such file" : Printable.escape(folder + File.separator + name));
  }
}
