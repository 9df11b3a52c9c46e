package dev.wordprint.manifest.check;

import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.place.Coverage;
import dev.wordprint.manifest.place.DirectoryTree;
import dev.wordprint.manifest.place.Homes;
import dev.wordprint.manifest.place.Locator;
import dev.wordprint.manifest.place.Place;
import dev.wordprint.manifest.place.RenamedFiles;
import dev.wordprint.manifest.place.Search;
import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.manifest.text.ListNames;
import dev.wordprint.manifest.text.Listing;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Holds the files of a tree against whole lists, and finds those that are left over. */
public final class TreeExamination {
  /** The demands that such a check meets. */
  public static final List<Request.Option> MET =
      List.of(Request.Option.DIRECTORY, Request.Option.COMPLETE);

  /** A list, and where its files are. */
  private record Part(Listing list, Homes homes, Place place) {}

  private final Request request;
  private final DirectoryTree tree;
  private final String folder;
  private final Coverage coverage;
  private final RenamedFiles renamed;
  private final List<Part> parts = new ArrayList<>();
  private final Set<String> unusedPlaces;

  /** The folder that the check is of, and those of the other modules in its repository. */
  private final Set<String> folders = new LinkedHashSet<>();

  /**
   * Prepares the search for the files of some lists.
   *
   * @param folder the folder in the tree that the check is of
   * @param placing adds the places that the caller has given
   */
  TreeExamination(
      Request request,
      DirectoryTree tree,
      String folder,
      List<Listing> lists,
      UnaryOperator<Place> placing) {
    this.request = request;
    this.tree = tree;
    this.folder = folder;
    folders.add(folder);
    coverage = new Coverage(tree);
    unusedPlaces = new TreeSet<>(request.places().keySet());
    List<Homes> homes = new ArrayList<>();
    Set<String> listed = new HashSet<>();
    for (Listing list : lists) {
      String home = tree.chosen().isEmpty() ? folder : EntryNames.folder(list.origin().name());
      homes.add(new Homes(tree, list, home));
      for (Entry entry : lists.size() > 1 ? list.entries() : List.<Entry>of()) {
        listed.add(home + EntryNames.normal(entry.name()));
      }
    }
    // With one list, its own files need no keys, and they are most of a large folder.
    renamed =
        RenamedFiles.among(tree, path -> lists.size() > 1 || homes.get(0).owner(path).isEmpty());
    for (Listing list : lists) {
      Homes own = homes.get(parts.size());
      parts.add(new Part(list, own, placing.apply(new Locator(tree, list, own, renamed, listed))));
      addList(list);
    }
  }

  /** Notes a list that has been of use, and so is no file that is left over. */
  void addList(Listing list) {
    Optional.ofNullable(list.origin().file())
        .flatMap(
            file -> tree.chosen().isEmpty() ? tree.pathOf(file) : Optional.of(list.origin().name()))
        .ifPresent(coverage::addList);
  }

  /** Tells whether any file of the lists is there. */
  boolean findsAny() throws IOException {
    for (Part part : parts) {
      for (Entry entry : part.list().entries()) {
        if (!part.place().find(entry).paths().isEmpty()) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the evidence on every entry. */
  Evidence of(Evidence.Subject subject) throws IOException {
    request.total().accept(parts.stream().mapToLong(part -> part.list().bytes()).sum());
    List<Evidence.Checked> checked = new ArrayList<>();
    for (Part part : parts) {
      Titles.requireNoFile(part.list(), tree, part.homes());
      checked.add(
          Examination.check(part.list(), entry -> find(part, entry), tree.hasher(part.list())));
    }
    return leftOver(subject).withLists(checked);
  }

  /** Looks for an entry of the first list. */
  public Search find(Entry entry) throws IOException {
    return find(parts.get(0), entry);
  }

  private Search find(Part part, Entry entry) throws IOException {
    Search search = part.place().find(entry);
    unusedPlaces.remove(entry.name());
    boolean isDirectory = entry.kind() == Entry.Kind.DIRECTORY;
    for (String path : search.paths()) {
      coverage.add(part.list(), entry, path);
      if (!path.startsWith(folder) && !request.places().containsKey(entry.name())) {
        folders.add(EntryNames.folder(path));
      }
    }
    if (isDirectory || request.has(Request.Option.COMPLETE)) {
      // What a link leads to has been checked too.
      for (Search.Candidate found : search.candidates()) {
        tree.pathOf(found.file()).ifPresent(path -> coverage.add(part.list(), entry, path));
      }
    }
    if (isDirectory && !tree.chosen().isEmpty()) {
      coverage.add(part.list(), entry, EntryNames.normal(part.homes().own() + entry.name()));
    }
    return search;
  }

  /** Returns the evidence on the files that no search has come to. */
  public Evidence leftOver(Evidence.Subject subject) throws IOException {
    Set<String> unlisted = subjectsOfSideFiles();
    List<String> unchecked = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    boolean isComplete = request.has(Request.Option.COMPLETE);
    if (isComplete || !tree.chosen().isEmpty()) {
      // Each file or folder that was chosen must be of use. A folder may hold other files besides.
      Predicate<String> isBystander = coverage.inUsedFolder();
      for (String path : coverage.others(folders)) {
        if (!coverage.isSignature(path) && (isComplete || !isBystander.test(path))) {
          unlisted.add(path);
        } else if (!unlisted.contains(path) && !tree.chosen().isEmpty()) {
          unchecked.add(path);
        }
      }
    } else {
      notes.addAll(Summary.ofHidden("The manifest", fromFolder(coverage.hiddenOthers(folder))));
    }
    List<String> names = new ArrayList<>(unusedPlaces);
    names.addAll(fromFolder(unlisted));
    return new Evidence(subject, List.of(), names, unchecked, notes);
  }

  /** Tells whether a file of one of some names lies there unchecked, and is no signature. */
  boolean leavesOutAny(String home, List<String> names) throws IOException {
    Set<String> paths = new HashSet<>();
    for (String name : names) {
      renamed.add(folder + home, ListNames.fileName(name), paths);
      if (!EntryNames.escapes(name)) {
        renamed.add(folder + home, name, paths);
      }
    }
    for (String path : paths) {
      if (!coverage.has(path) && !tree.isFolder(path) && !ListNames.mayBeSignature(path)) {
        return true;
      }
    }
    return false;
  }

  /** A side file promises a check of the file that it is named after, if that lies there. */
  private Set<String> subjectsOfSideFiles() throws IOException {
    Set<String> paths = new TreeSet<>();
    for (Part part : parts) {
      Optional<String> subject = ListNames.subjectOf(part.list().fileName());
      if (subject.isPresent()) {
        renamed.add(part.homes().own(), subject.get(), paths);
      }
    }
    Set<String> unchecked = new TreeSet<>();
    for (String path : paths) {
      if (!coverage.has(path) && !tree.isFolder(path)) {
        unchecked.add(path);
      }
    }
    return unchecked;
  }

  private List<String> fromFolder(Collection<String> paths) {
    return paths.stream()
        .map(path -> path.startsWith(folder) ? path.substring(folder.length()) : path)
        .toList();
  }
}
