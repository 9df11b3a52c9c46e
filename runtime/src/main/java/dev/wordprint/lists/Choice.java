package dev.wordprint.lists;

import dev.wordprint.WordCodec;
import dev.wordprint.WordCodecs;
import dev.wordprint.files.FileErrors;
import dev.wordprint.files.FileNames;
import dev.wordprint.wordlists.WordTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Turns the names that a user gives for a scheme and a list into a codec. */
public final class Choice {
  private Choice() {}

  /** Returns the scheme's codec, over its usual list unless one is named. */
  public static WordCodec codec(String scheme, @Nullable String list, Path directory)
      throws IOException {
    return list == null
        ? WordCodecs.named(scheme)
        : WordCodecs.named(scheme, table(list, directory));
  }

  /** Returns the bundled list of that name, or else reads the file. */
  public static WordTable table(String list, Path directory) throws IOException {
    if (Bundled.NAMES.contains(list)) {
      return Bundled.table(list);
    }
    Path file = FileNames.resolve(directory, list);
    if (!Files.exists(file)) {
      throw new NoSuchFileException(
          file.toString(),
          null,
          "is neither a file nor a bundled list; those are " + String.join(", ", Bundled.NAMES));
    }
    try {
      return WordTable.read(file);
    } catch (IOException e) {
      throw FileErrors.naming(file, e);
    }
  }
}
