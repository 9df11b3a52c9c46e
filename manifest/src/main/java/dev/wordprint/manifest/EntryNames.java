package dev.wordprint.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.files.FileNames;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** What an entry may be called. Writing, verifying and fetching keep to the same rule. */
final class EntryNames {
  private EntryNames() {}

  /** Tells whether a name could lead out of a directory, here or on Windows. */
  static boolean escapes(String name) {
    String path = name.replace('\\', '/');
    boolean hasDrive =
        path.startsWith(":/", 1) && path.charAt(0) < 0x80 && Character.isLetter(path.charAt(0));
    return path.startsWith("/") || hasDrive || ("/" + path + "/").contains("/../");
  }

  static void require(String name) {
    if (name.isEmpty()
        || escapes(name)
        || name.indexOf(0) >= 0
        || !UTF_8.newEncoder().canEncode(name)) {
      throw new IllegalArgumentException(
          Printable.quote(name)
              + " cannot name an entry, since verify refuses a name that is empty, absolute or has"
              + " `..`, also between backslashes; rename it");
    }
  }

  /** Names a path from the first of the directories that holds it, or else by its file name. */
  static String of(Path path, List<Path> directories) throws IOException {
    Path absolute = FileNames.absolute(path);
    if (absolute.getFileName() == null) {
      throw new IllegalArgumentException(
          "the root directory has no name to list it under; give what is in it");
    }
    for (Path directory : directories) {
      Path above = FileNames.absolute(directory);
      if (absolute.startsWith(above) && !absolute.equals(above)) {
        return FileNames.relative(above, absolute);
      }
    }
    return FileNames.nameOf(absolute);
  }
}
