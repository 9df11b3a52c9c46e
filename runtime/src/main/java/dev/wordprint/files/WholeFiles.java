package dev.wordprint.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;

/** Replaces files so that each is, at every moment, wholly the old one or wholly the new. */
public final class WholeFiles {
  private WholeFiles() {}

  /** Writes every file under a temporary name, and only then moves them into place. */
  public static void write(Map<Path, byte[]> contents) throws IOException {
    Map<Path, Path> temporaries = new LinkedHashMap<>();
    Path current = Path.of("");
    try {
      for (Map.Entry<Path, byte[]> file : contents.entrySet()) {
        current = file.getKey();
        Path target = destination(current);
        Path temporary = target.resolveSibling(".words-" + UUID.randomUUID() + ".tmp");
        temporaries.put(temporary, target);
        try (FileChannel out =
            FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
          Channels.newOutputStream(out).write(file.getValue());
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
      for (Path temporary : temporaries.keySet()) {
        try {
          Files.deleteIfExists(temporary);
        } catch (IOException alsoFailed) {
          e.addSuppressed(alsoFailed);
        }
      }
      IOException named =
          new FileSystemException(
              current.toString(), null, "cannot be written: " + FileErrors.reason(e));
      named.initCause(e);
      throw named;
    }
  }

  private static Path destination(Path file) throws IOException {
    if (!Files.exists(file)) {
      Path parent = requireNonNull(file.toAbsolutePath().getParent());
      if (!Files.isDirectory(parent)) {
        Files.createDirectories(parent);
      }
      return file;
    }
    if (!Files.isRegularFile(file)) {
      throw new FileSystemException(
          file.toString(), null, "it is a directory, pipe or device; name a regular file");
    }
    return file.toRealPath();
  }
}
