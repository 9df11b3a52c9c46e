package dev.wordprint.cid;

import dev.wordprint.wordlists.BadInputException;
import java.nio.ByteBuffer;

/**
 * The fields of a binary CID that come before its digest.
 *
 * @param digestStart where the digest begins
 * @param length the length of the whole CID
 */
public record CidHeader(int version, long codec, long multihash, int digestStart, int length) {
  public static final int MAX_BYTES = 2048;

  public static final int RAW = 0x55;
  public static final int DAG_PB = 0x70;
  public static final int IDENTITY = 0;
  public static final int SHA2_256 = 0x12;
  private static final int MAX_VARINT_BYTES = 9;

  /** Reads the header of bytes that are exactly one CID. */
  public static CidHeader of(byte[] cid) {
    CidHeader header = read(cid);
    if (header.length != cid.length) {
      throw new BadInputException(
          "it announces a digest of "
              + (header.length - header.digestStart)
              + " bytes, but has "
              + (cid.length - header.digestStart));
    }
    return header;
  }

  /** Reads the header at the start of the bytes. */
  public static CidHeader read(byte[] bytes) {
    if (bytes.length >= 2 && bytes[0] == SHA2_256 && bytes[1] == 32) {
      return new CidHeader(0, DAG_PB, SHA2_256, 2, 34);
    }
    ByteBuffer in = ByteBuffer.wrap(bytes);
    long version = varint(in);
    if (version != 1) {
      throw new BadInputException(
          "it has version " + version + " written out, where only 1 can be");
    }
    long codec = varint(in);
    long multihash = varint(in);
    long digestLength = varint(in);
    if (digestLength > MAX_BYTES - in.position()) {
      throw new BadInputException("it announces more than the limit of " + MAX_BYTES + " bytes");
    }
    return new CidHeader(1, codec, multihash, in.position(), in.position() + (int) digestLength);
  }

  /** Tells whether a binary CID is of a raw block and holds its whole SHA-256. */
  public static boolean isRawSha256(byte[] cid) {
    CidHeader header = read(cid);
    return header.codec() == RAW
        && header.multihash() == SHA2_256
        && cid.length - header.digestStart() == 32;
  }

  private static long varint(ByteBuffer in) {
    long value = 0;
    for (int i = 0; i < MAX_VARINT_BYTES; i++) {
      if (!in.hasRemaining()) {
        throw new BadInputException("it ends inside its header");
      }
      byte b = in.get();
      value |= (b & 0x7FL) << (7 * i);
      if (b == 0 && i > 0) {
        throw new BadInputException("a varint in its header is not in the shortest form");
      }
      if (b >= 0) {
        return value;
      }
    }
    throw new BadInputException("a varint in its header is longer than 9 bytes");
  }
}
