package dev.wordprint.hashing;

import dev.wordprint.unixfs.Leaf;
import dev.wordprint.unixfs.Link;
import dev.wordprint.unixfs.TreeLayout;
import dev.wordprint.wordlists.checks.Fingerprint;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.MessageDigest;

/** Hashes chunks one after another. For one thread. */
final class ChunkHasher {
  /** Small enough to stay in the processor's cache between reading and hashing. */
  private final ByteBuffer buffer = ByteBuffer.allocate(64 << 10);

  private final MessageDigest sha256 = Fingerprint.sha256();
  private final Importer settings;
  private final TreeLayout layout;

  ChunkHasher(Importer settings) {
    this.settings = settings;
    layout = settings.layout();
  }

  Link chunk(byte[] bytes, int length) {
    Leaf leaf = start(length);
    sha256.update(bytes, 0, length);
    return finish(leaf);
  }

  /** Hashes the chunk of a file that starts at an offset. */
  Link chunk(OpenFile file, long start) throws IOException {
    long end = Math.min(file.size(), start + layout.chunkSize());
    Leaf leaf = start((int) (end - start));
    feed(file, start, end, sha256);
    return finish(leaf);
  }

  /** Feeds a whole file as it is to a digest of any algorithm. */
  void digest(FoundPath found, MessageDigest digest) throws IOException {
    try (OpenFile file = new OpenFile(found.path(), found.attributes())) {
      long start = 0;
      do {
        long end = Math.min(file.size(), start + layout.chunkSize());
        feed(file, start, end, digest);
        settings.report(end - start);
        start = end;
      } while (start < file.size());
      file.requireUnchanged();
    }
  }

  private void feed(OpenFile file, long start, long end, MessageDigest digest) throws IOException {
    long at = start;
    do {
      int count = file.read(buffer, at, end);
      digest.update(buffer.array(), 0, count);
      at += count;
    } while (at < end);
  }

  private Leaf start(int length) {
    Leaf leaf = new Leaf(layout, length);
    sha256.reset();
    sha256.update(leaf.before());
    return leaf;
  }

  private Link finish(Leaf leaf) {
    sha256.update(leaf.after());
    Link link = leaf.link(sha256.digest());
    settings.report(link.fileSize());
    return link;
  }
}
