package dev.wordprint.manifest.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.Cid;
import dev.wordprint.unixfs.DagNode;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Future;

/**
 * Reads UnixFS files and directories out of checked blocks, whatever their chunks, leaves or
 * shards.
 */
record DagReader(CheckedBlocks blocks, Budget budget) {
  /** The most levels of blocks in one file or one sharded directory. */
  private static final int MAX_LEVELS = 32;

  private static final int MAX_FANOUT = 1024;

  /** Writes a file's bytes, and returns their number. */
  long write(Cid cid, DagNode node, OutputStream out) throws IOException {
    return write(cid, node, out, 1);
  }

  private long write(Cid cid, DagNode node, OutputStream out, int level) throws IOException {
    if (node.kind() != DagNode.Kind.FILE || level > MAX_LEVELS) {
      throw CheckedBlocks.malformed(
          cid,
          level > MAX_LEVELS
              ? "it lies deeper than the limit of " + MAX_LEVELS + " blocks"
              : "it is part of a file, but is no file");
    }
    ByteBuffer data = node.data();
    long size = data.remaining();
    out.write(data.array(), data.arrayOffset() + data.position(), data.remaining());
    Deque<Future<DagNode>> coming = new ArrayDeque<>();
    Iterator<DagNode.Child> unasked = node.children().iterator();
    try {
      for (DagNode.Child child : node.children()) {
        while (coming.size() < CheckedBlocks.AHEAD && unasked.hasNext()) {
          coming.add(blocks.later(unasked.next().cid()));
        }
        long part = write(child.cid(), CheckedBlocks.await(coming.remove()), out, level + 1);
        if (part == 0) {
          budget.spendEntry(); // Empty parts could be repeated without end.
        }
        size += part;
      }
    } finally {
      coming.forEach(unwanted -> unwanted.cancel(false));
    }
    if (node.fileSize() >= 0 && node.fileSize() != size) {
      throw CheckedBlocks.malformed(
          cid, "it claims " + node.fileSize() + " bytes, but has " + size);
    }
    return size;
  }

  /** Returns a directory's entries by name. */
  Map<String, Cid> entries(Cid cid, DagNode node) throws IOException {
    Map<String, Cid> entries = new TreeMap<>();
    collect(cid, node, entries, 1);
    return entries;
  }

  private void collect(Cid cid, DagNode node, Map<String, Cid> entries, int level)
      throws IOException {
    boolean sharded = node.kind() == DagNode.Kind.SHARD;
    if (level > MAX_LEVELS
        || (sharded
            ? Long.bitCount(node.fanout()) != 1 || node.fanout() > MAX_FANOUT || node.fanout() < 2
            : level > 1)) {
      throw CheckedBlocks.malformed(cid, "it is no valid shard of a directory");
    }
    // In a shard, each name starts with its bucket in hex. A bucket alone is another shard.
    int prefix = sharded ? Long.toHexString(node.fanout() - 1).length() : 0;
    for (DagNode.Child child : node.children()) {
      budget.spendEntry();
      if (sharded && child.name().length == prefix) {
        collect(child.cid(), blocks.node(child.cid()), entries, level + 1);
      } else if (entries.put(name(cid, child.name(), prefix), child.cid()) != null) {
        throw CheckedBlocks.malformed(
            cid, "it has the name " + Printable.quote(name(cid, child.name(), prefix)) + " twice");
      }
    }
  }

  static String name(Cid cid, byte[] bytes, int from) {
    try {
      return UTF_8
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes).position(Math.min(from, bytes.length)))
          .toString();
    } catch (CharacterCodingException e) {
      throw CheckedBlocks.malformed(cid, "it has a name that is not UTF-8");
    }
  }
}
