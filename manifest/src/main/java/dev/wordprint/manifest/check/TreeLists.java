package dev.wordprint.manifest.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.manifest.Content;
import dev.wordprint.manifest.place.DirectoryTree;
import dev.wordprint.manifest.place.RenamedFiles;
import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.manifest.text.ListNames;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.manifest.text.ListingReader;
import dev.wordprint.manifest.text.UncheckableSums;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads the files of a tree that a plan takes for lists. */
record TreeLists(DirectoryTree tree, @Nullable WordTable wordlist) {
  /** Some lists, and why those that have only weak or unknown hashes were left out. */
  record Usable(List<Listing> lists, Map<String, UncheckableSums> others) {
    /** Returns the note on the others, if there are any. */
    List<String> notes() {
      List<String> names = others.keySet().stream().map(ListNames::fileName).toList();
      return names.isEmpty()
          ? List.of()
          : List.of("The files were not held against " + Summary.some(names));
    }

    /** Throws if the only lists are of no use. */
    void requireNoneInVain() {
      if (lists.isEmpty() && !others.isEmpty()) {
        throw others.values().iterator().next();
      }
    }
  }

  Listing read(String path) throws IOException {
    return ListingReader.read(tree.open(path), tree.shown(path), wordlist);
  }

  /**
   * Reads a list that lies there. A name such as {@code SHA256SUMS.asc} is that of a clear-signed
   * list, or of a signature alone.
   *
   * @param wanted chooses by their names which of a checksum file's entries to keep
   */
  Optional<Listing> readFound(String path, Predicate<String> wanted) throws IOException {
    if (!tree.isFile(path)) {
      throw new BadInputException(
          Printable.escape(tree.shown(path))
              + " is a link that leads to no file; put the list itself there");
    }
    Content file = tree.open(path);
    if (ListNames.mayBeSignature(path) && ListingReader.isSignature(file, path)) {
      return Optional.empty();
    }
    return Optional.of(ListingReader.read(file, tree.shown(path), wordlist, wanted));
  }

  /** Reads lists of which all count. */
  Usable readAll(List<String> paths) throws IOException {
    Map<String, BadInputException> faults = new LinkedHashMap<>();
    Usable usable = read(paths, list -> name -> true, faults);
    for (BadInputException fault : faults.values()) {
      throw fault;
    }
    return usable;
  }

  /**
   * Reads what some lists say of one file. A damaged one is an error unless it is of other files.
   */
  Usable readFor(String file, List<String> paths) throws IOException {
    Map<String, BadInputException> faults = new LinkedHashMap<>();
    Usable usable = read(paths, list -> namesOf(file, list), faults);
    for (Map.Entry<String, BadInputException> fault : faults.entrySet()) {
      if (isSideFile(fault.getKey(), file)
          || !tree.isFile(fault.getKey())
          || mentions(fault.getKey(), file)) {
        throw fault.getValue();
      }
    }
    return usable;
  }

  private Usable read(
      List<String> paths,
      Function<String, Predicate<String>> wanted,
      Map<String, BadInputException> faults)
      throws IOException {
    Usable usable = new Usable(new ArrayList<>(), new LinkedHashMap<>());
    for (String path : paths) {
      try {
        readFound(path, wanted.apply(path)).ifPresent(usable.lists()::add);
      } catch (BadInputException e) {
        if (e instanceof UncheckableSums sums && sums.isOfNoUse()) {
          usable.others().put(path, sums);
        } else {
          faults.put(path, e);
        }
      }
    }
    return usable;
  }

  /** Tells which names in a list may be a file's. In its own side file, that is any. */
  static Predicate<String> namesOf(String file, String list) {
    return isSideFile(list, file) ? name -> true : RenamedFiles.namesOf(file);
  }

  private static boolean isSideFile(String list, String file) {
    return ListNames.subjectOf(list).filter(RenamedFiles.namesOf(file)).isPresent();
  }

  /** Goes by letters and digits of ASCII, which any encoding and any release page leave alone. */
  private boolean mentions(String list, String file) throws IOException {
    int most = 16 << 20;
    try (InputStream in = tree.open(list).open()) {
      byte[] head = in.readNBytes(most);
      String name = letters(EntryNames.key(file).getBytes(UTF_8));
      // A name with none of them may be in any list, but hardly in another file's side file.
      return name.isEmpty()
          ? ListNames.subjectOf(list).isEmpty()
          : head.length == most || letters(head).contains(name);
    }
  }

  private static String letters(byte[] bytes) {
    StringBuilder letters = new StringBuilder();
    for (byte b : bytes) {
      if (b > 0 && Character.isLetterOrDigit((char) b)) {
        letters.append(Character.toLowerCase((char) b));
      }
    }
    return letters.toString();
  }
}
