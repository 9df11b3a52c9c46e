package dev.wordprint.manifest.place;

import dev.wordprint.manifest.Finding;
import dev.wordprint.manifest.text.Item;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * All that was found for one entry.
 *
 * @param <F> what stands for a file
 */
public record Search<F>(List<Candidate<F>> candidates, List<Obstacle> obstacles) {
  /**
   * A file that must be the entry's.
   *
   * @param name that under which it was found
   * @param path what the caller knows it as
   */
  public record Candidate<F>(String name, F file, String path) {
    Candidate(String name, F file) {
      this(name, file, name);
    }
  }

  /** Something that has one of the entry's names, and cannot or must not be read. */
  public record Obstacle(String name, Finding.Status status, String detail) {}

  public Search() {
    this(new ArrayList<>(1), new ArrayList<>(0));
  }

  /** Returns the search that came to this file under the entry's own name, or to none. */
  public static <F> Search<F> of(Item item, Optional<F> file) {
    Search<F> search = new Search<>();
    file.ifPresent(found -> search.candidates.add(new Candidate<>(item.name(), found)));
    return search;
  }

  public boolean isEmpty() {
    return candidates.isEmpty() && obstacles.isEmpty();
  }
}
