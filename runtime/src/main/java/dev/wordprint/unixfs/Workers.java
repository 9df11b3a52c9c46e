package dev.wordprint.unixfs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.RecursiveAction;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Runs loops, also nested ones, on a bounded number of threads that start only when needed. */
final class Workers implements AutoCloseable {
  /** One turn of a loop. */
  interface Turn<T> {
    T run(int index) throws IOException;
  }

  private final int threads;
  private @Nullable ForkJoinPool pool;

  Workers(int threads) {
    this.threads = threads;
  }

  /** Returns the results in order. After a failure, the turns that have not begun are left out. */
  <T> List<T> map(int count, Turn<T> turn) throws IOException {
    List<T> results = new ArrayList<>(Collections.<T>nCopies(count, null));
    if (threads == 1 || count < 2) {
      for (int i = 0; i < count; i++) {
        results.set(i, turn.run(i));
      }
      return results;
    }
    AtomicReference<@Nullable IOException> failure = new AtomicReference<>();
    Range<T> all = new Range<>(0, count, turn, results, failure);
    if (pool == null) {
      // Saturated, the pool lets a thread wait rather than start another.
      pool =
          new ForkJoinPool(
              threads,
              ForkJoinPool.defaultForkJoinWorkerThreadFactory,
              null,
              false,
              0,
              threads,
              1,
              full -> true,
              1,
              TimeUnit.MINUTES);
    }
    if (ForkJoinTask.getPool() == pool) {
      all.invoke();
    } else {
      pool.invoke(all);
    }
    IOException failed = failure.get();
    if (failed != null) {
      throw failed;
    }
    return results;
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdown();
    }
  }

  @SuppressWarnings("serial") // Never serialised.
  private static final class Range<T> extends RecursiveAction {
    private final int from;
    private final int to;
    private final Turn<T> turn;
    private final List<T> results;
    private final AtomicReference<@Nullable IOException> failure;

    Range(
        int from,
        int to,
        Turn<T> turn,
        List<T> results,
        AtomicReference<@Nullable IOException> failure) {
      this.from = from;
      this.to = to;
      this.turn = turn;
      this.results = results;
      this.failure = failure;
    }

    @Override
    protected void compute() {
      if (failure.get() != null) {
        return;
      }
      if (to - from > 1) {
        int middle = (from + to) >>> 1;
        invokeAll(
            new Range<>(from, middle, turn, results, failure),
            new Range<>(middle, to, turn, results, failure));
        return;
      }
      try {
        results.set(from, turn.run(from));
      } catch (IOException e) {
        failure.compareAndSet(null, e);
      }
    }
  }
}
