package dev.wordprint.unixfs;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The settings for hashing.
 *
 * @param hidden whether directories include the entries whose names start with a dot
 * @param threads 0 for one on each core
 * @param progress told, from any thread, of each number of bytes hashed
 */
public record Importer(
    Profile profile, boolean hidden, int threads, @Nullable LongConsumer progress) {
  private static final int MAX_THREADS = 1024;

  /** A path's CID, and its size unless it is a directory. */
  public record Content(Cid cid, boolean isDirectory, long size) {}

  /** What hashing one of several paths came to. */
  public interface Outcome {
    Content get() throws IOException;
  }

  public Importer {
    if (threads < 0 || threads > MAX_THREADS) {
      throw new IllegalArgumentException(
          "cannot hash on "
              + threads
              + " threads; give 1 to "
              + MAX_THREADS
              + ", or 0 for one on each core");
    }
  }

  public Content hash(Path path) throws IOException {
    try (Walk walk = new Walk(this)) {
      return walk.top(path);
    }
  }

  public Cid hash(InputStream in) throws IOException {
    try (Walk walk = new Walk(this)) {
      return Cid.fromBytes(walk.stream(in).cid());
    }
  }

  /** Hashes the paths side by side; one that fails does not stop the others. */
  public List<Outcome> hashAll(List<Path> paths) throws IOException {
    try (Walk walk = new Walk(this)) {
      return walk.workers.map(paths.size(), i -> outcome(walk, paths.get(i)));
    }
  }

  private static Outcome outcome(Walk walk, Path path) {
    try {
      Content content = walk.top(path);
      return () -> content;
    } catch (IOException e) {
      return () -> {
        throw e;
      };
    }
  }
}
