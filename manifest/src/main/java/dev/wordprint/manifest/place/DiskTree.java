package dev.wordprint.manifest.place;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.wordprint.files.FileNames;
import dev.wordprint.hashing.FoundPath;
import dev.wordprint.hashing.Importer;
import dev.wordprint.manifest.Content;
import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A folder of downloads or a Maven repository. No entry leads out of it, not even by a link. */
public final class DiskTree implements DirectoryTree {
  private final Path given;
  private final Path root;
  private final Importer hashing;
  private final Map<String, Set<String>> listings = new HashMap<>();
  private Path folderWithoutLinks;

  /** Opens a folder, whose files are hashed with a caller's threads and progress. */
  public DiskTree(Path folder, Importer hashing) throws IOException {
    given = folder;
    root = folder.toRealPath();
    if (!Files.isDirectory(root)) {
      throw new NotDirectoryException(root.toString());
    }
    folderWithoutLinks = root;
    this.hashing = hashing;
  }

  @Override
  public Set<String> names(String folder) throws IOException {
    Set<String> names = listings.get(folder);
    if (names == null) {
      Path found = real(resolve(folder));
      names =
          new HashSet<>(
              found != null && Files.isDirectory(found) ? FileNames.namesIn(found) : List.of());
      listings.put(folder, names);
    }
    return names;
  }

  @Override
  public @Nullable Content at(String name) throws IOException {
    Path path = resolve(name);
    // The usual case takes one system call, where a real path takes one for each folder above.
    BasicFileAttributes seen =
        folderWithoutLinks.equals(path.getParent()) ? regularFile(path) : null;
    Path real = seen != null ? path : real(path);
    return real == null ? null : new DiskFile(new FoundPath(real, seen), hashing);
  }

  private Path resolve(String name) throws IOException {
    Path path = EntryNames.escapes(name) ? null : FileNames.resolve(root, name);
    if (path == null || !path.startsWith(root)) {
      throw new BadInputException(Locator.ESCAPING);
    }
    return path;
  }

  private static @Nullable BasicFileAttributes regularFile(Path path) {
    try {
      BasicFileAttributes seen =
          Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      return seen.isRegularFile() ? seen : null;
    } catch (IOException toBeExplained) {
      return null;
    }
  }

  private @Nullable Path real(Path path) throws IOException {
    if (Files.notExists(path, LinkOption.NOFOLLOW_LINKS) || isBelowAFile(path)) {
      return null;
    }
    if (Files.notExists(path)) {
      throw new FileSystemException(
          path.toString(), null, "is a link to nothing; put the file itself there");
    }
    Path real = path.toRealPath();
    if (!real.startsWith(root)) {
      throw new BadInputException(
          "a link leads out of "
              + Printable.escape(root.toString())
              + "; put the file itself there");
    }
    folderWithoutLinks = real.equals(root) ? root : requireNonNull(real.getParent());
    return real;
  }

  /** The JDK does not count such a path as one that does not exist. */
  private static boolean isBelowAFile(Path path) {
    Path above = path.getParent();
    while (above != null && !Files.exists(above)) {
      above = above.getParent();
    }
    return above != null && !Files.isDirectory(above);
  }

  @Override
  public boolean isFolder(String path) throws IOException {
    return Files.isDirectory(FileNames.resolve(root, path), LinkOption.NOFOLLOW_LINKS);
  }

  @Override
  public boolean isFile(String path) throws IOException {
    return Files.isRegularFile(FileNames.resolve(root, path));
  }

  @Override
  public boolean isLink(String path) throws IOException {
    return Files.isSymbolicLink(FileNames.resolve(root, path));
  }

  @Override
  public boolean isHidden(String path) throws IOException {
    return FileNames.isHidden(FileNames.resolve(root, path));
  }

  @Override
  public Content open(String path) throws IOException {
    return new DiskFile(FileNames.resolve(given, path), hashing);
  }

  @Override
  public Optional<String> pathOf(Content content) {
    if (!(content instanceof DiskFile onDisk)) {
      return Optional.empty();
    }
    try {
      Path file = onDisk.path().toAbsolutePath();
      Path folder = file.resolveSibling("");
      Path place =
          folder.equals(root)
              ? file
              : folder.toRealPath().resolve(requireNonNullElse(file.getFileName(), file));
      return place.startsWith(root)
          ? Optional.of(FileNames.relative(root, place))
          : Optional.empty();
    } catch (IOException nowhere) {
      return Optional.empty();
    }
  }

  @Override
  public String shown(String path) throws IOException {
    return FileNames.resolve(given, path).toString();
  }

  @Override
  public List<String> chosen() {
    return List.of();
  }

  @Override
  public Hasher hasher(Listing list) {
    return DiskFile.hasher(list.hashing(hashing));
  }
}
