package dev.wordprint.manifest.fetch;

import dev.wordprint.manifest.http.Failure;
import dev.wordprint.manifest.http.Http;
import java.io.IOException;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Runs one thread's jobs side by side. The failure that it reports is the one that a run of one job
 * after another would have met, so the same sources give the same message.
 */
final class Crew implements AutoCloseable {
  /** How many jobs run at once. Each may hold some blocks, so a small heap gets fewer. */
  static final int SIZE =
      (int) Math.max(2, Math.min(Http.AT_ONCE, Runtime.getRuntime().maxMemory() / (14 << 20)));

  /** Something to do. */
  interface Job {
    void run() throws IOException;
  }

  private final ExecutorService threads = Executors.newFixedThreadPool(SIZE, Crew::daemon);
  private final SortedSet<Long> running = new TreeSet<>();
  private long started;
  private long failed = Long.MAX_VALUE;
  private @Nullable Throwable failure;

  static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "words-fetching");
    thread.setDaemon(true);
    return thread;
  }

  /** Starts a job once there is room, or throws if one has failed. */
  synchronized void start(Job job) throws IOException {
    while (running.size() >= SIZE && failure == null) {
      await();
    }
    if (failure != null) {
      finish();
    }
    long number = started++;
    running.add(number);
    threads.execute(() -> run(number, job));
  }

  /** Waits for all jobs, or for all before one that has failed. */
  synchronized void finish() throws IOException {
    while (!running.headSet(failed).isEmpty()) {
      await();
    }
    if (failure != null) {
      throw rethrown(failure);
    }
  }

  /** Waits for all jobs, and forgets a failure so that another source can be tried. */
  synchronized void reset() throws IOException {
    while (!running.isEmpty()) {
      await();
    }
    failed = Long.MAX_VALUE;
    failure = null;
  }

  @Override
  public void close() {
    stop(threads);
  }

  /** Interrupts threads and gives them a moment, so that they close their files first. */
  static void stop(ExecutorService threads) {
    boolean interrupted = Thread.interrupted();
    // A job that no thread has begun has nothing to close.
    threads.shutdownNow();
    try {
      threads.awaitTermination(5, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Returns, or throws, what has failed on another thread. */
  static IOException rethrown(@Nullable Throwable failure) {
    if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    if (failure instanceof Error error) {
      throw error;
    }
    return failure instanceof IOException io ? io : new IOException(failure);
  }

  private void run(long number, Job job) {
    Throwable thrown = null;
    try {
      job.run();
    } catch (IOException | RuntimeException | Error e) {
      thrown = e;
    }
    synchronized (this) {
      running.remove(number);
      if (thrown != null && number < failed) {
        failed = number;
        failure = thrown;
      }
      notifyAll();
    }
  }

  @SuppressWarnings("WaitNotInLoop") // Each caller loops.
  private void await() throws IOException {
    try {
      wait();
    } catch (InterruptedException e) {
      throw Failure.interrupted();
    }
  }
}
