package dev.wordprint.unixfs;

import java.io.IOException;
import java.nio.ByteBuffer;

/** Receives the blocks of a DAG, each after those that it links to. */
public interface Blocks {
  /** For when only the root's CID is wanted. */
  Blocks NONE =
      new Blocks() {
        @Override
        public void add(byte[] cid, ByteBuffer... parts) {}
      };

  /** Takes a block in parts, which are valid only during the call. */
  void add(byte[] cid, ByteBuffer... parts) throws IOException;
}
