package dev.wordprint.manifest.place;

import dev.wordprint.manifest.Entry;
import java.io.IOException;

/** Where the files of one list are looked for, in one check. */
public interface Place {
  /** Returns all that may stand for an entry. Each of them must then be checked. */
  Search find(Entry entry) throws IOException;
}
