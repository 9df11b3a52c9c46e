package dev.wordprint.manifest.http;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A response's bytes, with a time-out on reading them, which the JDK's own stream lacks. */
final class Body extends InputStream implements Flow.Subscriber<List<ByteBuffer>> {
  /** A server that sends less than this within a time-out has stalled. */
  private static final int LEAST_PROGRESS = 1024;

  private record Event(List<ByteBuffer> buffers, @Nullable Throwable failure, boolean last) {}

  private final BlockingQueue<Event> events = new LinkedBlockingQueue<>();
  private final CompletableFuture<Flow.Subscription> subscription = new CompletableFuture<>();
  private final Deque<ByteBuffer> buffers = new ArrayDeque<>();
  private final Duration timeout;
  private long waitedNanos;
  private long progress;
  private boolean ended;

  Body(Duration timeout) {
    this.timeout = timeout;
  }

  @Override
  public void onSubscribe(Flow.Subscription given) {
    subscription.complete(given);
    given.request(4);
  }

  @Override
  public void onNext(List<ByteBuffer> more) {
    events.add(new Event(more, null, false));
  }

  @Override
  public void onError(Throwable failure) {
    events.add(new Event(List.of(), failure, true));
  }

  @Override
  public void onComplete() {
    events.add(new Event(List.of(), null, true));
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (length > 0 && buffers.isEmpty() && !ended) {
      await();
    }
    if (buffers.isEmpty()) {
      return length == 0 ? 0 : -1;
    }
    int count = Math.min(length, buffers.element().remaining());
    if (!buffers.element().get(into, offset, count).hasRemaining()) {
      buffers.remove();
    }
    progress += count;
    if (progress >= LEAST_PROGRESS) {
      progress = 0;
      waitedNanos = 0;
    }
    return count;
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // Cancelling has no result to wait for.
  public void close() {
    if (!ended) {
      subscription.thenAccept(Flow.Subscription::cancel);
    }
  }

  private void await() throws IOException {
    long start = System.nanoTime();
    Event event;
    try {
      event = events.poll(timeout.toNanos() - waitedNanos, TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      throw Http.interrupted();
    }
    waitedNanos += System.nanoTime() - start;
    if (event == null || event.failure() != null) {
      throw new Http.Passing(
          event == null
              ? "the response stalled for " + Http.shown(timeout)
              : "the response was cut",
          Duration.ZERO);
    }
    event.buffers().stream().filter(ByteBuffer::hasRemaining).forEach(buffers::add);
    ended = event.last();
    if (!ended) {
      subscription.join().request(1);
    }
  }
}
