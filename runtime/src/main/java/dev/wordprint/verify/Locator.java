package dev.wordprint.verify;

import dev.wordprint.manifest.Entry;
import java.io.IOException;
import java.nio.file.Path;

/** Finds the file or directory of a manifest's entry. */
public interface Locator {
  /**
   * Returns where the entry is.
   *
   * @throws NoSuchFileException if it is not there
   * @throws IllegalArgumentException if it must not be read
   */
  Path locate(Entry entry) throws IOException;
}
