package dev.wordprint.manifest.check;

import dev.wordprint.manifest.text.Item;
import java.io.IOException;
import java.util.List;

/**
 * Hashes candidates, and compares each with its entry.
 *
 * @param <F> what stands for a file
 */
public interface Hasher<F> {
  /** One candidate for an entry. */
  record Job<F>(Item item, F file) {}

  /** Returns one result for each job, in order. A file that cannot be read is a result too. */
  List<Result> run(List<Job<F>> jobs) throws IOException;
}
