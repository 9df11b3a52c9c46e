package dev.wordprint.manifest.check;

import dev.wordprint.manifest.place.DirectoryTree;
import dev.wordprint.manifest.text.ListNames;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;

/** Says what to do if no file of a tree is named as a list. */
final class NoList {
  static final String UNUSUAL_NAME =
      "A list under an unusual name needs --manifest, or the phrase of its own bytes";

  private static final int MOST_FOLDERS = 2000;

  private NoList() {}

  static String in(DirectoryTree tree) throws IOException {
    if (!tree.chosen().isEmpty()) {
      return "no file is named as a manifest or a checksum file is; add one, or enter the phrase or"
          + " checksum of one file";
    }
    String folder = tree.shown("");
    Optional<String> below = manifestBelow(tree);
    return "there is no .words file or SHA256SUMS in "
        + Printable.escape(folder.isEmpty() ? "." : folder)
        + "; name the manifest, "
        + (below.isPresent()
            ? "such as " + Printable.escape(tree.shown(below.get()))
            : "which a Maven repository has at GROUP/ARTIFACT/VERSION/ARTIFACT-VERSION.words")
        + ". "
        + UNUSUAL_NAME;
  }

  /**
   * Returns the nearest, and of one folder's the first, which is a reactor's {@code -all.words}.
   */
  private static Optional<String> manifestBelow(DirectoryTree tree) {
    Deque<String> folders = new ArrayDeque<>(List.of(""));
    try {
      for (int seen = 0; seen < MOST_FOLDERS && !folders.isEmpty(); seen++) {
        String folder = folders.remove();
        for (String name : new TreeSet<>(tree.names(folder))) {
          if (tree.isFolder(folder + name)) {
            folders.add(folder + name + "/");
          } else if (name.endsWith(".words") && ListNames.isList(name)) {
            return Optional.of(folder + name);
          }
        }
      }
    } catch (IOException unlistable) {
      // The message does without an example.
    }
    return Optional.empty();
  }
}
