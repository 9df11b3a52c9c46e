package dev.wordprint.manifest.fetch;

import dev.wordprint.files.FileErrors;
import dev.wordprint.manifest.http.Failure;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;

/** A fault of the output folder, which no other source would mend. */
final class Unwritable extends FileSystemException {
  private static final long serialVersionUID = 1L;

  /** Something that is done in a folder. */
  interface Work<T> {
    T run() throws IOException;
  }

  Unwritable(Path file, String reason) {
    super(file.toString(), null, reason);
  }

  static Unwritable differing(Path path) {
    return new Unwritable(
        path, "exists with other content, and is kept; move it away, or name another folder");
  }

  /** Does work whose every failure is one of the folder. */
  static <T> T in(Path folder, Work<T> work) throws IOException {
    try {
      return work.run();
    } catch (IOException e) {
      throw Thread.currentThread().isInterrupted()
          ? Failure.interrupted()
          : new Unwritable(folder, "cannot be written: " + FileErrors.describe(e));
    }
  }
}
