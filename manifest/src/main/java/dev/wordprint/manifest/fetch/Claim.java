package dev.wordprint.manifest.fetch;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * An open file that no other fetch writes to. Otherwise one fetch could check it and give it its
 * name, while another changes it.
 */
final class Claim implements Closeable {
  /** Closing any channel to a file drops this process's lock on it, so none is opened twice. */
  private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

  final Path path;
  final FileChannel channel;
  private @Nullable Object key;

  private Claim(Path path, FileChannel channel) {
    this.path = path;
    this.channel = channel;
  }

  /** Takes over a file that an earlier fetch has left, or returns null. */
  static @Nullable Claim existing(Path path) {
    try {
      return Files.isRegularFile(path, NOFOLLOW_LINKS) ? locked(path, false) : null;
    } catch (IOException notOurs) {
      return null;
    }
  }

  /** Makes the file, or else one with a name that nobody else knows. */
  static Claim create(Path path, Path unknown) throws IOException {
    Claim claim;
    try {
      claim = locked(path, true);
    } catch (IOException takenOrNoLocks) {
      claim = null;
    }
    return claim != null ? claim : unshared(unknown);
  }

  private static Claim unshared(Path path) throws IOException {
    Claim claim = new Claim(path, FileChannel.open(path, READ, WRITE, CREATE_NEW));
    OPEN.add(path);
    claim.key = keyOf(path);
    try {
      claim.channel.tryLock(); // It keeps other fetches from tidying the file away.
    } catch (IOException noLocks) {
      return claim;
    }
    return claim;
  }

  private static @Nullable Claim locked(Path path, boolean isNew) throws IOException {
    if (!OPEN.add(path)) {
      return null;
    }
    Claim claim = null;
    boolean isOurs = false;
    try {
      Object before = isNew ? null : keyOf(path);
      claim =
          new Claim(path, FileChannel.open(path, READ, WRITE, isNew ? CREATE_NEW : NOFOLLOW_LINKS));
      claim.key = isNew ? keyOf(path) : before;
      // Whoever had the lock may have given the file its final name meanwhile.
      isOurs = claim.channel.tryLock() != null && claim.isInPlace();
      return isOurs ? claim : null;
    } catch (IOException noLocks) {
      if (isNew && claim != null) {
        claim.delete();
      }
      throw noLocks;
    } finally {
      if (claim == null) {
        OPEN.remove(path);
      } else if (!isOurs) {
        claim.close();
      }
    }
  }

  private static @Nullable Object keyOf(Path path) throws IOException {
    return Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS).fileKey();
  }

  private boolean isInPlace() throws IOException {
    try {
      return Objects.equals(key, keyOf(path));
    } catch (NoSuchFileException gone) {
      return false;
    }
  }

  /** Renames the file within its folder, unless something has that name. */
  boolean moveTo(Path target) throws IOException {
    if (!isInPlace()) {
      throw new IOException(path.getFileName() + " was taken away while it was written; run again");
    }
    try {
      Files.move(path, target);
      return true;
    } catch (FileAlreadyExistsException byAnotherFetch) {
      return false;
    } catch (FileSystemException e) {
      throw new FileSystemException(target.toString(), null, e.getReason());
    }
  }

  void delete() throws IOException {
    if (isInPlace()) {
      Files.deleteIfExists(path);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      OPEN.remove(path);
    }
  }
}
