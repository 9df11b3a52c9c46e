package dev.wordprint.manifest.fetch;

import dev.wordprint.Cid;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Somewhere that may have blocks, and is not trusted. Thread-safe. */
interface BlockSource {
  /** Returns what messages call it. */
  String name();

  /** Returns a block that has been held against its CID, or throws. */
  ByteBuffer block(Cid cid) throws IOException;
}
