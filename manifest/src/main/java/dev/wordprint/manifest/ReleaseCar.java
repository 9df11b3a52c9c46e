package dev.wordprint.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.Cid;
import dev.wordprint.car.CarWriter;
import dev.wordprint.hashing.Importer;
import dev.wordprint.hashing.Packer;
import dev.wordprint.unixfs.Blocks;
import dev.wordprint.unixfs.Directory;
import dev.wordprint.unixfs.Link;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A release as one DAG: a directory with each entry at its name, and the manifest. */
final class ReleaseCar {
  static final String MANIFEST = "manifest.words";

  /** A folder that the entries' names imply, or an entry. */
  private static final class Tree {
    final SortedMap<String, Tree> children = new TreeMap<>();
    @Nullable Link link;
  }

  private final Manifest manifest;
  private final Importer importer;
  private final Map<Entry, Path> paths = new LinkedHashMap<>();

  ReleaseCar(Manifest manifest, Folder folder, Importer importer) throws IOException {
    this.manifest = manifest;
    this.importer = importer;
    for (Entry entry : manifest.entries()) {
      Finding words = manifest.origin().disagreements().get(entry.name());
      if (words != null) {
        throw new MismatchException(entry + ": " + words.detail());
      }
      if (entry.kind() != Entry.Kind.CID) {
        partsOf(entry);
        Folder.Found found = folder.locate(entry);
        if (found == null) {
          throw new MismatchException(
              entry
                  + ": there is no "
                  + folder.placeOf(entry)
                  + "; name the directory of the files");
        }
        paths.put(entry, found.path());
      }
    }
  }

  /**
   * Returns the names on the way to an entry, or refuses one that has no place beside the manifest.
   */
  static List<String> partsOf(Entry entry) {
    List<String> parts =
        Stream.of(entry.name().split("/", 0))
            .filter(part -> !part.isEmpty() && !part.equals("."))
            .toList();
    if (entry.kind() != Entry.Kind.CID
        && (parts.isEmpty() || EntryNames.escapes(entry.name()) || parts.get(0).equals(MANIFEST))) {
      throw new IllegalArgumentException(
          Printable.quote(entry.name())
              + " cannot be an entry here, since it leads out of the release's folder or takes the"
              + " manifest's own name; have it renamed");
    }
    return parts;
  }

  Cid write(Path car) throws IOException {
    return CarWriter.write(car, importer.layout(), List.copyOf(paths.values()), this::build);
  }

  private Link build(Blocks blocks) throws IOException {
    Tree root = new Tree();
    place(
        root, List.of(MANIFEST), CanonicalText.hash(manifest.header(), manifest.entries(), blocks));
    Packer packer = new Packer(importer, blocks);
    for (Map.Entry<Entry, Path> file : paths.entrySet()) {
      Link link = packer.add(file.getValue());
      Entry.Kind kind = Files.isDirectory(file.getValue()) ? Entry.Kind.DIRECTORY : Entry.Kind.FILE;
      String change =
          Finding.change(file.getKey(), kind, link.fileSize(), Cid.fromBytes(link.cid()));
      if (!change.isEmpty()) {
        throw new MismatchException(
            file.getKey()
                + " is not what the manifest lists: "
                + change
                + "; restore it, or write the manifest again");
      }
      place(root, partsOf(file.getKey()), link);
    }
    return seal(root, blocks);
  }

  private static void place(Tree root, List<String> parts, Link link) {
    Tree tree = root;
    for (String part : parts) {
      tree = tree.children.computeIfAbsent(part, name -> new Tree());
    }
    tree.link = link;
  }

  /** An entry inside a listed directory is in that directory already. */
  private Link seal(Tree tree, Blocks blocks) throws IOException {
    if (tree.link != null) {
      return tree.link;
    }
    List<Directory.Child> children = new ArrayList<>();
    for (Map.Entry<String, Tree> child : tree.children.entrySet()) {
      children.add(
          new Directory.Child(child.getKey().getBytes(UTF_8), seal(child.getValue(), blocks)));
    }
    return Directory.seal(importer.layout(), "the release", children, blocks);
  }
}
