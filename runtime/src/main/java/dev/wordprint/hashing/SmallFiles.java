package dev.wordprint.hashing;

import dev.wordprint.Cid;
import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Hashes small files one after another, for a caller that has its own threads. For one thread. */
public final class SmallFiles {
  private final FileHashing files;
  private final ChunkHasher hasher;

  public SmallFiles(Importer settings) {
    files = new FileHashing(settings.layout(), new Workers(settings));
    hasher = new ChunkHasher(settings);
  }

  /** Tells whether a file of some size is one that a single thread should hash. */
  public boolean takes(long size) {
    return files.isSmall(size);
  }

  /** Hashes a file, and throws if it is no longer as it was found. */
  public Cid hash(Path file, BasicFileAttributes found) throws IOException {
    return Cid.fromBytes(files.small(file, found, hasher).cid());
  }
}
