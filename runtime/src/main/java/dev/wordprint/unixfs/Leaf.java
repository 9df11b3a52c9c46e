package dev.wordprint.unixfs;

import dev.wordprint.wordlists.checks.Fingerprint;
import java.nio.ByteBuffer;
import java.security.MessageDigest;

/** Hashes chunks one after another, each as a raw block or wrapped in dag-pb. For one thread. */
final class Leaf {
  /** Small enough to stay in the processor's cache between reading and hashing. */
  final ByteBuffer buffer = ByteBuffer.allocate(64 << 10);

  private final Shape shape;
  private final MessageDigest sha256 = Fingerprint.sha256();
  private Protobuf after = new Protobuf();
  private int length;
  private int wrapping;

  Leaf(Shape shape) {
    this.shape = shape;
  }

  /** The wrapping depends only on the chunk's length, so the chunk itself can stream through. */
  void start(int chunkLength) {
    length = chunkLength;
    sha256.reset();
    if (!shape.v1()) {
      Protobuf opening = new Protobuf().number(Node.TYPE, Node.FILE);
      if (length > 0) {
        opening.opening(Node.DATA, length);
      }
      after = new Protobuf().number(Node.FILE_SIZE, length);
      Protobuf before =
          new Protobuf()
              .opening(Node.NODE_DATA, opening.size() + length + after.size())
              .append(opening);
      before.update(sha256);
      wrapping = before.size() + after.size();
    }
  }

  void update(byte[] bytes, int count) {
    sha256.update(bytes, 0, count);
  }

  Link finish() {
    after.update(sha256);
    return new Link(shape.cid(true, sha256.digest()), length + (long) wrapping, length);
  }
}
