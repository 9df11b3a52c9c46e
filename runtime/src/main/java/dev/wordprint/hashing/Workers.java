package dev.wordprint.hashing;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Runs a loop on several threads, of which the caller's is one. Interrupting it stops them all. */
final class Workers {
  /** One turn of a loop, with the hasher of the thread that runs it. */
  interface Turn {
    void run(int index, ChunkHasher hasher) throws IOException;
  }

  private final ChunkHasher[] hashers;

  /** Makes a thread's hasher only once that thread is needed. */
  private final Importer settings;

  Workers(Importer settings) {
    this.settings = settings;
    hashers = new ChunkHasher[settings.threadCount()];
  }

  /** After a failure, the turns that have not begun are left out. Loops must not be nested. */
  void forEach(int count, Turn turn) throws IOException {
    Loop loop = new Loop(count, turn);
    List<Thread> helpers = new ArrayList<>();
    for (int i = 1; i < Math.min(count, hashers.length); i++) {
      Thread helper = new Thread(loop.share(hasher(i)), "words-hashing-" + i);
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    loop.share(hasher(0)).run();
    boolean interrupted = false;
    for (Thread helper : helpers) {
      while (helper.isAlive()) {
        try {
          helper.join();
        } catch (InterruptedException e) {
          interrupted = true;
          loop.fail(e);
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    requireRunning();
    loop.rethrow();
  }

  static void requireRunning() throws InterruptedIOException {
    requireRunning(Thread.currentThread());
  }

  private static void requireRunning(Thread thread) throws InterruptedIOException {
    if (thread.isInterrupted()) {
      throw new InterruptedIOException("hashing was interrupted; run it again");
    }
  }

  private ChunkHasher hasher(int index) {
    if (hashers[index] == null) {
      hashers[index] = new ChunkHasher(settings);
    }
    return hashers[index];
  }

  private static final class Loop {
    private final Thread caller = Thread.currentThread();
    private final AtomicInteger next = new AtomicInteger();
    private final int count;
    private final Turn turn;
    private volatile @Nullable Throwable failure;

    Loop(int count, Turn turn) {
      this.count = count;
      this.turn = turn;
    }

    Runnable share(ChunkHasher hasher) {
      return new Runnable() {
        @Override
        public void run() {
          try {
            for (int i = next.getAndIncrement();
                i < count && failure == null;
                i = next.getAndIncrement()) {
              requireRunning(caller);
              turn.run(i, hasher);
            }
          } catch (IOException | RuntimeException | Error e) {
            fail(e);
          }
        }
      };
    }

    synchronized void fail(Throwable cause) {
      failure = failure == null ? cause : failure;
    }

    void rethrow() throws IOException {
      if (failure instanceof IOException e) {
        throw e;
      }
      if (failure instanceof RuntimeException e) {
        throw e;
      }
      if (failure instanceof Error e) {
        throw e;
      }
    }
  }
}
