package dev.wordprint.manifest.fetch;

import dev.wordprint.Cid;
import java.io.IOException;
import java.nio.file.Path;

/** What all parts of one fetch share. */
final class Run {
  final Budget budget;
  final Destination destination;
  private final Observer observer;
  private long total;

  Run(Cid cid, Path directory, long maxBytes, Observer observer) throws IOException {
    budget = new Budget(maxBytes);
    destination = new Destination(directory, cid, observer);
    this.observer = observer;
  }

  void warn(String message) {
    observer.warnings().accept(message);
  }

  /** Adds to the bytes that there will be in all, or takes from them. */
  synchronized void expect(long more) {
    if (more != 0) {
      total += more;
      observer.total().accept(total);
    }
  }
}
