package dev.wordprint;

import dev.wordprint.cid.CidHeader;
import dev.wordprint.cid.CidText;
import dev.wordprint.cid.DigestText;
import dev.wordprint.cid.Multibase;
import dev.wordprint.unixfs.TreeLayout;
import dev.wordprint.wordlists.BadInputException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An IPFS content identifier, version 0 or 1, with any codec and hash function. Immutable and
 * thread-safe. Two are equal if their bytes are, so a CIDv0 differs from its CIDv1 form.
 *
 * <pre>{@code
 * Cid cid = Cid.parse("ipfs://bafkqaaa");
 * cid.codec();     // 0x55, raw
 * cid.toString();  // "bafkqaaa"
 * }</pre>
 */
public final class Cid {
  private final byte[] bytes;

  private Cid(byte[] bytes) {
    this.bytes = bytes;
    try {
      CidHeader.of(bytes);
    } catch (BadInputException e) {
      throw new BadInputException("the bytes are not a binary CID: " + e.getMessage(), e);
    }
  }

  /**
   * Reads a CID in any multibase, bare or as {@code ipfs://CID}, {@code /ipfs/CID} or a gateway's
   * address, also as it is pasted: in quotes, as a DAG-JSON link or as a line of {@code ipfs add}.
   *
   * @param text the text
   * @return the CID
   * @throws IllegalArgumentException if the text is no CID, or a path follows the CID
   */
  public static Cid parse(CharSequence text) {
    return new Cid(CidText.parse(text));
  }

  /**
   * Reads a CID as {@link #parse} does, or a digest as container images have it: {@code
   * sha256:HEX}, also after {@code NAME@}. A digest gives the raw CID that holds it.
   *
   * @param text the text
   * @return the CID
   * @throws IllegalArgumentException if the text is neither, or is a digest of another hash
   */
  public static Cid parseCidOrDigest(CharSequence text) {
    return DigestText.resembles(text)
        ? new Cid(TreeLayout.rawCid(DigestText.parse(text)))
        : parse(text);
  }

  /**
   * Reads a text that may be a {@linkplain #parseCidOrDigest CID or a digest}, or something else,
   * such as a path or a file's content.
   *
   * @param text any text
   * @return nothing if it does not look like either
   * @throws IllegalArgumentException if it was plainly meant as one, but is not exactly one
   */
  public static Optional<Cid> recognize(CharSequence text) {
    try {
      return Optional.of(parseCidOrDigest(text));
    } catch (BadInputException e) {
      if (CidText.resembles(text) || DigestText.resembles(text)) {
        throw e;
      }
      return Optional.empty();
    }
  }

  /**
   * Reads a binary CID of up to 2,048 bytes.
   *
   * @param bytes the binary CID
   * @return the CID
   * @throws IllegalArgumentException if the bytes are not exactly one CID
   */
  public static Cid fromBytes(byte[] bytes) {
    return new Cid(bytes.clone());
  }

  /** {@return the binary CID} */
  public byte[] toBytes() {
    return bytes.clone();
  }

  /** {@return 0 or 1} */
  public int version() {
    return CidHeader.read(bytes).version();
  }

  /** {@return the multicodec code of the content, such as 0x55 for raw or 0x70 for dag-pb} */
  public long codec() {
    return CidHeader.read(bytes).codec();
  }

  /** {@return the multicodec code of the hash function, such as 0x12 for sha2-256} */
  public long multihashCode() {
    return CidHeader.read(bytes).multihash();
  }

  /** {@return the hash function's output} */
  public byte[] digest() {
    return Arrays.copyOfRange(bytes, CidHeader.read(bytes).digestStart(), bytes.length);
  }

  /**
   * {@return {@code sha256:HEX}, which {@link #parseCidOrDigest} reads back}
   *
   * @throws IllegalArgumentException unless this is raw with a whole sha2-256 digest
   */
  public String toDigestString() {
    if (!CidHeader.isRawSha256(bytes)) {
      throw new BadInputException(
          this
              + " is not a raw CID with sha2-256, so its digest is not the SHA-256 of a file or an"
              + " image; keep it as a CID");
    }
    return DigestText.format(digest());
  }

  /**
   * {@return the CIDv0 of the same block}
   *
   * @throws IllegalArgumentException unless this is dag-pb with a whole sha2-256 digest
   */
  public Cid toVersion0() {
    if (codec() != CidHeader.DAG_PB
        || multihashCode() != CidHeader.SHA2_256
        || digest().length != 32) {
      throw new BadInputException(
          this + " has no version 0, which is only for dag-pb with sha2-256; keep version 1");
    }
    return new Cid(Arrays.copyOfRange(bytes, bytes.length - 34, bytes.length));
  }

  /** {@return the CIDv1 of the same block} */
  public Cid toVersion1() {
    return version() == 1
        ? this
        : new Cid(
            ByteBuffer.allocate(2 + bytes.length)
                .put((byte) 1)
                .put((byte) CidHeader.DAG_PB)
                .put(bytes)
                .array());
  }

  @Override
  @SuppressWarnings("exports") // Users need not have JSpecify for this annotation.
  public boolean equals(@Nullable Object other) {
    return other instanceof Cid cid && Arrays.equals(bytes, cid.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }

  /** {@return the usual text: base58 for version 0, base32 for version 1} */
  @Override
  public String toString() {
    return version() == 0 ? Multibase.base58(bytes) : Multibase.base32(bytes);
  }
}
