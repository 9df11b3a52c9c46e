package dev.wordprint.unixfs;

import dev.wordprint.wordlists.checks.Fingerprint;
import java.io.IOException;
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
  static final int RAW = 0;
  static final int DIRECTORY = 1;
  static final int FILE = 2;
  static final int SYMLINK = 4;
  static final int SHARD = 5;

  // Fields of the node.
  static final int NODE_DATA = 1;
  static final int NODE_LINK = 2;

  // Fields of a link.
  static final int LINK_CID = 1;
  static final int LINK_NAME = 2;
  static final int LINK_SIZE = 3;

  private final Protobuf block = new Protobuf();
  private long below;

  Node link(byte[] name, Link child) {
    block.message(
        NODE_LINK,
        new Protobuf()
            .bytes(LINK_CID, child.cid())
            .bytes(LINK_NAME, name)
            .number(LINK_SIZE, child.dagSize()));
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

  Link seal(TreeLayout layout, long fileSize, Blocks blocks) throws IOException {
    MessageDigest sha256 = Fingerprint.sha256();
    block.update(sha256);
    byte[] cid = layout.cid(false, sha256.digest());
    blocks.add(cid, block.buffer());
    return new Link(cid, below + block.size(), fileSize);
  }
}
