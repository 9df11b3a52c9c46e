package dev.wordprint.hashing;

import dev.wordprint.Cid;
import dev.wordprint.unixfs.Blocks;
import dev.wordprint.unixfs.Link;
import dev.wordprint.wordlists.checks.Fingerprint;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.Arrays;

/** Gives the plain SHA-256 of files whose CIDs are known. For one thread. */
public final class Sha256Hasher {
  private final FileHashing files;

  public Sha256Hasher(Importer settings) {
    files = new FileHashing(settings.layout(), new Workers(settings));
  }

  /**
   * Returns the SHA-256 of the bytes that a CID stands for. One reading feeds both hashes, so a
   * file that has changed is caught even if its size and time have not.
   */
  public byte[] hash(Path path, Cid expected) throws IOException {
    MessageDigest sha256 = Fingerprint.sha256();
    try (OpenFile file =
        new OpenFile(path, Files.readAttributes(path, BasicFileAttributes.class))) {
      Link root = files.stream(new DigestInputStream(file.stream(), sha256), Blocks.NONE);
      if (!Arrays.equals(root.cid(), expected.toBytes())) {
        throw new FileSystemException(
            path.toString(),
            null,
            "changed after its CID was taken; run again once nothing writes to it");
      }
    }
    return sha256.digest();
  }
}
