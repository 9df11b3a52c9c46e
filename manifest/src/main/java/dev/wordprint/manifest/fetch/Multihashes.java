package dev.wordprint.manifest.fetch;

import dev.wordprint.Cid;
import dev.wordprint.cid.CidHeader;
import dev.wordprint.manifest.MismatchException;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Map;

/** Checks a block against its CID. */
final class Multihashes {
  private static final Map<Long, String> ALGORITHMS =
      Map.of(0x12L, "SHA-256", 0x13L, "SHA-512", 0x14L, "SHA3-512", 0x16L, "SHA3-256");

  /** From the multicodec table, for messages. */
  private static final Map<Long, String> NAMES =
      Map.of(
          0x11L,
          "sha1",
          0xd5L,
          "md5",
          0x1bL,
          "keccak-256",
          0x1eL,
          "blake3",
          0xb220L,
          "blake2b-256",
          0x71L,
          "dag-cbor",
          0x129L,
          "dag-json",
          0x200L,
          "json",
          0x72L,
          "libp2p-key",
          0x202L,
          "car");

  private Multihashes() {}

  static boolean isUnixFs(Cid cid) {
    return cid.codec() == CidHeader.RAW || cid.codec() == CidHeader.DAG_PB;
  }

  /** Refuses a CID that is no file or directory, or whose block could not be checked. */
  static void requireKnown(Cid cid) {
    if (!isUnixFs(cid)) {
      throw refusal(cid, "has the codec " + name(cid.codec()) + ", which is no file or directory");
    }
    if (cid.multihashCode() != CidHeader.IDENTITY
        && digest(cid).getDigestLength() != cid.digest().length) {
      throw refusal(
          cid, "has a digest of " + cid.digest().length + " bytes, which is not the whole hash");
    }
  }

  /** Tells whether a CID has the whole of a hash that {@link #matches} knows. */
  static boolean isCheckable(Cid cid) {
    return ALGORITHMS.containsKey(cid.multihashCode())
        && digest(cid).getDigestLength() == cid.digest().length;
  }

  /** Returns the block, or throws if it is not that of the CID. */
  static ByteBuffer checked(Cid cid, ByteBuffer block) throws MismatchException {
    if (!matches(cid, block)) {
      throw new MismatchException("what it gives has another hash");
    }
    return block;
  }

  static boolean matches(Cid cid, ByteBuffer... parts) {
    MessageDigest digest = digest(cid);
    for (ByteBuffer part : parts) {
      digest.update(part.duplicate());
    }
    return MessageDigest.isEqual(digest.digest(), cid.digest());
  }

  private static MessageDigest digest(Cid cid) {
    try {
      return MessageDigest.getInstance(ALGORITHMS.getOrDefault(cid.multihashCode(), "none"));
    } catch (NoSuchAlgorithmException e) {
      throw refusal(
          cid, "has the hash " + name(cid.multihashCode()) + ", which Wordprint cannot check");
    }
  }

  private static String name(long code) {
    return NAMES.getOrDefault(code, "0x" + Long.toHexString(code));
  }

  private static Hopeless refusal(Cid cid, String cause) {
    return new Hopeless(cid + " " + cause + "; fetch it with an IPFS node");
  }
}
