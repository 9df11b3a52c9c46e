package dev.wordprint.manifest.check;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.wordprint.files.FileErrors;
import dev.wordprint.files.FileNames;
import dev.wordprint.files.GivenPaths;
import dev.wordprint.hashing.Hidden;
import dev.wordprint.hashing.Importer;
import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.place.Coverage;
import dev.wordprint.manifest.place.DiskFile;
import dev.wordprint.manifest.place.DiskTree;
import dev.wordprint.manifest.place.GivenPlaces;
import dev.wordprint.manifest.text.Coordinates;
import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.manifest.text.ListingReader;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Opens the trees for a check of what lies on a disk.
 *
 * @param directory where the caller says that the files are, or null
 */
public record DiskCheck(Request request, @Nullable Path directory) {
  /** Checks a list, a folder or one file, as its name has it. */
  public Evidence ofPath(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      DiskTree tree = tree(path);
      return namingHidden(checker(tree, path).run(CheckPlanner.ofTree(tree, request)), path);
    }
    String name = nameOfFile(path);
    DiskTree tree = tree(path.resolveSibling(""));
    return checker(tree, path.resolveSibling("")).run(CheckPlanner.ofFile(tree, name));
  }

  /** Reads a file that the caller calls a list. It may be a pipe. */
  public static Listing readList(Path path, @Nullable WordTable wordlist) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return Files.isRegularFile(path)
          ? ListingReader.read(DiskFile.of(path), path.toString(), wordlist)
          : ListingReader.read(in, path.toString(), wordlist);
    } catch (IOException e) {
      throw FileErrors.naming(path, e);
    }
  }

  /** Checks a list's files, beside it or in the directory. */
  public Evidence ofList(Listing list) throws IOException {
    Path folder =
        list.origin().file() instanceof DiskFile file ? file.path().resolveSibling("") : directory;
    if (folder == null) {
      return Evidence.none("the manifest is in no folder; name the directory of its files");
    }
    Evidence.Subject subject = Examination.subject(request, list, TreeExamination.MET);
    return Examination.needsFiles(request, subject)
        ? examination(List.of(list), folder).of(subject)
        : Evidence.withoutFiles(subject, list);
  }

  /**
   * Checks one of a list's files. It keeps as many of its folders as an entry has too, so that
   * {@code linux/app} is not taken for {@code mac/app}. Those above the list's own folder are no
   * part of any name.
   */
  public Evidence ofFile(Path file, Listing list) throws IOException {
    Set<String> listed = new HashSet<>();
    for (Entry entry : list.entries()) {
      listed.add("/" + EntryNames.folder(EntryNames.normal(entry.name().replace('\\', '/'))));
    }
    Path top =
        list.origin().file() instanceof DiskFile own
            ? own.path().resolveSibling("").toRealPath()
            : null;
    Path above = file.resolveSibling("").toRealPath();
    Path root = above;
    String folders = "";
    for (String tail = "";
        above.getParent() != null && !above.equals(top);
        above = above.getParent()) {
      tail = FileNames.anyNameOf(above) + "/" + tail;
      String ending = "/" + tail;
      if (listed.stream().anyMatch(folder -> folder.endsWith(ending))) {
        root = above.getParent();
        folders = tail;
      }
    }
    return checker(tree(root), root).ofFile(folders + nameOfFile(file), list);
  }

  /** Holds a file or a directory itself against the phrase, whatever it is or holds. */
  public Evidence ofContent(Path path) throws IOException {
    Request.Phrase phrase = request.phrase();
    return phrase == null
        ? Evidence.none("a file by itself can only be held against a phrase; give that")
        : namingHidden(
            Examination.ofContent(request, phrase, new DiskFile(path, hashing()), path.toString()),
            path);
  }

  /** Adds which hidden files the CID of a folder has left out. */
  private Evidence namingHidden(Evidence evidence, Path path) throws IOException {
    if (evidence.subject().kind() != Evidence.Kind.CONTENT
        || !evidence.isRight()
        || !Files.isDirectory(path)) {
      return evidence;
    }
    Coverage coverage = new Coverage(tree(path));
    coverage.addFolder("", request.has(Request.Option.HIDDEN));
    return evidence.noting(Summary.ofHidden("The phrase", coverage.hiddenOthers("")));
  }

  /** Returns the name as the disk has it, which may ignore letter case. */
  private static String nameOfFile(Path path) throws IOException {
    if (!Files.readAttributes(path, BasicFileAttributes.class).isRegularFile()) {
      throw new BadInputException(
          Printable.escape(path.toString())
              + " is a pipe or a device, which has no fixed content; if it gives a list, name it"
              + " with --manifest");
    }
    return FileNames.nameOf(path.toRealPath(LinkOption.NOFOLLOW_LINKS));
  }

  private Checker checker(DiskTree tree, Path folder) {
    return new Checker(request, tree, lists -> examination(lists, folder));
  }

  /**
   * Prepares the search for the files of some lists. Unless the caller has named the directory, a
   * manifest in a Maven repository has its other modules in that repository.
   */
  public TreeExamination examination(List<Listing> lists, Path ownFolder) throws IOException {
    Path root = requireNonNullElse(directory, ownFolder).toRealPath();
    List<String> folders = new ArrayList<>();
    root.forEach(name -> folders.add(name.toString()));
    int depth = 0;
    for (Listing list : directory == null ? lists : List.<Listing>of()) {
      depth = Math.max(depth, Coordinates.depthInRepository(folders, list.entries()));
    }
    String folder = "";
    for (int i = 0; i < depth; i++) {
      folder = FileNames.anyNameOf(root) + "/" + folder;
      root = requireNonNull(root.getParent());
    }
    DiskTree tree = tree(root);
    TreeExamination examination =
        new TreeExamination(
            request,
            tree,
            folder,
            lists,
            others -> new GivenPlaces(request.places(), tree, others));
    if (request.has(Request.Option.COMPLETE)) {
      lists.forEach(list -> fileOfStream(list).ifPresent(examination::addList));
    }
    return examination;
  }

  /** A stream's name is only the caller's word, so the file of that name must have its text. */
  private static Optional<Listing> fileOfStream(Listing list) {
    String name = list.origin().name();
    if (list.origin().file() instanceof DiskFile || name.equals(Listing.Origin.STANDARD_INPUT)) {
      return Optional.empty();
    }
    try {
      Path file = GivenPaths.of(name);
      WordTable words = list.isManifest() ? list.header().codec().wordlist().orElse(null) : null;
      return Files.isRegularFile(file)
          ? Optional.of(ListingReader.read(DiskFile.of(file), name, words))
              .filter(list::saysTheSameAs)
          : Optional.empty();
    } catch (IOException | BadInputException notItsFile) {
      return Optional.empty();
    }
  }

  private DiskTree tree(Path folder) throws IOException {
    return new DiskTree(folder, hashing());
  }

  private Importer hashing() {
    return request.hashing().withHidden(Hidden.of(request.has(Request.Option.HIDDEN)));
  }
}
