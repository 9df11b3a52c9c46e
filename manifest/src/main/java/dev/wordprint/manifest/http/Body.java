package dev.wordprint.manifest.http;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;

/**
 * A response's bytes. A cut is a failure, and so is a server that sends too little for too long.
 */
abstract class Body extends InputStream {
  /** Less than this is no progress. */
  static final int LEAST_PROGRESS = 1024;

  private final Duration timeout;
  private long waitedNanos;
  private long progress;

  Body(Duration timeout) {
    this.timeout = timeout;
  }

  /** Reads as a stream does, but returns 0 if nothing has come in time. */
  abstract int read(byte[] into, int offset, int length, long nanos) throws IOException;

  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public final int read(byte[] into, int offset, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    long start = System.nanoTime();
    long left = timeout.toNanos() - waitedNanos;
    int count = left > 0 ? read(into, offset, length, left) : 0;
    if (count == 0) {
      throw new Failure.Passing("the response stalled for " + Failure.shown(timeout));
    }
    waitedNanos += System.nanoTime() - start;
    progress += count;
    if (progress >= LEAST_PROGRESS) {
      progress = 0;
      waitedNanos = 0;
    }
    return count;
  }

  static Failure cut() {
    return new Failure.Passing("the response was cut");
  }
}
