package dev.wordprint;

import static java.util.Objects.requireNonNull;

import dev.wordprint.unixfs.Importer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/**
 * Computes the CID that IPFS gives a file or a directory, without a node or a network, in memory
 * that does not depend on a file's size. Immutable and thread-safe. No method takes or returns
 * null.
 *
 * <pre>{@code
 * Cid cid = UnixFs.of(Profile.UNIXFS_V1_2025).cid(Path.of("hello.txt"));
 * }</pre>
 */
public final class UnixFs {
  private final Importer importer;

  private UnixFs(Importer importer) {
    this.importer = importer;
  }

  /** Hashes under a profile, on every core, leaving hidden entries out. */
  public static UnixFs of(Profile profile) {
    return new UnixFs(new Importer(requireNonNull(profile), false, 0, null));
  }

  /** Returns this with so many threads, or one for each core if 0. No CID depends on it. */
  public UnixFs withThreads(int threads) {
    return new UnixFs(new Importer(importer.profile(), importer.hidden(), threads, null));
  }

  /** Returns this including the entries whose names start with a dot, as {@code --hidden} does. */
  public UnixFs withHiddenEntries() {
    return new UnixFs(new Importer(importer.profile(), true, importer.threads(), null));
  }

  /**
   * Returns the CID of a file, or of a directory as from {@code ipfs add -r}. If the path is itself
   * a symbolic link it is followed; those inside a directory are stored as links.
   *
   * @throws IOException with the path of a file that is unreadable, is a pipe or a device, or
   *     changes while it is hashed
   */
  public Cid cid(Path path) throws IOException {
    return importer.hash(path).cid();
  }

  /**
   * Returns the CID of a file with the rest of the stream as its content. Leaves the stream open.
   */
  public Cid cid(InputStream content) throws IOException {
    return importer.hash(content);
  }
}
