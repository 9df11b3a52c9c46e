package dev.wordprint.car;

import dev.wordprint.Cid;
import dev.wordprint.files.Overwriting;
import dev.wordprint.files.WholeFiles;
import dev.wordprint.unixfs.Blocks;
import dev.wordprint.unixfs.Link;
import dev.wordprint.unixfs.TreeLayout;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Writes blocks as a CARv1, each once and in the order in which they come. */
public final class CarWriter implements Blocks {
  /** What makes a DAG. */
  public interface Dag {
    /** Hands over every block, and returns the root. */
    Link build(Blocks blocks) throws IOException;
  }

  private final FileChannel file;
  private final ByteBuffer buffer = ByteBuffer.allocateDirect(256 << 10);
  private final BlockIndex written = new BlockIndex();

  private CarWriter(FileChannel file) {
    this.file = file;
  }

  /** Writes a whole CAR or none, over nothing but another CAR, and returns its root. */
  public static Cid write(Path car, TreeLayout layout, List<Path> inputs, Dag dag)
      throws IOException {
    Overwriting guard = new Overwriting(car);
    for (Path input : inputs) {
      guard.requireApartFrom(input);
    }
    byte[] head = guard.head(CarReader.HEAD);
    if (head.length > 0 && !CarReader.isOne(head)) {
      throw guard.refusal("a CAR");
    }
    byte[] root = new byte[layout.v1() ? 36 : 34];
    WholeFiles.fill(Map.of(car, file -> new CarWriter(file).fill(dag, root)));
    return Cid.fromBytes(root);
  }

  /** The root comes first in the file and is known last, so its place is filled in afterwards. */
  private void fill(Dag dag, byte[] root) throws IOException {
    put(CarHeader.of(root));
    ByteBuffer.wrap(dag.build(this).cid()).get(root);
    flush();
    file.position(0);
    put(CarHeader.of(root));
    flush();
  }

  @Override
  public void add(byte[] cid, ByteBuffer... parts) throws IOException {
    if (!written.add(cid, 1)) {
      return;
    }
    long length = cid.length;
    for (ByteBuffer part : parts) {
      length += part.remaining();
    }
    ByteBuffer opening = ByteBuffer.allocate(9 + cid.length);
    for (; length >= 0x80; length >>>= 7) {
      opening.put((byte) (length | 0x80));
    }
    put(opening.put((byte) length).put(cid).flip());
    for (ByteBuffer part : parts) {
      put(part.duplicate());
    }
  }

  private void put(ByteBuffer bytes) throws IOException {
    for (int end = bytes.limit(); bytes.position() < end; ) {
      buffer.put(bytes.limit(Math.min(end, bytes.position() + buffer.remaining())));
      if (!buffer.hasRemaining()) {
        flush();
      }
    }
  }

  private void flush() throws IOException {
    for (buffer.flip(); buffer.hasRemaining(); ) {
      file.write(buffer);
    }
    buffer.clear();
  }
}
