package dev.wordprint.manifest.place;

import dev.wordprint.manifest.text.Item;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Files by their names, as {@link Locator} sees them.
 *
 * @param <F> what stands for a file
 */
interface Tree<F> {
  /**
   * Returns what has a name, or null.
   *
   * @throws BadInputException if it must not be read
   */
  @Nullable F at(String name) throws IOException;

  boolean isFolder(F found);

  /** Returns the sorted names in a folder, which is empty or ends in a slash. */
  List<String> names(String folder) throws IOException;

  /** Tells whether a name is that of a plain file with an entry's content. */
  boolean holds(String name, Item item) throws IOException;
}
