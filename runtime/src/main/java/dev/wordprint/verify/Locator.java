package dev.wordprint.verify;

import dev.wordprint.manifest.Entry;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Finds the file or directory of a manifest's entry. */
public interface Locator {
  /**
   * Where an entry is.
   *
   * @param alias the file's name, if the reader could not tell it from the entry's; else empty
   */
  record Found(Path path, String alias) {}

  /**
   * Returns where the entry is.
   *
   * @throws NoSuchFileException if it is not there
   * @throws IllegalArgumentException if it must not be read
   */
  Found locate(Entry entry) throws IOException;
}
