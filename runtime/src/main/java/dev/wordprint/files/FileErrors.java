package dev.wordprint.files;

import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;

/** Turns the JDK's terse file exceptions into a path, a cause and a remedy. */
public final class FileErrors {
  private FileErrors() {}

  /** Returns an exception that names a path: its own, or else this one. */
  public static IOException naming(Path path, IOException cause) {
    if (cause instanceof FileSystemException || cause instanceof InterruptedIOException) {
      return cause;
    }
    IOException named = new FileSystemException(path.toString(), null, reason(cause));
    named.initCause(cause);
    return named;
  }

  /** Returns one line that is safe to print. */
  public static String describe(IOException e) {
    String place =
        e instanceof FileSystemException named && named.getFile() != null
            ? named.getFile() + ": "
            : "";
    return Printable.escape(place + reason(e));
  }

  static String reason(IOException e) {
    String given = e instanceof FileSystemException named ? named.getReason() : e.getMessage();
    if (given != null) {
      if (given.contains(";")) {
        return given;
      }
      return given
          + (given.contains("No space")
              ? "; free some and run again"
              : "; check the path and the disk");
    }
    if (e instanceof NoSuchFileException) {
      return "no such file or directory; check the path";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied; check its owner and mode";
    }
    if (e instanceof NotDirectoryException || e instanceof FileAlreadyExistsException) {
      return "is not a directory; check the path";
    }
    return "cannot be read or written; check the path and the disk";
  }
}
