package dev.wordprint.manifest.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.WordCodecs;
import dev.wordprint.manifest.Entry;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A file such as SHA256SUMS. Each sum becomes an entry with a raw CID of its hash. */
final class Checksums {
  private static final int MAX_BYTES = 64 << 20;
  private static final int MAX_LEGACY = 256 << 10;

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

    /** Returns all the bytes if they are few, and may be text in some code page; else null. */
    private byte @Nullable [] asLegacyText() throws IOException {
      byte[] piece = new byte[16 << 10];
      while (kept != null && kept.size() <= MAX_LEGACY && isText(kept.toByteArray())) {
        if (read(piece, 0, piece.length) < 0) {
          return requireNonNull(kept).toByteArray();
        }
      }
      return null;
    }

    private static boolean isText(byte[] bytes) {
      for (byte b : bytes) {
        if (b >= 0 && b < '\t') {
          return false;
        }
      }
      return true;
    }
  }

  /** Returns nothing, with the first line still to be read, if the text is empty or a manifest. */
  static Optional<Listing> read(ListingLines lines, Recorder recorder) throws IOException {
    try {
      String first = lines.peek();
      return first.isEmpty() || Recogniser.opensManifest(first)
          ? Optional.empty()
          : Optional.of(parse(lines, recorder, List.of()));
    } catch (ListingLines.NoText e) {
      // The tools of Windows write in its code pages. A name that is misread is only missing.
      byte[] legacy = recorder.asLegacyText();
      if (legacy == null) {
        throw e;
      }
      String note =
          Printable.escape(ListingNames.fileName(lines.name()))
              + " is not UTF-8, and was read as Latin-1";
      try {
        return Optional.of(
            parse(
                lines.again(new String(legacy, ISO_8859_1).getBytes(UTF_8)),
                recorder,
                List.of(note)));
      } catch (BadInputException noList) {
        throw e;
      }
    }
  }

  private static Listing parse(ListingLines lines, Recorder recorder, List<String> notes)
      throws IOException {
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
    List<String> all = new ArrayList<>(notes);
    all.addAll(sums.notes());
    if (!ListingNames.isFormOfManifest(lines.name())
        && entries.stream()
            .noneMatch(item -> ListingNames.fileName(item.name()).startsWith(subject))) {
      all.add(
          Printable.escape(ListingNames.fileName(lines.name()) + " does not list " + subject)
              + ", though it is named after it");
    }
    return new Listing(
        Header.of(WordCodecs.cid(), Profile.UNIXFS_V1_2025, false, ""),
        List.copyOf(entries),
        lines.origin(Map.of(), all),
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
