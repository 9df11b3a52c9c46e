package dev.wordprint.manifest.text;

import dev.wordprint.Cid;
import dev.wordprint.cid.CidHeader;
import dev.wordprint.manifest.Content;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checksums, each held as the CID of a raw block. Only SHA-256 and SHA-512 are checked. */
public final class Digests {
  private static final int SHA2_512 = 0x13;
  private static final Pattern CHECKED = Pattern.compile("(?i)SHA[- ]?(2[-_])?(256|512)");
  private static final String WEAK = "(?i)MD5|SHA[- ]?1";

  /** The other hashes that a sum without a label may be of, by its digits in hex. */
  private static final Map<Integer, String> BY_LENGTH =
      Map.of(32, "MD5", 40, "SHA-1", 56, "SHA-224", 96, "SHA-384");

  /** Says that a sum is whole, but of a hash that is not checked. */
  static final class OtherHash extends BadInputException {
    private static final long serialVersionUID = 1;

    OtherHash(String message) {
      super(message);
    }
  }

  private Digests() {}

  /** Tells whether a sum's length shows its hash, as it does not show BLAKE2 or SHA-3. */
  static boolean isToldByLength(String hash) {
    return CHECKED.matcher(hash).matches() || hash.matches(WEAK);
  }

  /**
   * Reads a sum as a download page shows it: in hex, perhaps in groups, or in base64, and perhaps
   * after {@code sha256:} or {@code sha256-}.
   *
   * @return null if the text is none
   * @throws BadInputException if it is one that cannot be checked
   */
  public static @Nullable Cid typed(String text) {
    if (text.matches("(?s)\\p{XDigit}{64,}+\\s.*[^\\p{XDigit}\\s].*")) {
      throw new BadInputException("there is more after the sum; give only its digits");
    }
    if (!text.matches(
        "(?s).{0,20}(?:\\p{XDigit}{8}[\\p{XDigit}\\s]{24,}+|[\\w+/]{22,}+=+)|(?i:sha384-).*")) {
      return null;
    }
    Matcher parts =
        Pattern.compile(
                "(?:(?<hash>"
                    + Sum.HASH
                    + ")\\s*[-:=\\s]\\s*)?(?<sum>\\p{XDigit}{32}[\\p{XDigit}\\s]*+"
                    + "|(?:\\p{XDigit}{8}\\s*+){4,16}|[A-Za-z\\d+/]{22,}+={0,2})")
            .matcher(text);
    if (!parts.matches()) {
      return null;
    }
    String hash = parts.group("hash");
    return cid(hash == null ? "" : hash, parts.group("sum").replaceAll("\\s", ""));
  }

  /**
   * Returns the CID of a sum.
   *
   * @param hash what its hash is called, or empty
   * @param text in hex or base64
   * @throws OtherHash if it is of a hash that is not checked
   */
  static Cid cid(String hash, String text) {
    String digits = text.endsWith("=") ? hexOfBase64(text) : text;
    int length = digits.length();
    String kind = hash.isEmpty() ? BY_LENGTH.getOrDefault(length, "") : hash;
    boolean isOther = !kind.isEmpty() && !CHECKED.matcher(kind).matches();
    if (isOther && kind.matches(WEAK)) {
      throw new OtherHash(
          "the sum has "
              + length
              + " digits and is of the kind "
              + (kind.equalsIgnoreCase("MD5") ? "MD5" : "SHA-1")
              + ", which can be forged; get a SHA-256 or SHA-512");
    }
    boolean fits =
        (length == 64 || length == 128)
            && (kind.isEmpty() || kind.endsWith(Integer.toString(4 * length)));
    if (isOther || !fits) {
      String message =
          "the sum"
              + (kind.isEmpty() ? "" : " of the kind " + Printable.escape(kind))
              + " has "
              + length
              + " digits, and only SHA-256 with 64 and SHA-512 with 128 are checked; get such a"
              + " sum, and copy all of it";
      throw isOther ? new OtherHash(message) : new BadInputException(message);
    }
    try {
      return cid(HexFormat.of().parseHex(digits));
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          Printable.quote(text) + " is no sum in hex or base64; restore it", e);
    }
  }

  private static String hexOfBase64(String text) {
    try {
      return HexFormat.of().formatHex(Base64.getDecoder().decode(text));
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          Printable.quote(text) + " is not a whole sum in base64; copy all of it", e);
    }
  }

  /** Returns the CID of a SHA-256 or a SHA-512. */
  public static Cid cid(byte[] digest) {
    return Cid.fromBytes(
        ByteBuffer.allocate(4 + digest.length)
            .put((byte) 1)
            .put((byte) CidHeader.RAW)
            .put((byte) (digest.length == 32 ? CidHeader.SHA2_256 : SHA2_512))
            .put((byte) digest.length)
            .put(digest)
            .array());
  }

  /** Returns the name of a sum's hash. */
  public static String hashOf(Cid sum) {
    return sum.multihashCode() == SHA2_512 ? "SHA-512" : "SHA-256";
  }

  /** Starts a digest of the same hash as a sum. */
  public static MessageDigest start(Cid sum) {
    try {
      return MessageDigest.getInstance(hashOf(sum));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns a file's digest under the same hash as a sum. */
  public static byte[] of(Content file, Cid sum) throws IOException {
    if (sum.multihashCode() != SHA2_512) {
      return file.rawCid().digest();
    }
    MessageDigest digest = start(sum);
    byte[] piece = new byte[1 << 20];
    long length = 0;
    try (InputStream in = file.open()) {
      for (int count = in.read(piece); count >= 0; count = in.read(piece)) {
        digest.update(piece, 0, count);
        length += count;
      }
    }
    if (length != file.size()) {
      throw new IOException("the file's size has changed while it was read; check it again");
    }
    return digest.digest();
  }
}
