package dev.wordprint.manifest.fetch;

import dev.wordprint.Cid;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Somewhere that may have blocks, and is not trusted. Thread-safe. */
public interface BlockSource {
  /** Returns what messages call it. */
  String name();

  /** Returns what it gives as the block of a CID, or null. */
  @Nullable ByteBuffer block(Cid cid) throws IOException;
}
