package dev.wordprint.unixfs;

import dev.wordprint.Profile;
import java.nio.ByteBuffer;

/** What a {@link Profile} means for the nodes of a DAG. */
record Shape(int chunkSize, int width, boolean v1, boolean measuresWholeBlock) {
  /** A directory is sharded once its estimated size is greater than this. */
  static final int SHARD_THRESHOLD = 256 << 10;

  static Shape of(Profile profile) {
    return profile == Profile.UNIXFS_V1_2025
        ? new Shape(1 << 20, 1024, true, true)
        : new Shape(256 << 10, 174, profile == Profile.KUBO_CIDV1, false);
  }

  /** Returns the binary CID of a block with this SHA-256. */
  byte[] cid(boolean raw, byte[] digest) {
    ByteBuffer cid = ByteBuffer.allocate(v1 ? 36 : 34);
    if (v1) {
      cid.put((byte) 1).put((byte) (raw ? 0x55 : 0x70));
    }
    return cid.put((byte) 0x12).put((byte) 32).put(digest).array();
  }
}
