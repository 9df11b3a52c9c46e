package dev.wordprint.manifest.http;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeUnit;

/** A body from the JDK's client, whose own stream has no time-out and loses bytes before a cut. */
final class SubscribedBody extends Body implements HttpResponse.BodySubscriber<Body> {
  /** How many lists of buffers may wait to be read. */
  private static final int DEMAND = 32;

  private final CompletableFuture<Flow.Subscription> subscription = new CompletableFuture<>();
  private final Deque<ByteBuffer> buffers = new ArrayDeque<>();
  private final Runnable onCut;
  private int delivered;
  private boolean ended;
  private boolean failed;

  SubscribedBody(Duration timeout, Runnable onCut) {
    super(timeout);
    this.onCut = onCut;
  }

  @Override
  public CompletionStage<Body> getBody() {
    return CompletableFuture.completedStage(this);
  }

  @Override
  public void onSubscribe(Flow.Subscription given) {
    subscription.complete(given);
    given.request(DEMAND);
  }

  @Override
  public synchronized void onNext(List<ByteBuffer> more) {
    for (ByteBuffer buffer : more) {
      if (buffer.hasRemaining()) {
        buffers.add(buffer);
      }
    }
    delivered++;
    notifyAll();
  }

  @Override
  public synchronized void onError(Throwable failure) {
    onCut.run();
    failed = true;
    onComplete();
  }

  @Override
  public synchronized void onComplete() {
    ended = true;
    notifyAll();
  }

  @Override
  int read(byte[] into, int offset, int length, long nanos) throws IOException {
    long deadline = System.nanoTime() + nanos;
    int count;
    do {
      count = take(into, offset, length, deadline);
      // Not under the lock, since the client may answer on this thread and under its own.
      int more = renewal();
      if (more > 0) {
        subscription.join().request(more);
      }
    } while (count == 0 && deadline - System.nanoTime() > 0);
    return count;
  }

  private synchronized int take(byte[] into, int offset, int length, long deadline)
      throws IOException {
    try {
      while (buffers.isEmpty() && !ended && delivered == 0 && deadline - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      throw Failure.interrupted();
    }
    if (buffers.isEmpty() && ended) {
      if (failed) {
        throw cut();
      }
      return -1;
    }
    int count = 0;
    while (count < length && !buffers.isEmpty()) {
      int part = Math.min(length - count, buffers.element().remaining());
      if (!buffers.element().get(into, offset + count, part).hasRemaining()) {
        buffers.remove();
      }
      count += part;
    }
    return count;
  }

  /** Returns how many more lists to ask for. */
  private synchronized int renewal() {
    int more = buffers.size() < DEMAND ? delivered : 0;
    delivered -= more;
    return ended ? 0 : more;
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // Cancelling has no result to wait for.
  public void close() {
    if (!hasEnded()) {
      subscription.thenAccept(Flow.Subscription::cancel);
    }
  }

  private synchronized boolean hasEnded() {
    return ended;
  }
}
