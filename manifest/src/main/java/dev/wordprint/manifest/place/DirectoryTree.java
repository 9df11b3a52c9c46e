package dev.wordprint.manifest.place;

import dev.wordprint.manifest.Content;
import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Files by their paths, on a disk or in a browser. A path counts from the tree's root and has
 * slashes. That of a folder is empty or ends in one.
 */
public interface DirectoryTree {
  /** Returns the names in a folder in any order, or none if there is no such folder. */
  Set<String> names(String folder) throws IOException;

  /** Returns the same, or none of a folder that lets its files be read but not their names. */
  default Set<String> namesIfAny(String folder) throws InterruptedIOException {
    try {
      return names(folder);
    } catch (InterruptedIOException e) {
      throw e;
    } catch (IOException | BadInputException unlistable) {
      return Set.of();
    }
  }

  /**
   * Returns what is at a path, or null.
   *
   * @throws BadInputException if it must not be read
   */
  @Nullable Content at(String path) throws IOException;

  /** Tells whether a path, without a last slash, is a folder's and not a link's. */
  boolean isFolder(String path) throws IOException;

  /** Tells whether a path is that of a file with a fixed content, or of a link to one. */
  boolean isFile(String path) throws IOException;

  default boolean isLink(String path) throws IOException {
    return false;
  }

  /** Tells whether a folder's CID leaves a path out, unless it is told otherwise. */
  default boolean isHidden(String path) throws IOException {
    return EntryNames.lastPart(path).startsWith(".");
  }

  /** Returns a file that the caller or its name has picked, wherever a link leads. */
  Content open(String path) throws IOException;

  /** Returns the path under which some content lies on a disk, if that is in this tree. */
  default Optional<String> pathOf(Content content) {
    return Optional.empty();
  }

  /** Returns a path as the user knows it. */
  String shown(String path) throws IOException;

  /**
   * Returns the files that a person has chosen, as in a browser. There are none if the tree is a
   * folder, whose files merely lie there.
   */
  List<String> chosen();

  /** Returns what hashes this tree's files for a list. */
  Hasher hasher(Listing list);
}
