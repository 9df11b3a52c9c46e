package dev.wordprint;

import dev.wordprint.cid.CidHeader;
import dev.wordprint.cid.CidText;
import dev.wordprint.cid.Multibase;
import java.util.Arrays;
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
  private final CidHeader header;

  private Cid(byte[] bytes) {
    this.bytes = bytes;
    try {
      this.header = CidHeader.of(bytes);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("the bytes are not a binary CID: " + e.getMessage(), e);
    }
  }

  /**
   * Reads a CID in any multibase, bare or as {@code ipfs://CID}, {@code /ipfs/CID} or a gateway
   * URL.
   *
   * @throws IllegalArgumentException if the text is no CID, or a path follows the CID
   */
  public static Cid parse(CharSequence text) {
    return new Cid(CidText.parse(text));
  }

  /**
   * Reads a binary CID of up to 2,048 bytes.
   *
   * @throws IllegalArgumentException if the bytes are not exactly one CID
   */
  public static Cid fromBytes(byte[] bytes) {
    return new Cid(bytes.clone());
  }

  /** Returns the binary CID. */
  public byte[] toBytes() {
    return bytes.clone();
  }

  /** Returns 0 or 1. */
  public int version() {
    return header.version();
  }

  /** Returns the multicodec code of the content, such as 0x55 for raw or 0x70 for dag-pb. */
  public long codec() {
    return header.codec();
  }

  /** Returns the multicodec code of the hash function, such as 0x12 for sha2-256. */
  public long multihashCode() {
    return header.multihash();
  }

  /** Returns the hash function's output. */
  public byte[] digest() {
    return Arrays.copyOfRange(bytes, header.digestStart(), bytes.length);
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

  /** Returns the usual text: base58 for version 0, base32 for version 1. */
  @Override
  public String toString() {
    return version() == 0 ? Multibase.base58(bytes) : Multibase.base32(bytes);
  }
}
