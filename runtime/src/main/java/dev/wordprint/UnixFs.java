package dev.wordprint;

import dev.wordprint.car.CarWriter;
import dev.wordprint.hashing.Hidden;
import dev.wordprint.hashing.Importer;
import dev.wordprint.hashing.Packer;
import dev.wordprint.unixfs.TreeLayout;
import dev.wordprint.wordlists.checks.Fingerprint;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongConsumer;

/**
 * Computes the CID that IPFS gives a file or a directory, without a node or a network, in memory
 * that does not depend on a file's size. Immutable and thread-safe. No method takes or returns
 * null. An interrupted thread stops within a chunk, and throws {@link InterruptedIOException}.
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

  /**
   * Hashes under a profile, on every core. A CID leaves hidden entries out, as IPFS does.
   *
   * @param profile the profile
   * @return the hasher
   */
  public static UnixFs of(Profile profile) {
    return new UnixFs(Importer.of(profile).withHidden(Hidden.REFUSED));
  }

  /**
   * {@return this with so many threads, or one for each core if 0} No CID depends on it.
   *
   * @param threads how many
   */
  public UnixFs withThreads(int threads) {
    return new UnixFs(importer.withThreads(threads));
  }

  /** {@return this including the entries whose names start with a dot, as {@code --hidden} does} */
  public UnixFs withHiddenEntries() {
    return new UnixFs(importer.withHidden(Hidden.INCLUDED));
  }

  /** {@return this leaving those entries out of a CAR too, as {@code --no-hidden} does} */
  public UnixFs withoutHiddenEntries() {
    return new UnixFs(importer.withHidden(Hidden.LEFT_OUT));
  }

  /**
   * {@return this under another profile}
   *
   * @param profile the profile
   */
  public UnixFs withProfile(Profile profile) {
    return new UnixFs(importer.withProfile(profile));
  }

  /**
   * {@return this telling a callback of each number of bytes that it has hashed} If the callback
   * throws, hashing stops and throws the same.
   *
   * @param progress called from any of the hashing threads, and from several at once
   */
  public UnixFs withProgress(LongConsumer progress) {
    return new UnixFs(importer.withProgress(progress));
  }

  /**
   * {@return the CID of a whole file as one raw block, which holds its plain SHA-256} It is the
   * file's CID under a profile with raw leaves only while the file fits one chunk.
   *
   * @param file a regular file
   * @throws IOException as {@link #cid(Path)} does
   */
  public Cid rawCid(Path file) throws IOException {
    return Cid.fromBytes(TreeLayout.rawCid(importer.digest(file, Fingerprint.sha256())));
  }

  /**
   * {@return the CID of a file, or of a directory as from {@code ipfs add -r}} If the path is
   * itself a symbolic link it is followed; those inside a directory are stored as links.
   *
   * @param path the file or directory
   * @throws IOException with the path of a file that is unreadable, is a pipe or a device, or
   *     changes while it is hashed
   */
  public Cid cid(Path path) throws IOException {
    return importer.withHidden(Hidden.of(importer.hidden() == Hidden.INCLUDED)).hash(path).cid();
  }

  /**
   * {@return the CID of a file with the rest of the stream as its content} Leaves the stream open.
   *
   * @param content the bytes
   * @throws IOException if it cannot be read
   */
  public Cid cid(InputStream content) throws IOException {
    return importer.hash(content);
  }

  /**
   * Writes a file or directory as a CAR of version 1, as {@code ipfs dag import} takes it. Equal
   * content gives equal bytes.
   *
   * @param path the file or directory
   * @param car the file to write, whole or not at all; it replaces nothing but another CAR
   * @return the CID of the path, which is the CAR's root
   * @throws IOException if a file cannot be read or written
   * @throws IllegalArgumentException if a directory holds a hidden entry, and neither {@link
   *     #withHiddenEntries} nor {@link #withoutHiddenEntries} was called
   */
  public Cid writeCar(Path path, Path car) throws IOException {
    return CarWriter.write(
        car, importer.layout(), List.of(path), blocks -> new Packer(importer, blocks).add(path));
  }
}
