package dev.wordprint.hashing;

import static java.util.Objects.requireNonNull;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.files.FileNames;
import dev.wordprint.unixfs.Blocks;
import dev.wordprint.unixfs.TreeLayout;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.MessageDigest;
import java.util.ArrayList;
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

  public Importer withProfile(Profile other) {
    return new Importer(requireNonNull(other), hidden, threads, progress);
  }

  public Importer withHidden(boolean included) {
    return new Importer(profile, included, threads, progress);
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
    return hashAll(List.of(path)).get(0).get();
  }

  public Cid hash(InputStream in) throws IOException {
    return Cid.fromBytes(
        new FileHashing(layout(), new Workers(this)).stream(in, Blocks.NONE).cid());
  }

  /** Hashes the paths side by side; one that fails does not stop the others. */
  public List<Outcome> hashAll(List<Path> paths) throws IOException {
    return new Walk(this).run(paths);
  }

  /** Returns the digest of a whole file, as a checksum tool gives it. */
  public byte[] digest(Path path, MessageDigest digest) throws IOException {
    try (OpenFile file =
        new OpenFile(path, Files.readAttributes(path, BasicFileAttributes.class))) {
      byte[] sum = new ChunkHasher(this).digest(file, digest);
      file.requireUnchanged();
      return sum;
    }
  }

  /** Returns the entries of a directory that its CID covers, in any order. */
  public List<Path> entries(Path directory) throws IOException {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(directory)) {
      for (Path entry : listing) {
        if (hidden || !FileNames.isHidden(entry)) {
          entries.add(entry);
        }
      }
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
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
