package dev.wordprint.manifest.http;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A source does not deliver, though it may another time. The message says why. */
public class Failure extends IOException {
  private static final long serialVersionUID = 1L;

  public Failure(String message) {
    super(message);
  }

  /** Returns what to throw once the thread has been told to stop. */
  public static InterruptedIOException interrupted() {
    Thread.currentThread().interrupt();
    return new InterruptedIOException("fetching was interrupted; run it again");
  }

  static String shown(Duration time) {
    return time.toMillis() % 1000 == 0 ? time.toSeconds() + " s" : time.toMillis() + " ms";
  }

  /** The source has no such thing, which is no fault of it. */
  public static final class Absent extends Failure {
    private static final long serialVersionUID = 1L;

    public Absent() {
      this("it is not there");
    }

    public Absent(String message) {
      super(message);
    }
  }

  /** The server does not answer requests of this kind. */
  public static final class Unsupported extends Failure {
    private static final long serialVersionUID = 1L;

    public Unsupported(String message) {
      super(message);
    }
  }

  /** A failure that is worth another try. */
  static final class Passing extends Failure {
    private static final long serialVersionUID = 1L;

    private final Duration first;
    private final @Nullable Duration asked;

    /** A fault of the line. */
    Passing(String message) {
      super(message);
      first = Duration.ofMillis(250);
      asked = null;
    }

    /** A server that is busy, which gets the pauses that curl gives it unless it asks for one. */
    Passing(String message, @Nullable Duration asked) {
      super(message);
      first = Duration.ofSeconds(1);
      this.asked = asked;
    }

    Duration pauseAfter(int retries) {
      return asked != null ? asked : first.multipliedBy(1L << retries);
    }
  }
}
