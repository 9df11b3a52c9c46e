package dev.wordprint.manifest;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.UnixFs;
import dev.wordprint.WordCodecs;
import dev.wordprint.cid.CidHeader;
import dev.wordprint.files.FileErrors;
import dev.wordprint.hashing.Importer;
import dev.wordprint.unixfs.TreeLayout;
import dev.wordprint.wordlists.checks.Fingerprint;
import dev.wordprint.wordlists.text.Printable;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A file such as SHA256SUMS, in GNU or BSD form. Each sum becomes an entry with a raw CID of its
 * hash.
 *
 * @param bytes the file as it was read, which is what its phrase covers
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Checksums(Manifest entries, byte[] bytes) implements Content {
  private static final int MAX_BYTES = 64 << 20;
  private static final int SHA2_512 = 0x13;
  private static final Pattern GNU =
      Pattern.compile("(?s)(?<sum>\\p{XDigit}{32,}+)(?:[ \t][ *]?(?<name>.*))?");
  private static final Pattern BSD =
      Pattern.compile(
          "(?s)(?<hash>[\\w/-]{1,20}) ?\\((?<name>.+)\\) ?= ?(?<sum>\\p{XDigit}++)\\s*");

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
    return matched(line.strip().replaceFirst("^\\\\", "")) != null;
  }

  static Checksums parse(ListingLines lines, Recorder recorder) throws IOException {
    List<Entry> entries = new ArrayList<>();
    for (String line = lines.next(); line != null; line = lines.next()) {
      String text = line.stripLeading();
      try {
        if (recorder.kept == null) {
          throw new IllegalArgumentException(
              "the file passes the limit of 64 MiB; check that it is the checksum file");
        }
        if (!text.isEmpty() && !text.startsWith("#")) {
          entries.add(entry(text, lines.name()));
        }
      } catch (IllegalArgumentException e) {
        throw Block.error(lines.name(), lines.number(), String.valueOf(e.getMessage()));
      }
    }
    Header header = Header.of(WordCodecs.cid(), Profile.UNIXFS_V1_2025, false);
    Manifest.Origin origin =
        new Manifest.Origin(lines.name(), lines.isSigned(), Map.of(), List.of());
    return new Checksums(
        new Manifest(header, entries.stream().distinct().toList(), origin),
        requireNonNull(recorder.kept).toByteArray());
  }

  private static @Nullable Matcher matched(String line) {
    Matcher gnu = GNU.matcher(line);
    Matcher bsd = BSD.matcher(line);
    return gnu.matches() ? gnu : bsd.matches() ? bsd : null;
  }

  private static Entry entry(String line, String file) {
    boolean escaped = line.startsWith("\\");
    Matcher parts = matched(escaped ? line.substring(1) : line);
    if (parts == null) {
      throw new IllegalArgumentException(
          Printable.quote(line)
              + " is neither `SUM  NAME` nor `SHA256 (NAME) = SUM`; restore the line");
    }
    String sum = parts.group("sum");
    String hash = parts.pattern().equals(BSD) ? parts.group("hash") : "";
    if ((sum.length() != 64 && sum.length() != 128)
        || !(hash.isEmpty() || hash.matches("(?i)SHA(2?-)?" + 4 * sum.length()))) {
      throw new IllegalArgumentException(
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
    return new Entry(
        Entry.Kind.FILE,
        name.isBlank() ? subjectOf(file) : escaped ? unescaped(name) : name,
        "",
        Entry.NO_SIZE,
        Cid.fromBytes(cid));
  }

  /** A sum alone, as in a Maven repository, is of the file that it is named after. */
  private static String subjectOf(String file) {
    Matcher named = Pattern.compile("(?is)([^/\\\\]+)\\.sha(256|512)(sum)?$").matcher(file);
    if (!named.find()) {
      throw new IllegalArgumentException("the sum has no name after it; restore the line");
    }
    return named.group(1);
  }

  private static String unescaped(String name) {
    return Pattern.compile("(?s)\\\\(.?)")
        .matcher(name)
        .replaceAll(
            escape ->
                switch (escape.group(1)) {
                  case "n" -> "\n";
                  case "r" -> "\r";
                  case "\\" -> "\\\\";
                  default ->
                      throw new IllegalArgumentException(
                          Printable.quote(name) + " has an unknown escape; restore the line");
                });
  }

  /** Hashes a file as its entry was hashed. */
  static Finding check(Entry entry, Path file, Importer importer) {
    String hash = entry.cid().multihashCode() == SHA2_512 ? "SHA-512" : "SHA-256";
    try {
      byte[] sum = importer.digest(file, MessageDigest.getInstance(hash));
      return Arrays.equals(sum, entry.cid().digest())
          ? new Finding(entry, Finding.Status.OK, "")
          : new Finding(
              entry,
              Finding.Status.CHANGED,
              "its " + hash + " is now " + HexFormat.of().formatHex(sum));
    } catch (IOException e) {
      return new Finding(entry, Finding.Status.UNREADABLE, FileErrors.describe(e));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public boolean isDirectory() {
    return false;
  }

  @Override
  public long size() {
    return bytes.length;
  }

  @Override
  public Cid cid(Profile profile) throws IOException {
    return UnixFs.of(profile).cid(new ByteArrayInputStream(bytes));
  }

  @Override
  public Cid rawCid() {
    return Cid.fromBytes(TreeLayout.rawCid(Fingerprint.sha256().digest(bytes)));
  }
}
