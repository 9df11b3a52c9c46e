package dev.wordprint.manifest.check;

import dev.wordprint.files.FileErrors;
import dev.wordprint.hashing.Importer;
import dev.wordprint.manifest.Finding;
import dev.wordprint.manifest.text.Digests;
import dev.wordprint.manifest.text.Item;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Hashes files on a file system, side by side. */
public record FileHasher(Importer importer) implements Hasher<Path> {
  @Override
  public List<Result> run(List<Job<Path>> jobs) throws IOException {
    List<Path> paths = new ArrayList<>();
    for (Job<Path> job : jobs) {
      if (!job.item().isChecksum()) {
        paths.add(job.file());
      }
    }
    Iterator<Importer.Outcome> outcomes = importer.hashAll(paths).iterator();
    List<Result> results = new ArrayList<>();
    for (Job<Path> job : jobs) {
      try {
        results.add(
            job.item().isChecksum() ? digest(job) : compare(job.item(), outcomes.next().get()));
      } catch (InterruptedIOException e) {
        throw e;
      } catch (IOException e) {
        results.add(new Result(Finding.Status.UNREADABLE, FileErrors.describe(e)));
      }
    }
    return results;
  }

  /** Checks one file, and throws if it cannot be read. */
  public Result check(Item item, Path file) throws IOException {
    return compare(item, importer.hash(file));
  }

  private static Result compare(Item item, Importer.Hashed content) {
    return Result.of(item, content.isDirectory(), content.size(), content.cid());
  }

  private Result digest(Job<Path> job) throws IOException {
    return Result.ofDigest(
        job.item(), importer.digest(job.file(), Digests.start(job.item().cid())));
  }
}
