package dev.wordprint.files;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Replaces files so that each is, at every moment, wholly the old one or wholly the new. A link is
 * followed, even if it dangles. A pipe, a device or an open descriptor is simply written to.
 */
public final class WholeFiles {
  private static final int MAX_LINKS = 40;

  /** Writes what a file is to hold. */
  public interface Payload {
    void writeTo(OutputStream out) throws IOException;

    static Payload of(byte[] bytes) {
      return out -> out.write(bytes);
    }
  }

  /** Writes what a file is to hold, in any order. */
  public interface Filler {
    void fill(FileChannel out) throws IOException;
  }

  private WholeFiles() {}

  public static void write(Path file, byte[] bytes) throws IOException {
    write(Map.of(file, Payload.of(bytes)));
  }

  /** Writes every file under a temporary name, and only then moves them into place. */
  public static void write(Map<Path, Payload> contents) throws IOException {
    Map<Path, Filler> files = new LinkedHashMap<>();
    for (Map.Entry<Path, Payload> file : contents.entrySet()) {
      Path target = destination(file.getKey());
      if (isStream(target)) {
        stream(target, file.getValue());
      } else {
        files.put(
            file.getKey(), channel -> buffered(Channels.newOutputStream(channel), file.getValue()));
      }
    }
    fill(files);
  }

  /** As {@link #write}, for regular files whose writer goes back in them. */
  public static void fill(Map<Path, Filler> files) throws IOException {
    Map<Path, Path> temporaries = new LinkedHashMap<>();
    Path current = Path.of("");
    try {
      for (Map.Entry<Path, Filler> file : files.entrySet()) {
        current = file.getKey();
        Path target = destination(current);
        Path temporary = prepare(target);
        temporaries.put(temporary, target);
        try (FileChannel out =
            FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
          keepAccess(target, temporary);
          file.getValue().fill(out);
          out.force(false);
        }
      }
      for (Map.Entry<Path, Path> move : temporaries.entrySet()) {
        current = move.getValue();
        Files.move(
            move.getKey(),
            current,
            StandardCopyOption.ATOMIC_MOVE,
            StandardCopyOption.REPLACE_EXISTING);
      }
    } catch (IOException e) {
      throw unwritable(current, e);
    } finally {
      for (Path temporary : temporaries.keySet()) {
        Files.deleteIfExists(temporary);
      }
    }
  }

  /** Returns what a write to this path would change: the end of its links, in its real folder. */
  public static Path destination(Path file) throws IOException {
    Path path = GivenPaths.anchored(file).toAbsolutePath();
    for (int links = 0; links <= MAX_LINKS; links++) {
      path = inRealFolder(path);
      if (isDescriptor(path) || !Files.isSymbolicLink(path)) {
        return path;
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    throw new FileSystemException(file.toString(), null, "is a loop of links; name a regular file");
  }

  /** Tells whether a destination is written to as it is, and so replaces nothing. */
  public static boolean isStream(Path destination) {
    return isDescriptor(destination)
        || (Files.exists(destination)
            && !Files.isRegularFile(destination)
            && !Files.isDirectory(destination));
  }

  private static boolean isDescriptor(Path path) {
    return path.toString().matches("(/proc/\\d+(/task/\\d+)?|/dev)/fd/\\d+");
  }

  private static Path inRealFolder(Path path) throws IOException {
    Path folder = path.getParent();
    while (folder != null && !Files.exists(folder)) {
      folder = folder.getParent();
    }
    return folder == null
        ? path
        : folder
            .toRealPath()
            .resolve(path.subpath(folder.getNameCount(), path.getNameCount()))
            .normalize();
  }

  /** Opening a descriptor's path anew would start at another offset than the shell's. */
  private static void stream(Path target, Payload content) throws IOException {
    String own = "(/proc/" + ProcessHandle.current().pid() + "|/dev)/fd/";
    try {
      if (target.toString().matches(own + "[12]")) {
        buffered(
            new FileOutputStream(target.endsWith("1") ? FileDescriptor.out : FileDescriptor.err),
            content);
        return;
      }
      try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.APPEND)) {
        buffered(out, content);
      }
    } catch (IOException e) {
      throw unwritable(target, e);
    }
  }

  private static void buffered(OutputStream out, Payload content) throws IOException {
    OutputStream buffer = new BufferedOutputStream(out, 64 << 10);
    content.writeTo(buffer);
    buffer.flush();
  }

  private static Path prepare(Path target) throws IOException {
    if (Files.exists(target) && (isStream(target) || Files.isDirectory(target))) {
      throw new IOException("it is a directory, pipe or device; name a regular file");
    }
    Files.createDirectories(requireNonNull(target.getParent()));
    return temporaryBeside(target);
  }

  /** Returns an unused name in a file's folder. */
  public static Path temporaryBeside(Path target) {
    return target.resolveSibling(
        ".words-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
  }

  /** Gives a replacement the mode of the file, and its owner and group as far as this user may. */
  private static void keepAccess(Path target, Path temporary) throws IOException {
    PosixFileAttributeView view =
        Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
    if (view == null || !Files.exists(target)) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
    if (!old.permissions().equals(view.readAttributes().permissions())) {
      view.setPermissions(old.permissions());
    }
    try {
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException onlyRootGivesFilesAway) {
      return;
    }
  }

  /** A failure that names another file comes from what was being read. */
  private static IOException unwritable(Path file, IOException cause) {
    // A failed write is a plain IOException; any other kind is from what makes the content.
    if ((cause.getClass() != IOException.class && !(cause instanceof FileSystemException))
        || (cause instanceof FileSystemException named
            && !(cause instanceof FileAlreadyExistsException)
            && isOtherFile(named, file))) {
      return cause;
    }
    IOException named =
        new FileSystemException(
            file.toString(), null, "cannot be written: " + FileErrors.reason(cause));
    named.initCause(cause);
    return named;
  }

  private static boolean isOtherFile(FileSystemException e, Path file) {
    String name = String.valueOf(e.getFile());
    return !name.contains(".words-") && !file.toAbsolutePath().toString().startsWith(name);
  }
}
