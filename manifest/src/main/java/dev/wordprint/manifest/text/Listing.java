package dev.wordprint.manifest.text;

import static java.util.Objects.requireNonNull;

import dev.wordprint.Cid;
import dev.wordprint.unixfs.Blocks;
import dev.wordprint.unixfs.Link;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A manifest or a checksum file, or several as one, with the items in order. Immutable. */
public final class Listing {
  /**
   * Where a listing came from. No phrase covers any of this.
   *
   * @param name what messages call it, or empty
   * @param file the file that it was read from, if it is known to be one
   * @param disagreements by item name, the words that are not those of their CID
   * @param notes sentences on the lines that were passed over, safe to print
   */
  public record Origin(
      String name,
      @Nullable Path file,
      boolean signed,
      Map<String, Disagreement> disagreements,
      List<String> notes) {
    /** The name of a text that is no file's. */
    public static final String STANDARD_INPUT = "standard input";

    public static final Origin MADE = new Origin("", null, false, Map.of(), List.of());
  }

  private final Header header;
  private final List<Item> items;
  private final Origin origin;
  private final byte @Nullable [] checksumFile;

  /** Empty, unless it is {@link #joined}. */
  private final List<Listing> parts;

  private final Map<Item, Listing> partsByItem;

  /** Computed when first needed. A race only computes it twice. */
  private @Nullable Cid releaseCid;

  public Listing(Header header, List<Item> items, Origin origin) {
    this(header, items, origin, null);
  }

  Listing(Header header, List<Item> items, Origin origin, byte @Nullable [] checksumFile) {
    this(header, items, origin, checksumFile, List.of(), Map.of());
  }

  private Listing(
      Header header,
      List<Item> items,
      Origin origin,
      byte @Nullable [] checksumFile,
      List<Listing> parts,
      Map<Item, Listing> partsByItem) {
    this.parts = parts;
    this.partsByItem = partsByItem;
    List<Item> sorted = new ArrayList<>(items);
    Collections.sort(sorted);
    this.header = header;
    this.items = Collections.unmodifiableList(sorted);
    this.origin = origin;
    this.checksumFile = checksumFile;
  }

  /** Returns the items of listings that lie in one folder, under the first one's name. */
  public static Listing joined(List<Listing> parts) {
    Listing first = parts.get(0);
    if (parts.size() == 1) {
      return first;
    }
    Map<Item, Listing> partsByItem = new LinkedHashMap<>();
    Map<String, Disagreement> disagreements = new HashMap<>();
    List<String> notes = new ArrayList<>();
    boolean signed = false;
    for (Listing part : parts) {
      part.items.forEach(item -> partsByItem.putIfAbsent(item, part));
      disagreements.putAll(part.origin.disagreements());
      notes.addAll(part.origin.notes());
      signed |= part.origin.signed();
    }
    return new Listing(
        first.header,
        List.copyOf(partsByItem.keySet()),
        new Origin(first.origin.name(), first.origin.file(), signed, disagreements, notes),
        null,
        List.copyOf(parts),
        partsByItem);
  }

  /** Returns the listings that it was joined from, or else itself. */
  public List<Listing> parts() {
    return parts.isEmpty() ? List.of(this) : parts;
  }

  /** Returns the first of the {@link #parts} that has an item. */
  public Listing partOf(Item item) {
    return parts.isEmpty() ? this : requireNonNull(partsByItem.get(item));
  }

  /** Returns the name of its file, without folders. */
  public String fileName() {
    return ListingNames.fileName(origin.name());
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

  /** Spares writing the canonical text, where the caller has just hashed it. */
  Listing knowingItsCid(Cid cid) {
    releaseCid = cid;
    return this;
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
