package dev.wordprint.cli.terminal;

import dev.wordprint.manifest.Fetcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.LongConsumer;

/** A bar on standard error, on a terminal only, once the work has taken half a second. */
public final class Progress implements LongConsumer, AutoCloseable {
  private static final long DELAY = 500_000_000;
  private static final long INTERVAL = 100_000_000;
  private static final int WIDTH = 20;

  private String verb = "hashing";
  private long total;
  private final boolean watched = Terminal.isTerminal(Terminal.ERR);
  private long due = System.nanoTime() + DELAY;
  private final Rate rate = new Rate(System.nanoTime());
  private long done;

  /** What has been done in this run, whether or not it still counts. */
  private long moved;

  private boolean drawn;

  /** The total is in bytes, or 0 if it is not known. */
  public Progress(long total) {
    this.total = total;
  }

  public static Progress of(List<Path> paths) throws IOException {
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
    moved += bytes;
    long now = System.nanoTime();
    if (!watched || now - due < 0) {
      return;
    }
    due = now + INTERVAL;
    drawn = true;
    Terminal.print("\r" + verb + " " + line(done, total, rate.perSecond(now, moved)) + "\u001b[K");
  }

  /** Returns at most 70 characters. The total and the rate are 0 if they are not known. */
  static String line(long done, long total, double rate) {
    String speed = rate > 0 ? ", " + size((long) rate) + "/s" : "";
    if (total < done || total == 0) {
      return size(done) + speed;
    }
    int filled = (int) (WIDTH * (double) done / total);
    return "["
        + "#".repeat(filled)
        + "-".repeat(WIDTH - filled)
        + "] "
        + size(done)
        + " of "
        + size(total)
        + speed
        + (rate > 0 ? ", " + time((long) Math.ceil((total - done) / rate)) + " left" : "");
  }

  private static String size(long bytes) {
    int unit = 0;
    double number = bytes / 1024.0;
    for (; number >= 999.5 && unit < 3; unit++) {
      number /= 1024;
    }
    return String.format(
        Locale.ROOT, number < 99.95 ? "%.1f %ciB" : "%.0f %ciB", number, "KMGT".charAt(unit));
  }

  private static String time(long seconds) {
    return seconds < 100
        ? seconds + " s"
        : seconds < 6000
            ? (seconds + 30) / 60 + " min"
            : Math.min(999, (seconds + 1800) / 3600) + " h";
  }

  @Override
  public synchronized void close() {
    if (drawn) {
      Terminal.print("\r\u001b[K");
    }
  }

  private synchronized void note(String line) {
    close();
    Terminal.note(line);
  }

  private synchronized void skip(long bytes) {
    done += bytes;
  }

  public synchronized void expect(long bytes) {
    total = bytes;
  }

  /** Returns what shows a fetch on this bar, with its warnings above it. */
  public synchronized Fetcher.Listener fetching() {
    verb = "fetching";
    return new Fetcher.Listener() {
      @Override
      public void warning(String message) {
        note("words: " + message);
      }

      @Override
      public void expecting(long bytes) {
        expect(bytes);
      }

      @Override
      public void received(long bytes) {
        accept(bytes);
      }

      @Override
      public void present(long bytes) {
        skip(bytes);
      }
    };
  }
}
