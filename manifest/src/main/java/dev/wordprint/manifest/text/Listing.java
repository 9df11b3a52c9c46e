package dev.wordprint.manifest.text;

import dev.wordprint.Cid;
import dev.wordprint.unixfs.Blocks;
import dev.wordprint.unixfs.Link;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A manifest or a checksum file, with its items in order. Immutable. */
public final class Listing {
  /**
   * Where a listing came from. No phrase covers any of this.
   *
   * @param name what messages call it, or empty
   * @param file the file that it was read from, if it is known to be one
   * @param disagreements by item name, the words that are not those of their CID
   */
  public record Origin(
      String name, @Nullable Path file, boolean signed, Map<String, Disagreement> disagreements) {
    /** The name of a text that is no file's. */
    public static final String STANDARD_INPUT = "standard input";

    public static final Origin MADE = new Origin("", null, false, Map.of());
  }

  private final Header header;
  private final List<Item> items;
  private final Origin origin;
  private final byte @Nullable [] checksumFile;

  /** Computed when first needed. A race only computes it twice. */
  private @Nullable Cid releaseCid;

  public Listing(Header header, List<Item> items, Origin origin) {
    this(header, items, origin, null);
  }

  Listing(Header header, List<Item> items, Origin origin, byte @Nullable [] checksumFile) {
    List<Item> sorted = new ArrayList<>(items);
    Collections.sort(sorted);
    this.header = header;
    this.items = Collections.unmodifiableList(sorted);
    this.origin = origin;
    this.checksumFile = checksumFile;
  }

  public Header header() {
    return header;
  }

  public List<Item> items() {
    return items;
  }

  public Origin origin() {
    return origin;
  }

  /** Returns a checksum file as it was read, which is what its phrase covers; else null. */
  public byte @Nullable [] checksumFile() {
    return checksumFile;
  }

  /** Returns a manifest of some items, whose wrong words stay wrong. No listing is empty. */
  public Optional<Listing> only(Predicate<Item> wanted) {
    List<Item> some = items.stream().filter(wanted).toList();
    return some.isEmpty() ? Optional.empty() : Optional.of(new Listing(header, some, origin));
  }

  /** Returns the size of all files together, as far as it is listed. */
  public long bytes() {
    long bytes = 0;
    for (Item item : items) {
      bytes = Math.min(bytes + Math.max(0, item.size()), Long.MAX_VALUE / 2);
    }
    return bytes;
  }

  /** Returns the CID of a manifest's canonical text. */
  public Cid releaseCid() {
    Cid cid = releaseCid;
    if (cid == null) {
      try {
        Link text = CanonicalText.hash(this, Blocks.NONE);
        if (text.fileSize() > CanonicalText.MAX_BYTES) {
          throw new BadInputException(
              "the manifest would pass the limit of 256 MiB; list directories instead of their"
                  + " files");
        }
        cid = Cid.fromBytes(text.cid());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      releaseCid = cid;
    }
    return cid;
  }

  /** Tells whether another has the same settings and items, wherever it came from. */
  public boolean saysTheSameAs(Listing other) {
    return header.fields().equals(other.header.fields()) && items.equals(other.items);
  }
}
