package dev.wordprint.manifest.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Hashes the files that a {@link HeadStart} has not found intact. */
record AheadHasher(HeadStart ahead, FileHasher rest) implements Hasher<Path> {
  @Override
  public List<Result> run(List<Job<Path>> jobs) throws IOException {
    boolean[] done = new boolean[jobs.size()];
    List<Job<Path>> open = new ArrayList<>();
    long bytes = 0;
    for (int i = 0; i < done.length; i++) {
      Job<Path> job = jobs.get(i);
      done[i] = ahead.isIntact(job.file(), job.item());
      if (done[i]) {
        bytes += job.item().size();
      } else {
        // The check has caught up, and wants every core.
        ahead.close();
        open.add(job);
      }
    }
    rest.importer().report(bytes);
    Iterator<Result> hashed = rest.run(open).iterator();
    List<Result> results = new ArrayList<>(done.length);
    for (boolean isIntact : done) {
      results.add(isIntact ? Result.OK : hashed.next());
    }
    return results;
  }
}
