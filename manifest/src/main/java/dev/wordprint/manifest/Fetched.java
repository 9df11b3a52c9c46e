package dev.wordprint.manifest;

import dev.wordprint.manifest.check.Summary;
import java.nio.file.Path;
import java.util.Optional;

/**
 * What a fetch has brought, all of it checked.
 *
 * @param manifest the manifest, if the CID was that of a release
 * @param path the release's {@code manifest.words}, or the file or directory that is named by its
 *     CID
 * @param written the number of files that were written
 * @param kept the number of files that were right already
 */
public record Fetched(Optional<Manifest> manifest, Path path, long written, long kept) {
  /** Says how many files were written, and how many were right already. */
  @Override
  public String toString() {
    return Summary.counted(written, "file")
        + " fetched and checked"
        + (kept > 0 ? ", " + kept + " there already and right" : "");
  }
}
