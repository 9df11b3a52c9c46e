package dev.wordprint.manifest.place;

import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.util.List;

/**
 * Where things lie in a release that is packed or fetched: each entry at its name, and the
 * manifest.
 */
public final class ReleaseLayout {
  public static final String MANIFEST = "manifest.words";

  private ReleaseLayout() {}

  /**
   * Returns the names on the way to an entry, or refuses one that has no place beside the manifest.
   */
  public static List<String> partsOf(Entry entry) {
    List<String> parts = EntryNames.parts(entry.name());
    if (entry.kind() != Entry.Kind.CID
        && (parts.isEmpty() || EntryNames.escapes(entry.name()) || parts.get(0).equals(MANIFEST))) {
      throw new BadInputException(
          Printable.quote(entry.name())
              + " cannot be an entry here, since it leads out of the release's folder or takes the"
              + " manifest's own name; have it renamed");
    }
    return parts;
  }
}
