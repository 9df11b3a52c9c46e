package dev.wordprint.manifest.fetch;

import dev.wordprint.Cid;
import dev.wordprint.car.BlockIndex;
import dev.wordprint.manifest.http.Failure;
import dev.wordprint.unixfs.Blocks;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.BooleanSupplier;

/**
 * Checked blocks in a scratch file. They can come in any order and at any speed without filling the
 * memory, and none has to be asked for again. Thread-safe.
 */
final class Spool implements BlockSource, Blocks, Closeable {
  private final Partial file;
  private final BlockIndex offsets = new BlockIndex();
  private volatile boolean isEmpty = true;

  Spool(Partial scratch) {
    file = scratch;
  }

  @Override
  public String name() {
    return "what has come";
  }

  boolean has(Cid cid) {
    return !isEmpty && offsets.get(BlockIndex.hashOf(cid)) > 0;
  }

  @Override
  public synchronized void add(byte[] cid, ByteBuffer... parts) throws IOException {
    Cid label = Cid.fromBytes(cid);
    if (has(label)) {
      return;
    }
    long start = file.size();
    int length = 0;
    for (ByteBuffer part : parts) {
      length += part.remaining();
    }
    file.write(ByteBuffer.allocate(Integer.BYTES).putInt(length).array());
    for (ByteBuffer part : parts) {
      file.write(part.array(), part.arrayOffset() + part.position(), part.remaining());
    }
    offsets.add(BlockIndex.hashOf(label), start + 1);
    isEmpty = false;
    notifyAll();
  }

  @Override
  public ByteBuffer block(Cid cid) throws IOException {
    long offset = offsets.get(BlockIndex.hashOf(cid));
    if (offset == 0) {
      throw new Failure.Absent();
    }
    DataInputStream in = new DataInputStream(file.read(offset - 1));
    byte[] block = new byte[in.readInt()];
    in.readFully(block);
    return ByteBuffer.wrap(block);
  }

  /** Waits for a block while it may still come, and tells whether it is there. */
  boolean await(Cid cid, BooleanSupplier mayCome) throws IOException {
    if (has(cid) || !mayCome.getAsBoolean()) {
      return has(cid);
    }
    synchronized (this) {
      try {
        while (!has(cid) && mayCome.getAsBoolean()) {
          wait();
        }
      } catch (InterruptedException e) {
        throw Failure.interrupted();
      }
    }
    return has(cid);
  }

  /** Has those who wait look again at whether their blocks may come. */
  synchronized void wake() {
    notifyAll();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
