package dev.wordprint.manifest.check;

import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.place.DirectoryTree;
import dev.wordprint.manifest.place.Homes;
import dev.wordprint.manifest.place.RenamedFiles;
import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.manifest.text.ListNames;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The rule that a line above a checksum file's sums is no title if it names a file without a sum.
 */
final class Titles {
  private Titles() {}

  /** Throws if a title names a file that lies there, since that line may have lost its sum. */
  static void requireNoFile(Listing list, DirectoryTree tree, Homes homes) throws IOException {
    for (Listing.Title title : list.origin().titles()) {
      Set<String> names = new LinkedHashSet<>(List.of(title.text().split("[\\s:*\"'`(),=]+")));
      String key = "." + EntryNames.key(title.text() + " ");
      for (String name : tree.names(homes.own())) {
        if (key.contains("." + EntryNames.key(name) + ".")) {
          names.add(name);
        }
      }
      for (String name : names) {
        String path = homes.own() + EntryNames.normal(name);
        if (!EntryNames.escapes(name)
            && !ListNames.isList(name)
            && !name.equals(list.fileName())
            && list.entries().stream()
                .map(Entry::name)
                .noneMatch(RenamedFiles.namesOf(EntryNames.lastPart(name)))
            && isFile(tree, path)) {
          throw new BadInputException(
              "%s:%d: %s names the file %s, but has no sum; restore the line, or put `#` before it if it is a remark"
                  .formatted(
                      Printable.escape(list.origin().name()),
                      title.line(),
                      Printable.quote(title.text()),
                      Printable.escape(name)));
        }
      }
    }
  }

  private static boolean isFile(DirectoryTree tree, String path) {
    try {
      return tree.isFile(path);
    } catch (IOException noFileName) {
      return false;
    }
  }
}
