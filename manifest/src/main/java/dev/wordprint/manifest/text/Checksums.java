package dev.wordprint.manifest.text;

import static java.util.Objects.requireNonNull;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.WordCodecs;
import dev.wordprint.manifest.Entry;
import dev.wordprint.wordlists.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A file such as SHA256SUMS. Each sum becomes an entry with a raw CID of its hash. */
final class Checksums {
  private static final int MAX_BYTES = 64 << 20;

  private Checksums() {}

  /** Keeps what passes through it, until it is known to be a manifest. */
  static final class Recorder extends FilterInputStream {
    private @Nullable ByteArrayOutputStream kept = new ByteArrayOutputStream();

    Recorder(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = super.read(into, offset, length);
      if (kept != null && count > 0) {
        kept.write(into, offset, count);
        kept = kept.size() > MAX_BYTES ? null : kept;
      }
      return count;
    }

    void stop() {
      kept = null;
    }
  }

  static Listing parse(ListingLines lines, Recorder recorder) throws IOException {
    SumReader sums = new SumReader(lines);
    String subject = ListingNames.subjectOf(lines.name());
    Set<Item> entries = new LinkedHashSet<>();
    BadInputException otherHash = null;
    for (Sum sum = sums.next(); sum != null && recorder.kept != null; sum = sums.next()) {
      try {
        entries.add(entry(sum, subject));
      } catch (BadInputException e) {
        BadInputException placed =
            Stanza.error(lines.name(), sums.line(), String.valueOf(e.getMessage()));
        if (!(e instanceof Digests.OtherHash)) {
          throw placed;
        }
        otherHash = otherHash == null ? placed : otherHash;
      }
    }
    if (recorder.kept == null) {
      throw Stanza.error(
          lines.name(),
          lines.number(),
          "the file passes the limit of 64 MiB; check that it is the checksum file");
    }
    if (otherHash != null) {
      // A list of other hashes alone may give way to a better one beside it.
      throw entries.isEmpty()
          ? new Digests.OtherHash(String.valueOf(otherHash.getMessage()))
          : otherHash;
    }
    return new Listing(
        Header.of(WordCodecs.cid(), Profile.UNIXFS_V1_2025, false, ""),
        List.copyOf(entries),
        lines.origin(Map.of(), sums.notes()),
        requireNonNull(recorder.kept).toByteArray());
  }

  /**
   * A sum without a whole name, or of standard input, is of the file that its own is named after.
   */
  private static Item entry(Sum sum, String subject) {
    Cid cid = Digests.cid(sum.hash(), sum.digits());
    String name = sum.name().strip();
    boolean isCut =
        !sum.hash().isEmpty()
            && name.contains("\\")
            && (name.endsWith("...") || name.endsWith("…"));
    boolean hasName =
        !name.isEmpty()
            && !isCut
            && (subject.isEmpty() || !(name.equals("-") || name.equals("stdin")));
    if (!hasName && subject.isEmpty()) {
      throw new BadInputException(
          isCut
              ? SumReader.CUT_ROW
              : "the sum has no name beside it; restore the line, or give the sum with --expect");
    }
    return new Item(Entry.Kind.FILE, hasName ? sum.name() : subject, "", Item.NO_SIZE, cid);
  }
}
