package dev.wordprint.manifest.making;

import dev.wordprint.Profile;
import dev.wordprint.cid.CidHeader;
import dev.wordprint.hashing.Importer;
import dev.wordprint.hashing.Sha256Hasher;
import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.text.FileDigests;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The SHA-256 of the files that a manifest was made of. A raw CID holds it already. Any other file
 * is read again when a format first asks, so a plain manifest costs no second hash. Thread-safe.
 */
public final class SourceDigests implements FileDigests {
  private final Importer importer;
  private final Map<String, Path> pathsByName;
  private final Map<String, byte[]> hashedByName = new HashMap<>();
  private @Nullable Sha256Hasher hasher;

  SourceDigests(Profile profile, int threads, Map<String, Path> pathsByName) {
    importer = Importer.of(profile).withThreads(threads);
    this.pathsByName = pathsByName;
  }

  /** Returns the digests of a manifest that was read, whose files are not known. */
  public static SourceDigests withoutFiles(Profile profile) {
    return new SourceDigests(profile, 0, Map.of());
  }

  @Override
  public synchronized Optional<String> sha256(Entry file) throws IOException {
    byte[] digest =
        CidHeader.isRawSha256(file.cid().toBytes())
            ? file.cid().digest()
            : hashedByName.get(file.name());
    Path path = pathsByName.get(file.name());
    if (digest == null && path != null) {
      hasher = hasher == null ? new Sha256Hasher(importer) : hasher;
      digest = hasher.hash(path, file.cid());
      hashedByName.put(file.name(), digest);
    }
    return Optional.ofNullable(digest).map(HexFormat.of()::formatHex);
  }
}
