package dev.wordprint.unixfs;

import dev.wordprint.wordlists.checks.Fingerprint;
import java.security.MessageDigest;

/** A dag-pb node: its links in order, then a UnixFS message as its data. */
final class Node {
  // Fields of the UnixFS message.
  static final int TYPE = 1;
  static final int DATA = 2;
  static final int FILE_SIZE = 3;
  static final int BLOCK_SIZE = 4;
  static final int HASH_TYPE = 5;
  static final int FANOUT = 6;

  // Its types.
  static final int DIRECTORY = 1;
  static final int FILE = 2;
  static final int SYMLINK = 4;
  static final int SHARD = 5;

  // Fields of the node.
  static final int NODE_DATA = 1;
  private static final int NODE_LINK = 2;

  private final Protobuf block = new Protobuf();
  private long below;

  Node link(byte[] name, Link child) {
    block.message(
        NODE_LINK, new Protobuf().bytes(1, child.cid()).bytes(2, name).number(3, child.dagSize()));
    below += child.dagSize();
    return this;
  }

  Node data(Protobuf unixfs) {
    block.message(NODE_DATA, unixfs);
    return this;
  }

  int size() {
    return block.size();
  }

  Link seal(Shape shape, long fileSize) {
    MessageDigest sha256 = Fingerprint.sha256();
    block.update(sha256);
    return new Link(shape.cid(false, sha256.digest()), below + block.size(), fileSize);
  }
}
