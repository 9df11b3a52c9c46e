package dev.wordprint.manifest.place;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.hashing.FoundPath;
import dev.wordprint.hashing.Importer;
import dev.wordprint.manifest.Content;
import dev.wordprint.manifest.text.Digests;
import dev.wordprint.wordlists.checks.Fingerprint;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;

/** A file or a directory on a file system, with the settings for hashing it. */
public record DiskFile(FoundPath found, Importer hashing) implements Content {
  public DiskFile(Path path, Importer hashing) {
    this(FoundPath.of(path), hashing);
  }

  public Path path() {
    return found.path();
  }

  /** Returns one that is only to be read. */
  public static DiskFile of(Path path) {
    return new DiskFile(path, Importer.of(Profile.UNIXFS_V1_2025));
  }

  /** Returns the hasher of such files, which hashes them side by side. */
  public static Hasher hasher(Importer settings) {
    return jobs -> {
      List<FoundPath> paths = new ArrayList<>(jobs.size());
      List<MessageDigest> digests = new ArrayList<>();
      for (Hasher.Job job : jobs) {
        paths.add(((DiskFile) job.file()).found);
        if (job.entry().isChecksum()) {
          digests.add(Digests.start(job.entry().cid()));
        }
      }
      // The entries are of one list, so all of them are checksums or none is.
      return digests.isEmpty() ? settings.hashAll(paths) : digested(settings, paths, digests);
    };
  }

  private static List<Importer.Outcome> digested(
      Importer settings, List<FoundPath> paths, List<MessageDigest> digests) throws IOException {
    List<Importer.Outcome> outcomes = new ArrayList<>();
    for (IOException failure : settings.digestAll(paths, digests)) {
      MessageDigest digest = digests.get(outcomes.size());
      outcomes.add(
          () -> {
            if (failure != null) {
              throw failure;
            }
            return new Importer.Hashed(Digests.cid(digest.digest()), false, 0);
          });
    }
    return outcomes;
  }

  @Override
  public boolean isDirectory() throws IOException {
    return Files.readAttributes(path(), BasicFileAttributes.class).isDirectory();
  }

  @Override
  public long size() throws IOException {
    return Files.size(path());
  }

  @Override
  public Cid cid(Profile profile) throws IOException {
    return hashing.withProfile(profile).hash(path()).cid();
  }

  @Override
  public Cid rawCid() throws IOException {
    return Digests.cid(hashing.digest(path(), Fingerprint.sha256()));
  }

  @Override
  public byte[] bytes() throws IOException {
    return Files.readAllBytes(path());
  }

  @Override
  public InputStream open() throws IOException {
    return Files.newInputStream(path());
  }
}
