package dev.wordprint.manifest.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.files.FileErrors;
import dev.wordprint.files.FileNames;
import dev.wordprint.files.WholeFiles;
import dev.wordprint.manifest.MismatchException;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.Closeable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The output folder. Nothing goes outside it, through a link or over a file. */
public final class Destination implements Closeable {
  /** Makes a file's content. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** A fault of the output folder, which no other source would mend. */
  public static final class Unwritable extends FileSystemException {
    private static final long serialVersionUID = 1L;

    Unwritable(Path file, String reason) {
      super(file.toString(), null, reason);
    }
  }

  private final Path root;
  private final Budget budget;
  private final Path staged;
  private final List<Path> temporaries = new CopyOnWriteArrayList<>();
  private final Thread cleaner = new Thread(this::clean, "words-cleaning");

  /** For each folder, the names in it exactly as they are spelled. */
  private final Map<Path, Set<String>> listings = new HashMap<>();

  private long stagedBytes;
  private long written;
  private long kept;

  public Destination(Path directory, Budget budget) throws IOException {
    root =
        Files.isDirectory(directory)
            ? directory.toRealPath()
            : Files.createDirectories(directory).toRealPath();
    this.budget = budget;
    staged = temporary();
    Runtime.getRuntime().addShutdownHook(cleaner);
  }

  public Path root() {
    return root;
  }

  public long written() {
    return written;
  }

  public long kept() {
    return kept;
  }

  /** Returns a hidden name for a file that lasts no longer than the fetch. */
  public Path temporary() {
    Path path = WholeFiles.temporaryBeside(root.resolve("file"));
    temporaries.add(path);
    return path;
  }

  /** Returns where an entry goes, and makes the folders above it. */
  public Path placeOf(List<String> parts) throws IOException {
    Path path = root;
    for (String part : parts) {
      if (!path.equals(root)) {
        makeFolder(path);
      }
      path = child(path, part);
    }
    return path;
  }

  Path child(Path folder, String name) throws IOException {
    Path path =
        name.isEmpty() || name.equals(".") || name.equals("..") || name.contains("/")
            ? folder
            : FileNames.resolve(folder, name);
    // On Windows, a colon names a stream inside another file.
    if (!folder.equals(path.getParent())
        || (name.contains(":") && folder.getFileSystem().getSeparator().equals("\\"))) {
      throw new BadInputException(
          Printable.quote(name)
              + " is not a name within one folder, so nothing is written there; distrust this"
              + " content");
    }
    if (names(folder).add(name) && Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      throw new Unwritable(
          path,
          "collides with another name on this file system, such as one in other letter case; fetch"
              + " to one that tells them apart");
    }
    return path;
  }

  Set<String> names(Path folder) throws IOException {
    Set<String> names = listings.get(folder);
    if (names == null) {
      try (Stream<Path> files = Files.list(folder)) {
        names = files.map(FileNames::anyNameOf).collect(Collectors.toCollection(HashSet::new));
      }
      listings.put(folder, names);
    }
    return names;
  }

  void makeFolder(Path path) throws IOException {
    if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      Files.createDirectory(path);
    } else if (!Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      throw new Unwritable(
          path,
          "is a link or a file where a folder belongs, and nothing is written through it; move it"
              + " away");
    }
  }

  /** Tells whether there is a regular file. Anything else that is there differs. */
  public boolean holdsFile(Path path) throws IOException {
    boolean exists = Files.exists(path, LinkOption.NOFOLLOW_LINKS);
    if (exists && !Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
      throw differing(path);
    }
    return exists;
  }

  /**
   * Writes content under a temporary name, in place of any before it, and stops after so many
   * bytes.
   */
  public Path stage(long most, Content content) throws IOException {
    discard();
    try (OutputStream file =
        local(() -> Files.newOutputStream(staged, StandardOpenOption.CREATE_NEW))) {
      content.writeTo(
          new FilterOutputStream(file) {
            @Override
            public void write(int b) throws IOException {
              write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
              if (length > most - stagedBytes) {
                throw new MismatchException("it has more than " + most + " bytes");
              }
              budget.spend(length);
              stagedBytes += length;
              local(
                  () -> {
                    file.write(bytes, offset, length);
                    return file;
                  });
            }
          });
    }
    return staged;
  }

  /** Gives the staged file its name, unless the same bytes have it already. */
  public void commit(Path path) throws IOException {
    if (!holdsFile(path)) {
      local(() -> Files.move(staged, path));
      written++;
    } else if (Files.mismatch(staged, path) < 0) {
      kept++;
    } else {
      throw differing(path);
    }
    stagedBytes = 0;
  }

  /** Counts a file that is right already. */
  public void keep(Path path) throws IOException {
    budget.spend(Files.size(path));
    kept++;
  }

  void link(Path path, String target) throws IOException {
    boolean isNew = !Files.exists(path, LinkOption.NOFOLLOW_LINKS);
    if (isNew) {
      Files.createSymbolicLink(path, FileNames.resolve(path.getFileSystem().getPath(""), target));
    }
    if (Files.isSymbolicLink(path)
        && Arrays.equals(FileNames.linkTarget(path), target.getBytes(UTF_8))) {
      written += isNew ? 1 : 0;
      kept += isNew ? 0 : 1;
    } else if (isNew) {
      Files.delete(path);
      throw new Unwritable(
          path,
          "is a link to "
              + Printable.quote(target)
              + ", which Java cannot write exactly; unpack it with an IPFS node");
    } else {
      throw differing(path);
    }
  }

  public static IOException differing(Path path) {
    return new Unwritable(
        path, "exists with other content, and is kept; move it away, or name another folder");
  }

  @Override
  public void close() {
    clean();
    try {
      Runtime.getRuntime().removeShutdownHook(cleaner);
    } catch (IllegalStateException shuttingDown) {
      return;
    }
  }

  private void discard() throws IOException {
    Files.deleteIfExists(staged);
    budget.refund(stagedBytes);
    stagedBytes = 0;
  }

  private void clean() {
    try {
      for (Path temporary : temporaries) {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException e) {
      return; // It is hidden, and the outcome of the fetch matters more.
    }
  }

  private interface Io<T> {
    T run() throws IOException;
  }

  private <T> T local(Io<T> work) throws IOException {
    try {
      return work.run();
    } catch (IOException e) {
      throw new Unwritable(root, "cannot be written: " + FileErrors.describe(e));
    }
  }
}
