package dev.wordprint.manifest.check;

import dev.wordprint.manifest.place.DirectoryTree;
import dev.wordprint.manifest.place.RenamedFiles;
import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.manifest.text.ListNames;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * Plans a check from the request and the names of the files. It reads no content: whoever has
 * changed a file has chosen that.
 */
final class CheckPlanner {
  private CheckPlanner() {}

  /** Plans the check of one file at the root of a tree. */
  static CheckPlan ofFile(DirectoryTree tree, String file) throws IOException {
    if (ListNames.isMain(file)) {
      return new CheckPlan.NamedList(file);
    }
    Set<String> names = tree.namesIfAny("");
    Predicate<String> isOwn = RenamedFiles.namesOf(file);
    List<String> lists = new ArrayList<>();
    for (String name : names) {
      // The side file of another download that lies here has no say, and is never opened.
      if (ListNames.isList(name)
          && !name.equals(file)
          && ListNames.subjectOf(name).filter(names::contains).filter(isOwn.negate()).isEmpty()
          && mayBeRead(tree, name)) {
        lists.add(name);
      }
    }
    Collections.sort(lists);
    return new CheckPlan.OneFile(file, lists, ListNames.isList(file));
  }

  /** Plans the check of a whole tree: a folder, or the files that a person has chosen. */
  static CheckPlan.WholeLists ofTree(DirectoryTree tree, Request request) throws IOException {
    boolean areChosen = !tree.chosen().isEmpty();
    List<String> lists = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (String path : areChosen ? tree.chosen() : new TreeSet<>(tree.names(""))) {
      (ListNames.isList(path) && mayBeRead(tree, path) ? lists : others).add(path);
    }
    Request.Phrase phrase = request.phrase();
    if (phrase == null) {
      return new CheckPlan.WholeLists(outermost(lists), List.of(), List.of());
    }
    if (!areChosen) {
      return new CheckPlan.WholeLists(
          lists, others, phrase.mayBeOfAFolder() ? List.of("") : List.of());
    }
    List<String> files =
        others.stream()
            .filter(path -> lists.stream().noneMatch(list -> ListNames.isSignature(path, list)))
            .toList();
    // A phrase that no list has is rarely that of one among many files, and hashing them is slow.
    return new CheckPlan.WholeLists(
        lists, others, phrase.isChecksum() || files.size() == 1 ? files : List.of());
  }

  /** A broken link under a list's name is a fault, where a folder of that name is none. */
  private static boolean mayBeRead(DirectoryTree tree, String path) throws IOException {
    return tree.isFile(path) || tree.isLink(path);
  }

  /** In a chosen folder, as in one on a disk, the lists below a list's folder are only files. */
  static List<String> outermost(List<String> lists) {
    Set<String> folders = new HashSet<>();
    lists.forEach(list -> folders.add(EntryNames.folder(list)));
    folders.remove("");
    return lists.stream()
        .filter(
            list ->
                folders.stream()
                    .noneMatch(
                        above -> list.startsWith(above) && !EntryNames.folder(list).equals(above)))
        .toList();
  }
}
