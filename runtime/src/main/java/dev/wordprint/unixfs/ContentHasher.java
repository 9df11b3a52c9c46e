package dev.wordprint.unixfs;

import dev.wordprint.wordlists.checks.Fingerprint;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.List;

/** Gives what is written to it the CID of a file with that content, on the calling thread. */
public final class ContentHasher extends OutputStream {
  private final TreeLayout layout;
  private final Blocks blocks;
  private final FileTree tree;
  private final MessageDigest sha256 = Fingerprint.sha256();
  private byte[] chunk = new byte[1024];
  private int length;

  public ContentHasher(TreeLayout layout, Blocks blocks) {
    this.layout = layout;
    this.blocks = blocks;
    tree = new FileTree(layout, blocks);
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int count) throws IOException {
    for (int done = 0; done < count; ) {
      if (length == layout.chunkSize()) {
        endChunk();
      }
      int part = Math.min(count - done, layout.chunkSize() - length);
      if (length + part > chunk.length) {
        chunk = Arrays.copyOf(chunk, Math.min(layout.chunkSize(), 2 * (length + part)));
      }
      System.arraycopy(bytes, offset + done, chunk, length, part);
      length += part;
      done += part;
    }
  }

  /** Ends the content and returns its root. */
  public Link finish() throws IOException {
    endChunk();
    return tree.root();
  }

  private void endChunk() throws IOException {
    Leaf leaf = new Leaf(layout, length);
    sha256.update(leaf.before());
    sha256.update(chunk, 0, length);
    sha256.update(leaf.after());
    Link link = leaf.link(sha256.digest());
    blocks.add(link.cid(), leaf.before(), ByteBuffer.wrap(chunk, 0, length), leaf.after());
    tree.addLeaves(List.of(link));
    length = 0;
  }
}
