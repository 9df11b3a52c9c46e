package dev.wordprint.manifest.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.WordCodec;
import dev.wordprint.manifest.Entry;
import dev.wordprint.unixfs.Blocks;
import dev.wordprint.unixfs.ContentHasher;
import dev.wordprint.unixfs.TreeLayout;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.WordTable;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The quick way through a long manifest that is still exactly as it was written.
 *
 * <p>It has no grammar of its own. It guesses each entry, has {@link CanonicalText} write that, and
 * goes on only if the file has those very bytes. So the file is its own canonical text, and its
 * hash is the release's. At any other byte it gives up, and {@link ManifestParser} reads the file.
 */
final class CanonicalReader {
  /** More than any usual entry takes, and the size from which a file is worth the try. */
  static final int WINDOW = 32 << 10;

  private static final long MAX_SIZE = 999_999_999_999_999_999L;
  private static final byte[] ARTIFACT = "artifact: ".getBytes(UTF_8);

  private final InputStream in;
  private final ContentHasher text =
      new ContentHasher(TreeLayout.of(Profile.UNIXFS_V1_2025), Blocks.NONE);
  private final byte[] buffer = new byte[4 * WINDOW];
  private final StringBuilder written = new StringBuilder();
  private long total;
  private int confirmed;
  private int at;
  private int end;

  private CanonicalReader(InputStream in) {
    this.in = in;
  }

  /** Returns the manifest, or null if the text is not in the canonical form. */
  static @Nullable Listing read(
      InputStream in,
      Path file,
      @Nullable WordTable wordlist,
      @Nullable BiConsumer<Header, Item> onEntry)
      throws IOException {
    try {
      return new CanonicalReader(in).read(file, wordlist, onEntry);
    } catch (BadInputException | NumberFormatException wrongGuess) {
      return null;
    }
  }

  private @Nullable Listing read(
      Path file, @Nullable WordTable wordlist, @Nullable BiConsumer<Header, Item> onEntry)
      throws IOException {
    Header header = hasMore() ? guessHeader(wordlist) : null;
    if (header == null || !confirms(CanonicalText.opening(header))) {
      return null;
    }
    WordCodec words = header.wrapping();
    List<Item> items = new ArrayList<>();
    for (Item last = null; hasMore(); ) {
      Item item = guessEntry();
      written.setLength(0);
      if (item == null
          || (last != null && last.compareTo(item) >= 0)
          || !confirms(CanonicalText.append(written, item, words))) {
        return null;
      }
      items.add(item);
      last = item;
      if (onEntry != null) {
        onEntry.accept(header, item);
      }
    }
    if (items.isEmpty() || total > CanonicalText.MAX_BYTES) {
      return null;
    }
    Listing.Origin origin = new Listing.Origin(file.toString(), file, false, Map.of(), List.of());
    return new Listing(header, items, origin).knowingItsCid(Cid.fromBytes(text.finish().cid()));
  }

  /** Has the parser read the text up to the second blank line: the header and one entry. */
  private @Nullable Header guessHeader(@Nullable WordTable wordlist) throws IOException {
    if (!line().startsWith(CanonicalText.OPENING)) {
      return null;
    }
    for (int blanks = 0; blanks < 2 && at < end; ) {
      blanks += line().isEmpty() ? 1 : 0;
    }
    return Listings.manifest(new ByteArrayInputStream(buffer, 0, at), "", wordlist).header();
  }

  private @Nullable Item guessEntry() {
    at = Math.min(end, at + 1);
    int first = at < end ? buffer[at] : 0;
    Entry.Kind kind =
        first == 'f' ? Entry.Kind.FILE : first == 'd' ? Entry.Kind.DIRECTORY : Entry.Kind.CID;
    String name = value();
    boolean hasArtifact =
        Arrays.equals(
            buffer, at, Math.min(end, at + ARTIFACT.length), ARTIFACT, 0, ARTIFACT.length);
    String artifact = hasArtifact ? value() : "";
    long size = kind == Entry.Kind.FILE ? Long.parseLong(value()) : 0;
    return name.isEmpty() || size < 0 || size > MAX_SIZE
        ? null
        : new Item(kind, name, artifact, size, Cid.parse(value()));
  }

  /** Returns what follows the first space of the line. */
  private String value() {
    int start = at;
    while (start < end && buffer[start] != ' ') {
      start++;
    }
    at = Math.min(end, start + 1);
    return line();
  }

  private String line() {
    int start = at;
    int stop = start;
    while (stop < end && buffer[stop] != '\n') {
      stop++;
    }
    at = Math.min(end, stop + 1);
    return new String(buffer, start, stop - start, UTF_8);
  }

  /** Tells whether the file goes on with a text, and if so moves past it. */
  private boolean confirms(StringBuilder expected) {
    byte[] bytes = expected.toString().getBytes(UTF_8);
    int stop = Math.min(end, confirmed + bytes.length);
    if (!Arrays.equals(buffer, confirmed, stop, bytes, 0, bytes.length)) {
      return false;
    }
    confirmed = stop;
    at = stop;
    return true;
  }

  /** Keeps a window's worth of bytes ahead, as far as the file has them. */
  private boolean hasMore() throws IOException {
    if (end - confirmed < WINDOW
        && total <= CanonicalText.MAX_BYTES
        && (total == 0 || end == buffer.length)) {
      end -= confirmed;
      System.arraycopy(buffer, confirmed, buffer, 0, end);
      confirmed = 0;
      at = 0;
      int count = in.readNBytes(buffer, end, buffer.length - end);
      text.write(buffer, end, count);
      end += count;
      total += count;
    }
    return confirmed < end;
  }
}
