package dev.wordprint.manifest;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a fetch has brought, all of it checked. */
public final class Fetched {
  private final @Nullable Manifest manifest;
  private final Path path;
  private final long written;
  private final long kept;

  Fetched(@Nullable Manifest manifest, Path path, long written, long kept) {
    this.manifest = manifest;
    this.path = path;
    this.written = written;
    this.kept = kept;
  }

  /** {@return the manifest, if the CID was that of a release} */
  public Optional<Manifest> manifest() {
    return Optional.ofNullable(manifest);
  }

  /**
   * {@return the release's {@code manifest.words}, or the file or directory that is named by its
   * CID}
   */
  public Path path() {
    return path;
  }

  /** Says how many files were written, and how many were right already. */
  @Override
  public String toString() {
    return Verification.counted(written, "file")
        + " fetched and checked"
        + (kept > 0 ? ", " + kept + " there already and right" : "");
  }
}
