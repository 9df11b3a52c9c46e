package dev.wordprint.manifest.text;

import static java.util.Objects.requireNonNull;

import dev.wordprint.Cid;
import dev.wordprint.hashing.Hidden;
import dev.wordprint.hashing.Importer;
import dev.wordprint.manifest.Content;
import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.ExpectedPhrase;
import dev.wordprint.manifest.PhraseMatch;
import dev.wordprint.unixfs.Blocks;
import dev.wordprint.unixfs.Link;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A manifest or a checksum file, with its entries in order. Immutable.
 *
 * <p>The phrase of a manifest is that of its canonical text. The phrase of a checksum file is that
 * of its bytes, as of any file.
 */
public final class Listing {
  /**
   * Where a list came from. No phrase covers any of this.
   *
   * @param name what messages call it, or empty
   * @param file what it was read from, unless that was a manifest in a stream
   * @param disagreements by entry name, the words that are not those of their CID
   * @param titles the lines above a checksum file's first sum
   */
  public record Origin(
      String name,
      @Nullable Content file,
      boolean signed,
      Map<String, Disagreement> disagreements,
      List<Title> titles) {
    /** The name of a text that is no file's. */
    public static final String STANDARD_INPUT = "standard input";

    public static final Origin MADE = new Origin("", null, false, Map.of(), List.of());
  }

  /** A line that was passed over, with its number. */
  public record Title(int line, String text) {}

  /** The order of a manifest: that of the names in UTF-8, which is that of their code points. */
  public static final Comparator<Entry> ORDER =
      (one, other) -> {
        String left = one.name();
        String right = other.name();
        int shared = Math.min(left.length(), right.length());
        for (int i = 0; i < shared; i++) {
          if (left.charAt(i) != right.charAt(i)) {
            return left.codePointAt(i) - right.codePointAt(i);
          }
        }
        return left.length() - right.length();
      };

  private final @Nullable Header header;
  private final List<Entry> entries;
  private final Origin origin;

  /** Computed when first needed. A race only computes it twice. */
  private @Nullable Cid releaseCid;

  /** Takes a manifest's header, or null for a checksum file. */
  public Listing(@Nullable Header header, List<Entry> entries, Origin origin) {
    List<Entry> sorted = new ArrayList<>(entries);
    sorted.sort(ORDER);
    this.header = header;
    this.entries = Collections.unmodifiableList(sorted);
    this.origin = origin;
  }

  public boolean isManifest() {
    return header != null;
  }

  /** Returns the header of a manifest. */
  public Header header() {
    return requireNonNull(header);
  }

  /** Returns a caller's settings for hashing, with those that this list prescribes. */
  public Importer hashing(Importer settings) {
    return header == null
        ? settings
        : settings.withProfile(header.profile()).withHidden(Hidden.of(header.hidden()));
  }

  /** Returns the name of its file, without folders. */
  public String fileName() {
    return ListNames.fileName(origin.name());
  }

  public List<Entry> entries() {
    return entries;
  }

  public Origin origin() {
    return origin;
  }

  /** Returns a list of some entries, whose wrong words stay wrong. It has a phrase of its own. */
  public Listing only(Predicate<Entry> wanted) {
    return new Listing(header, entries.stream().filter(wanted).toList(), origin);
  }

  /** Returns the size of all files together, as far as it is listed. */
  public long bytes() {
    long bytes = 0;
    for (Entry entry : entries) {
      bytes = Math.min(bytes + entry.size().orElse(0), Long.MAX_VALUE / 2);
    }
    return bytes;
  }

  /** Returns a sentence on the titles that were passed over, safe to print, if there are any. */
  public List<String> notes() {
    List<Title> titles = origin.titles();
    return titles.isEmpty()
        ? List.of()
        : List.of(
            "In "
                + Printable.escape(fileName())
                + ", "
                + Printable.quote(titles.get(0).text())
                + (titles.size() == 1
                    ? " was taken for a title"
                    : " and "
                        + (titles.size() - 1)
                        + " more above the sums were taken for a title"));
  }

  /** Compares a phrase with this list's own. */
  public PhraseMatch compare(ExpectedPhrase phrase) throws IOException {
    return isManifest() ? phrase.check(releaseCid()) : phrase.check(requireNonNull(origin.file()));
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

  /** Tells whether another has the same settings and entries, wherever it came from. */
  public boolean saysTheSameAs(Listing other) {
    return isManifest() == other.isManifest()
        && (!isManifest() || header().fields().equals(other.header().fields()))
        && entries.equals(other.entries);
  }
}
