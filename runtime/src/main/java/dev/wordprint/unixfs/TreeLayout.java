package dev.wordprint.unixfs;

import dev.wordprint.Profile;
import dev.wordprint.cid.CidHeader;
import java.nio.ByteBuffer;

/** What a {@link Profile} means for the nodes of a DAG. */
public record TreeLayout(int chunkSize, int width, boolean v1, boolean measuresWholeBlock) {
  /** A directory is sharded once its estimated size is greater than this. */
  static final int SHARD_THRESHOLD = 256 << 10;

  public static TreeLayout of(Profile profile) {
    return profile == Profile.UNIXFS_V1_2025
        ? new TreeLayout(1 << 20, 1024, true, true)
        : new TreeLayout(256 << 10, 174, profile == Profile.KUBO_CIDV1, false);
  }

  /** Returns the binary CID of a raw block with this SHA-256. */
  public static byte[] rawCid(byte[] digest) {
    return of(Profile.UNIXFS_V1_2025).cid(true, digest);
  }

  /** Returns the binary CID of a block with this SHA-256. */
  byte[] cid(boolean raw, byte[] digest) {
    ByteBuffer cid = ByteBuffer.allocate(v1 ? 36 : 34);
    if (v1) {
      cid.put((byte) 1).put((byte) (raw ? CidHeader.RAW : CidHeader.DAG_PB));
    }
    return cid.put((byte) CidHeader.SHA2_256).put((byte) 32).put(digest).array();
  }
}
