package dev.wordprint.unixfs;

import java.nio.ByteBuffer;

/**
 * One chunk of a file as a block: raw, or wrapped in dag-pb. The wrapping depends only on the
 * chunk's length, so the chunk itself can stream through whatever hashes it.
 */
public final class Leaf {
  private static final Protobuf NOTHING = new Protobuf();

  private final TreeLayout layout;
  private final int length;
  private final Protobuf before;
  private final Protobuf after;

  public Leaf(TreeLayout layout, int length) {
    this.layout = layout;
    this.length = length;
    if (layout.v1()) {
      before = NOTHING;
      after = NOTHING;
      return;
    }
    Protobuf opening = new Protobuf().number(Node.TYPE, Node.FILE);
    if (length > 0) {
      opening.opening(Node.DATA, length);
    }
    after = new Protobuf().number(Node.FILE_SIZE, length);
    before =
        new Protobuf()
            .opening(Node.NODE_DATA, opening.size() + length + after.size())
            .append(opening);
  }

  /** Returns the bytes of the block that precede the chunk. */
  public ByteBuffer before() {
    return before.buffer();
  }

  public ByteBuffer after() {
    return after.buffer();
  }

  /** Returns the link to the block, given its SHA-256. */
  public Link link(byte[] digest) {
    return new Link(layout.cid(true, digest), (long) before.size() + length + after.size(), length);
  }
}
