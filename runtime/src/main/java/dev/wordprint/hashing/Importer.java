package dev.wordprint.hashing;

import static java.util.Objects.requireNonNull;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.files.FileErrors;
import dev.wordprint.files.FileNames;
import dev.wordprint.unixfs.Blocks;
import dev.wordprint.unixfs.TreeLayout;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The settings for hashing.
 *
 * @param hidden what becomes of a directory's entries whose names start with a dot
 * @param threads 0 for one on each core
 * @param progress told, from any thread, of each number of bytes hashed
 */
public record Importer(
    Profile profile, Hidden hidden, int threads, @Nullable LongConsumer progress) {
  private static final int MAX_THREADS = 1024;

  /** A path's CID, and its size unless it is a directory. */
  public record Hashed(Cid cid, boolean isDirectory, long size) {}

  /** What hashing one of several paths came to. */
  public interface Outcome {
    Hashed get() throws IOException;
  }

  public Importer {
    if (threads < 0 || threads > MAX_THREADS) {
      throw new BadInputException(
          "cannot hash on "
              + threads
              + " threads; give 1 to "
              + MAX_THREADS
              + ", or 0 for one on each core");
    }
  }

  /** Returns IPFS's settings under a profile, on every core. */
  public static Importer of(Profile profile) {
    return new Importer(requireNonNull(profile), Hidden.LEFT_OUT, 0, null);
  }

  public Importer withProfile(Profile other) {
    return new Importer(requireNonNull(other), hidden, threads, progress);
  }

  public Importer withHidden(Hidden rule) {
    return new Importer(profile, rule, threads, progress);
  }

  public Importer withThreads(int count) {
    return new Importer(profile, hidden, count, progress);
  }

  public Importer withProgress(LongConsumer listener) {
    return new Importer(profile, hidden, threads, requireNonNull(listener));
  }

  public int threadCount() {
    return threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
  }

  public TreeLayout layout() {
    return TreeLayout.of(profile);
  }

  public Hashed hash(Path path) throws IOException {
    return hashAll(List.of(FoundPath.of(path))).get(0).get();
  }

  public Cid hash(InputStream in) throws IOException {
    return Cid.fromBytes(
        new FileHashing(layout(), new Workers(this)).stream(in, Blocks.NONE).cid());
  }

  /** Hashes the paths side by side; one that fails does not stop the others. */
  public List<Outcome> hashAll(List<FoundPath> paths) throws IOException {
    return new Walk(this).run(paths);
  }

  /**
   * Hashes whole files side by side, as a checksum tool does.
   *
   * @param digests for each path, a new digest
   * @return for each path, null or why its digest does not hold all of it
   */
  public @Nullable IOException[] digestAll(List<FoundPath> paths, List<MessageDigest> digests)
      throws IOException {
    @Nullable IOException[] failures = new IOException[paths.size()];
    new Workers(this)
        .forEach(
            paths.size(),
            (i, hasher) -> {
              try {
                hasher.digest(paths.get(i), digests.get(i));
              } catch (IOException e) {
                Workers.requireRunning();
                failures[i] = FileErrors.naming(paths.get(i).path(), e);
              }
            });
    return failures;
  }

  /** Returns the digest of a whole file, as a checksum tool gives it. */
  public byte[] digest(Path path, MessageDigest digest) throws IOException {
    new ChunkHasher(this).digest(FoundPath.of(path), digest);
    return digest.digest();
  }

  /** Returns the entries of a directory that its CID covers, in any order. */
  public List<Path> entries(Path directory) throws IOException {
    List<Path> entries = new ArrayList<>();
    for (Path entry : FileNames.list(directory)) {
      if (hidden == Hidden.INCLUDED || !FileNames.isHidden(entry)) {
        entries.add(entry);
      } else if (hidden == Hidden.REFUSED) {
        throw new BadInputException(
            Printable.escape(entry.toString())
                + " is hidden, and may be a secret or a part of the release; say whether such"
                + " files go in, with --hidden or --no-hidden (in Maven, -Dwords.hidden=true or"
                + " false; in Java, hiddenEntries or withoutHiddenEntries)");
      }
    }
    return entries;
  }

  /** Tells the listener of bytes that have been hashed. */
  public void report(long bytes) {
    if (progress != null) {
      progress.accept(bytes);
    }
  }
}
