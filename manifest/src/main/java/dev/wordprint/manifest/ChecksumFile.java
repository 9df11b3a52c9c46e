package dev.wordprint.manifest;

import dev.wordprint.manifest.text.Listing;
import dev.wordprint.manifest.text.ListingReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;

/**
 * A checksum file such as {@code SHA256SUMS}, to be compared with another. {@link Verifier} checks
 * its files. Immutable.
 */
public final class ChecksumFile {
  private final Listing listing;

  private ChecksumFile(Listing listing) {
    this.listing = listing;
  }

  /**
   * {@return the checksum file, or nothing if the text is empty or starts as a manifest does}
   *
   * @param in the text, which is not closed
   * @param name its path, or what else messages should call it
   * @throws IOException if it cannot be read
   * @throws IllegalArgumentException with the line, if it is neither
   */
  public static Optional<ChecksumFile> read(InputStream in, String name) throws IOException {
    InputStream again = ListingReader.resettable(in);
    return ListingReader.opensManifest(again, name)
        ? Optional.empty()
        : Optional.of(new ChecksumFile(ListingReader.checksums(again, name)));
  }

  /**
   * {@return the names that only one of the two has, or that have other sums} Form and order make
   * no difference.
   *
   * @param later the other one
   * @throws IllegalArgumentException if they have no hash in common for some name
   */
  public List<Difference> compare(ChecksumFile later) {
    return Difference.betweenSums(listing, later.listing);
  }

  /** {@return what was passed over in reading it, one sentence in each element} */
  public List<String> caveats() {
    return listing.notes();
  }
}
