package dev.wordprint.hashing;

import dev.wordprint.unixfs.Blocks;
import dev.wordprint.unixfs.FileTree;
import dev.wordprint.unixfs.Leaf;
import dev.wordprint.unixfs.Link;
import dev.wordprint.unixfs.TreeLayout;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Turns the content of a file or a stream into its tree. */
final class FileHashing {
  /** A stream's chunks must wait in memory; this many at most. */
  private static final int MAX_STREAM_CHUNKS = 8;

  private final TreeLayout layout;
  private final Workers workers;
  private final List<byte[]> buffers = new ArrayList<>();

  FileHashing(TreeLayout layout, Workers workers) {
    this.layout = layout;
    this.workers = workers;
  }

  /** Tells whether a file is better hashed by one thread, beside other files. */
  boolean isSmall(long size) {
    return size <= 4L * layout.chunkSize();
  }

  /** Hashes a file on the calling thread. */
  Link small(Path path, BasicFileAttributes attributes, ChunkHasher hasher) throws IOException {
    try (OpenFile file = new OpenFile(path, attributes)) {
      Link root = hasher.chunk(file, 0);
      if (file.size() > layout.chunkSize()) {
        FileTree tree = new FileTree(layout, Blocks.NONE);
        tree.addLeaves(List.of(root));
        for (long start = layout.chunkSize(); start < file.size(); start += layout.chunkSize()) {
          tree.addLeaves(List.of(hasher.chunk(file, start)));
        }
        root = tree.root();
      }
      file.requireUnchanged();
      return root;
    }
  }

  /** Hashes a file on all threads. */
  Link large(Path path, BasicFileAttributes attributes) throws IOException {
    try (OpenFile file = new OpenFile(path, attributes)) {
      FileTree tree = new FileTree(layout, Blocks.NONE);
      long span = (long) layout.width() * layout.chunkSize();
      for (long offset = 0; offset < file.size(); offset += span) {
        long start = offset;
        Link[] leaves =
            new Link[(int) ((Math.min(span, file.size() - start) - 1) / layout.chunkSize()) + 1];
        workers.forEach(
            leaves.length,
            (i, hasher) -> leaves[i] = hasher.chunk(file, start + (long) i * layout.chunkSize()));
        tree.addLeaves(Arrays.asList(leaves));
      }
      file.requireUnchanged();
      return tree.root();
    }
  }

  /** Hashes the rest of a stream on all threads, and hands on its blocks in order. */
  Link stream(InputStream in, Blocks blocks) throws IOException {
    FileTree tree = new FileTree(layout, blocks);
    int[] lengths = new int[MAX_STREAM_CHUNKS];
    boolean ended = false;
    for (boolean first = true; !ended; first = false) {
      int count = 0;
      while (count < lengths.length && !ended) {
        Workers.requireRunning();
        if (count == buffers.size()) {
          buffers.add(new byte[layout.chunkSize()]);
        }
        lengths[count] = in.readNBytes(buffers.get(count), 0, layout.chunkSize());
        ended = lengths[count] < layout.chunkSize();
        // Only an empty file has an empty chunk.
        count += lengths[count] > 0 || (first && count == 0) ? 1 : 0;
      }
      Link[] leaves = new Link[count];
      workers.forEach(count, (i, hasher) -> leaves[i] = hasher.chunk(buffers.get(i), lengths[i]));
      for (int i = 0; i < count; i++) {
        Leaf leaf = new Leaf(layout, lengths[i]);
        blocks.add(
            leaves[i].cid(),
            leaf.before(),
            ByteBuffer.wrap(buffers.get(i), 0, lengths[i]),
            leaf.after());
        tree.addLeaves(List.of(leaves[i]));
      }
    }
    return tree.root();
  }
}
