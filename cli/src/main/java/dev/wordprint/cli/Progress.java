package dev.wordprint.cli;

import dev.wordprint.manifest.Fetcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongConsumer;

/** A bar on standard error, on a terminal only, once hashing has taken half a second. */
final class Progress implements LongConsumer, AutoCloseable {
  private static final long DELAY = 500_000_000;
  private static final long INTERVAL = 100_000_000;
  private static final int WIDTH = 30;

  private String verb = "hashing";
  private long total;
  private final boolean watched = Terminal.isTerminal(Terminal.ERR);
  private long due = System.nanoTime() + DELAY;
  private long done;
  private boolean drawn;

  /** The total is in bytes, or 0 if it is not known. */
  Progress(long total) {
    this.total = total;
  }

  static Progress of(List<Path> paths) throws IOException {
    long total = 0;
    for (Path path : paths) {
      if (!Files.isRegularFile(path)) {
        return new Progress(0);
      }
      total += Files.size(path);
    }
    return new Progress(total);
  }

  @Override
  public synchronized void accept(long bytes) {
    done += bytes;
    if (!watched || System.nanoTime() - due < 0) {
      return;
    }
    due = System.nanoTime() + INTERVAL;
    drawn = true;
    String line = verb + " " + (done >> 20) + " MiB";
    if (total >= done && total > 0) {
      int filled = (int) (WIDTH * (double) done / total);
      line =
          verb
              + " ["
              + "#".repeat(filled)
              + "-".repeat(WIDTH - filled)
              + "] "
              + (done >> 20)
              + " of "
              + (total >> 20)
              + " MiB";
    }
    Terminal.print("\r" + line + "\u001b[K");
  }

  @Override
  public synchronized void close() {
    if (drawn) {
      Terminal.print("\r\u001b[K");
    }
  }

  synchronized void expect(long bytes) {
    total = bytes;
  }

  /** Returns what shows a fetch on this bar, with its warnings above it. */
  synchronized Fetcher.Listener fetching() {
    verb = "fetching";
    return new Fetcher.Listener() {
      @Override
      public void warning(String message) {
        close();
        Terminal.note("words: " + message);
      }

      @Override
      public void expecting(long bytes) {
        expect(bytes);
      }

      @Override
      public void received(long bytes) {
        accept(bytes);
      }
    };
  }
}
