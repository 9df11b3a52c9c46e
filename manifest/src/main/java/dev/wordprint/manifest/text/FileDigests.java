package dev.wordprint.manifest.text;

import dev.wordprint.manifest.Entry;
import java.io.IOException;
import java.util.Optional;

/** Where a format gets the SHA-256 of each file from, since a manifest holds only CIDs. */
public interface FileDigests {
  /**
   * Returns the SHA-256 of a file's entry in hex, or nothing if neither its CID nor a known file
   * gives it.
   *
   * @throws IOException if the file cannot be read, or no longer has the entry's CID
   */
  Optional<String> sha256(Entry file) throws IOException;
}
