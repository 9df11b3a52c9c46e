package dev.wordprint.manifest;

import dev.wordprint.manifest.check.Summary;
import dev.wordprint.manifest.fetch.Delivery;
import java.nio.file.Path;
import java.util.Optional;

/** What a fetch has brought, all of it checked. */
public final class Fetched {
  private final Delivery delivery;

  Fetched(Delivery delivery) {
    this.delivery = delivery;
  }

  /** {@return the manifest, if the CID was that of a release} */
  public Optional<Manifest> manifest() {
    return Optional.ofNullable(delivery.manifest()).map(Manifest::new);
  }

  /**
   * {@return the release's {@code manifest.words}, or the file or directory that is named by its
   * CID}
   */
  public Path path() {
    return delivery.path();
  }

  /** Says how many files were written, and how many were right already. */
  @Override
  public String toString() {
    return Summary.counted(delivery.written(), "file")
        + " fetched and checked"
        + (delivery.kept() > 0 ? ", " + delivery.kept() + " there already and right" : "");
  }
}
