package dev.wordprint.hashing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.files.FileNames;
import dev.wordprint.unixfs.Blocks;
import dev.wordprint.unixfs.Directory;
import dev.wordprint.unixfs.Link;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/**
 * Hashes files and directories, and hands over their blocks in an order that depends only on the
 * content.
 */
public final class Packer {
  private final Importer settings;
  private final Blocks blocks;
  private final FileHashing files;
  private final BiConsumer<Link, List<Directory.Child>> directories;

  public Packer(Importer settings, Blocks blocks) {
    this(settings, blocks, (directory, children) -> {});
  }

  /** Makes one that also tells the entries of each directory. */
  public Packer(
      Importer settings, Blocks blocks, BiConsumer<Link, List<Directory.Child>> directories) {
    this.directories = directories;
    this.settings = settings;
    this.blocks = blocks;
    files = new FileHashing(settings.layout(), new Workers(settings));
  }

  /** Follows the path itself if it is a link, but no link below it. */
  public Link add(Path path) throws IOException {
    return add(path, Files.readAttributes(path, BasicFileAttributes.class));
  }

  private Link add(Path path, BasicFileAttributes attributes) throws IOException {
    if (attributes.isSymbolicLink()) {
      return Directory.symlink(settings.layout(), FileNames.linkTarget(path), blocks);
    }
    if (attributes.isDirectory()) {
      SortedMap<String, Path> entries = new TreeMap<>();
      for (Path entry : settings.entries(path)) {
        entries.put(FileNames.nameOf(entry), entry);
      }
      List<Directory.Child> children = new ArrayList<>();
      for (Map.Entry<String, Path> entry : entries.entrySet()) {
        Link link =
            add(
                entry.getValue(),
                Files.readAttributes(
                    entry.getValue(), BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS));
        children.add(new Directory.Child(entry.getKey().getBytes(UTF_8), link));
      }
      Link directory = Directory.seal(settings.layout(), path.toString(), children, blocks);
      directories.accept(directory, children);
      return directory;
    }
    try (OpenFile file = new OpenFile(path, attributes)) {
      Link link = files.stream(file.stream(), blocks);
      file.requireUnchanged();
      return link;
    }
  }
}
