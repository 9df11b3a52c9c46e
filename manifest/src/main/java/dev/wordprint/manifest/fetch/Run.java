package dev.wordprint.manifest.fetch;

import dev.wordprint.Cid;
import dev.wordprint.manifest.Fetcher;
import java.io.IOException;
import java.nio.file.Path;

/** What all parts of one fetch share. */
final class Run {
  final Budget budget;
  final Destination destination;
  private final Fetcher.Listener listener;
  private long total;

  Run(Cid cid, Path directory, long maxBytes, Fetcher.Listener listener) throws IOException {
    budget = new Budget(maxBytes);
    destination = new Destination(directory, cid, listener);
    this.listener = listener;
  }

  void warn(String message) {
    listener.warning(message);
  }

  /** Adds to the bytes that there will be in all, or takes from them. */
  synchronized void expect(long more) {
    if (more != 0) {
      total += more;
      listener.expecting(total);
    }
  }
}
