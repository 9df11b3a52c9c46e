package dev.wordprint.manifest.text;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.WordCodecs;
import dev.wordprint.cid.CidHeader;
import dev.wordprint.manifest.Entry;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A file such as SHA256SUMS, in GNU or BSD form. Each sum becomes an entry with a raw CID of its
 * hash.
 */
final class Checksums {
  private static final int MAX_BYTES = 64 << 20;
  private static final int SHA2_512 = 0x13;
  private static final Pattern GNU =
      Pattern.compile("(?s)(?<sum>\\p{XDigit}{32,}+)(?:[ \t][ *]?(?<name>.*))?");
  private static final Pattern BSD =
      Pattern.compile(
          "(?s)(?<hash>[\\w/-]{1,20}) ?\\((?<name>.+)\\) ?= ?(?<sum>\\p{XDigit}++)\\s*");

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

  /** Tells whether a line has the shape of a sum, of whatever hash. */
  static boolean isSum(String line) {
    return loosely(line) != null;
  }

  /** Tells whether a line has a name, and a sum that is at least as long as MD5's. */
  static boolean isNamedSum(String line) {
    Matcher parts = loosely(line);
    return parts != null && parts.group("name") != null && parts.group("sum").length() >= 32;
  }

  private static @Nullable Matcher loosely(String line) {
    return matched(line.strip().replaceFirst("^\\\\", ""));
  }

  static Listing parse(ListingLines lines, Recorder recorder) throws IOException {
    List<Item> entries = new ArrayList<>();
    for (String line = lines.next(); line != null; line = lines.next()) {
      String text = line.stripLeading();
      try {
        if (recorder.kept == null) {
          throw new BadInputException(
              "the file passes the limit of 64 MiB; check that it is the checksum file");
        }
        if (!text.isEmpty() && !text.startsWith("#")) {
          entries.add(entry(text, lines.name()));
        }
      } catch (BadInputException e) {
        throw Stanza.error(lines.name(), lines.number(), String.valueOf(e.getMessage()));
      }
    }
    return new Listing(
        Header.of(WordCodecs.cid(), Profile.UNIXFS_V1_2025, false, ""),
        entries.stream().distinct().toList(),
        lines.origin(Map.of()),
        requireNonNull(recorder.kept).toByteArray());
  }

  private static @Nullable Matcher matched(String line) {
    Matcher gnu = GNU.matcher(line);
    Matcher bsd = BSD.matcher(line);
    return gnu.matches() ? gnu : bsd.matches() ? bsd : null;
  }

  private static Item entry(String line, String file) {
    boolean escaped = line.startsWith("\\");
    Matcher parts = matched(escaped ? line.substring(1) : line);
    if (parts == null) {
      throw new BadInputException(
          Printable.quote(line)
              + " is neither `SUM  NAME` nor `SHA256 (NAME) = SUM`; restore the line");
    }
    String sum = parts.group("sum");
    String hash = parts.pattern().equals(BSD) ? parts.group("hash") : "";
    if ((sum.length() != 64 && sum.length() != 128)
        || !(hash.isEmpty() || hash.matches("(?i)SHA(2?-)?" + 4 * sum.length()))) {
      throw new BadInputException(
          "the sum"
              + (hash.isEmpty() ? "" : " of the kind " + hash)
              + " has "
              + sum.length()
              + " digits, and only SHA-256 with 64 and SHA-512 with 128 are checked; get such a"
              + " file");
    }
    String name = requireNonNullElse(parts.group("name"), "");
    byte[] digest = HexFormat.of().parseHex(sum);
    byte[] cid =
        ByteBuffer.allocate(4 + digest.length)
            .put((byte) 1)
            .put((byte) CidHeader.RAW)
            .put((byte) (digest.length == 32 ? CidHeader.SHA2_256 : SHA2_512))
            .put((byte) digest.length)
            .put(digest)
            .array();
    return new Item(
        Entry.Kind.FILE,
        name.isBlank() ? subjectOf(file) : escaped ? unescaped(name) : name,
        "",
        Item.NO_SIZE,
        Cid.fromBytes(cid));
  }

  /** A sum alone, as in a Maven repository, is of the file that it is named after. */
  private static String subjectOf(String file) {
    Matcher named = Pattern.compile("(?is)([^/\\\\]+)\\.sha(256|512)(sum)?$").matcher(file);
    if (!named.find()) {
      throw new BadInputException("the sum has no name after it; restore the line");
    }
    return named.group(1);
  }

  private static String unescaped(String name) {
    StringBuilder plain = new StringBuilder();
    int at = 0;
    while (at < name.length()) {
      char c = name.charAt(at++);
      int escape = c == '\\' && at < name.length() ? "nr\\".indexOf(name.charAt(at++)) : -1;
      if (c == '\\' && escape < 0) {
        throw new BadInputException(
            Printable.quote(name) + " has an unknown escape; restore the line");
      }
      plain.append(escape < 0 ? c : "\n\r\\".charAt(escape));
    }
    return plain.toString();
  }
}
