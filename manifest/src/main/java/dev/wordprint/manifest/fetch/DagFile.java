package dev.wordprint.manifest.fetch;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.car.CarReader;
import dev.wordprint.cid.CidHeader;
import dev.wordprint.manifest.MismatchException;
import dev.wordprint.manifest.fetch.CheckedBlocks.Feed;
import dev.wordprint.manifest.http.Failure;
import dev.wordprint.unixfs.DagLinks.Child;
import dev.wordprint.unixfs.DagNode;
import dev.wordprint.unixfs.Leaf;
import dev.wordprint.unixfs.TreeLayout;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/**
 * Writes a UnixFS file out of checked blocks, whatever its chunks and leaves. What the partial file
 * holds already is kept for as far as it has the hashes of those leaves.
 */
final class DagFile {
  private static final int MAX_LEVELS = 32;
  private static final int MAX_EMPTY = 4096;

  /** The most that the links on the way to one part may take. Real files need some 100 KiB. */
  private static final int MAX_LINK_BYTES = CarReader.MAX_BLOCK;

  private final CheckedBlocks blocks;

  private final Partial partial;
  private final OutputStream out;
  private final Deque<Ahead> levels = new ArrayDeque<>();
  private final Feed feed;

  /** Parts without content are looked at once, since they could be repeated without end. */
  private final Set<Cid> empty = new HashSet<>();

  /** The bytes that are known to be right. */
  private long done;

  private DagFile(CheckedBlocks blocks, Partial partial, Feed feed, long size) {
    this.blocks = blocks;

    this.partial = partial;
    this.feed = feed;
    out = new BufferedOutputStream(partial, (int) Math.min(size, 64 << 10) + 1);
  }

  /** Makes the partial file hold exactly the file of a node. */
  static void write(Cid cid, DagNode node, Partial partial, CheckedBlocks blocks, Feed above)
      throws IOException {
    boolean isNew = partial.size() == 0;
    Feed feed = isNew ? blocks.feed(cid, node, above) : above;
    try {
      new DagFile(blocks, partial, feed, node.size()).write(cid, node);
    } catch (IOException | RuntimeException e) {
      // A gateway may have a block tomorrow, but a second run gets no further in what is wrong.
      boolean mayPass =
          e instanceof Failure
              || Thread.currentThread().isInterrupted()
              || (e instanceof IOException
                  && !(e instanceof MismatchException)
                  && blocks.areRemote());
      if (isNew && !mayPass) {
        partial.truncate(0);
      }
      throw e;
    }
  }

  private void write(Cid cid, DagNode root) throws IOException {
    enter(cid, root);
    while (!levels.isEmpty()) {
      Ahead.Coming part = levels.element().next();
      if (part == null) {
        levels.pop();
      } else if (isThere(part.child)) {
        done += part.child.size();
      } else {
        enter(part.child.cid(), nodeOf(part));
      }
    }
    out.flush();
    partial.truncate(done);
  }

  private DagNode nodeOf(Ahead.Coming part) throws IOException {
    DagNode node = part.node();
    if (node.kind() != DagNode.Kind.FILE || node.size() != part.child.size()) {
      throw CheckedBlocks.malformed(
          part.child.cid(),
          node.kind() != DagNode.Kind.FILE
              ? "it is part of a file, but is no file"
              : "its file claims "
                  + part.child.size()
                  + " bytes for it, but it has "
                  + node.size());
    }
    if (node.size() == 0 && empty.add(part.child.cid()) && empty.size() > MAX_EMPTY) {
      throw CheckedBlocks.malformed(part.child.cid(), "its file has too many empty parts");
    }
    return node;
  }

  private void enter(Cid cid, DagNode node) throws IOException {
    ByteBuffer data = node.data();
    if (data.hasRemaining()) {
      partial.truncate(done);
      out.write(data.array(), data.arrayOffset() + data.position(), data.remaining());
      done += data.remaining();
    }
    if (node.links().isEmpty()) {
      return;
    }
    long[] offset = {done};
    levels.push(
        new Ahead(
            blocks,
            feed,
            node.links(),
            part -> {
              offset[0] += part.size();
              return partial.size() <= done || offset[0] > partial.size();
            }));
    if (levels.size() >= MAX_LEVELS
        || levels.stream().mapToLong(Ahead::bytes).sum() > MAX_LINK_BYTES) {
      throw CheckedBlocks.malformed(
          cid, "it lies deeper than the limit of " + MAX_LEVELS + " blocks, or of 2 MiB of links");
    }
  }

  /** Tells whether the next bytes of the partial file are a leaf, raw or as Kubo wraps one. */
  private boolean isThere(Child part) throws IOException {
    if (part.size() == 0) {
      return empty.contains(part.cid());
    }
    if (part.size() > Math.min(CarReader.MAX_BLOCK, partial.size() - done)
        || !Multihashes.isUnixFs(part.cid())
        || !Multihashes.isCheckable(part.cid())) {
      return false;
    }
    byte[] chunk = new byte[(int) part.size()];
    partial.read(done).readNBytes(chunk, 0, chunk.length);
    Profile profile =
        part.cid().codec() == CidHeader.RAW ? Profile.KUBO_CIDV1 : Profile.UNIXFS_V0_2015;
    Leaf leaf = new Leaf(TreeLayout.of(profile), chunk.length);
    return Multihashes.matches(part.cid(), leaf.before(), ByteBuffer.wrap(chunk), leaf.after());
  }
}
