package dev.wordprint.files;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Turns a user's text into the path that it means, under any locale, or says why it cannot. */
public final class GivenPaths {
  private static final String REMEDY =
      "run under a UTF-8 locale that is installed, such as LC_ALL=C.UTF-8";

  private GivenPaths() {}

  /** Returns the path that a text names from the working directory. */
  public static Path of(String text) throws IOException {
    return resolve(Path.of(""), text);
  }

  public static Path resolve(Path directory, String text) throws IOException {
    Path path;
    try {
      path = directory.resolve(text);
    } catch (InvalidPathException e) {
      if (FileNames.isGarbled(text)) {
        throw new FileSystemException(
            text, null, "has characters that this locale has lost; " + REMEDY);
      }
      path = FileNames.resolve(directory, text);
    }
    return anchored(path);
  }

  /**
   * The JVM resolves a relative path against its text for the working directory. If that is
   * garbled, it would read and write in another directory, with question marks in its name.
   */
  static Path anchored(Path path) throws IOException {
    String working = System.getProperty("user.dir", "");
    if (path.isAbsolute()
        || !FileNames.isGarbled(working)
        || !path.getFileSystem().equals(FileSystems.getDefault())) {
      return path;
    }
    try {
      return Path.of("/proc/self/cwd").toRealPath().resolve(path);
    } catch (IOException noProcFileSystem) {
      throw new FileSystemException(
          working, null, "is a working directory that this locale cannot name; " + REMEDY);
    }
  }
}
