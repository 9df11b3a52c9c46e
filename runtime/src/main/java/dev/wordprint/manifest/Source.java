package dev.wordprint.manifest;

import dev.wordprint.files.FileNames;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * A file or directory to be listed in a manifest.
 *
 * @param artifact Maven coordinates, or empty
 */
public record Source(String name, String artifact, Path path) {
  /**
   * Names a path from the first of the directories that holds it, or else by its file name alone.
   */
  public static Source under(List<Path> directories, Path path) throws IOException {
    Path absolute = FileNames.absolute(path);
    if (absolute.getFileName() == null) {
      throw new IllegalArgumentException(
          "the root directory has no name to list it under; give what is in it");
    }
    for (Path directory : directories) {
      Path above = FileNames.absolute(directory);
      if (absolute.startsWith(above) && !absolute.equals(above)) {
        return new Source(FileNames.relative(above, absolute), "", path);
      }
    }
    return new Source(FileNames.nameOf(absolute), "", path);
  }
}
