package dev.wordprint.manifest.http;

/**
 * How many requests one source gets at once. It starts at one, goes to four, doubles with each
 * round of answers, and halves on a failure. A source that has been given up on twice in a row gets
 * no more.
 */
final class Pace {
  private double window = 1;

  /** The window at the last failure, or 0. */
  private double failedAt;

  /** The rounds of answers that one more request takes. It grows while the same limit is met. */
  private int patience;

  private int inFlight;
  private long begun;

  /** Turns that wait to be the only one, or are. No new turn begins meanwhile. */
  private int solitary;

  private int givenUp;
  private String lastFault = "";

  /** One request with all its tries. */
  final class Turn implements AutoCloseable {
    private final long number = ++begun;
    private final boolean shared = ++inFlight > 1;
    private boolean counted = true;
    private boolean alone;
    private boolean wasAlone;

    /** Notes that the head of an answer has come. */
    void answered() {
      synchronized (Pace.this) {
        window =
            Math.min(
                Http.AT_ONCE,
                patience > 0 ? window + 1 / (window * patience) : Math.max(4, window + 1));
        if (window >= failedAt + 1) {
          patience = Math.min(patience, 1);
        }
        release();
      }
    }

    /** Notes that the source has served the request to its end. */
    void served() {
      synchronized (Pace.this) {
        givenUp = 0;
      }
    }

    /** Tells whether a failure may be only because other requests were on their way. */
    boolean mayBeCrowded() {
      synchronized (Pace.this) {
        return !wasAlone && (shared || number != begun);
      }
    }

    /** Tells whether the last request was given up on, so that this one gets a single try. */
    boolean isLastChance() {
      synchronized (Pace.this) {
        return givenUp > 0;
      }
    }

    /** Waits until no other request is on its way, and keeps it so until there is an answer. */
    void standAlone() throws Failure, InterruptedException {
      synchronized (Pace.this) {
        if (solitary == 0 && !wasAlone) {
          failedAt = Math.floor(window);
          patience = Math.min(Math.max(1, 4 * patience), 1 << 12);
        }
        window = Math.max(1, window / 2);
        solitary += alone ? 0 : 1;
        alone = true;
        wasAlone = true;
        inFlight--;
        counted = false;
        // It keeps its place before others that wait, so that their tries do not add up.
        while (inFlight > 0 && givenUp < 2) {
          Pace.this.wait();
        }
        requireAlive();
        inFlight++;
        counted = true;
      }
    }

    void giveUp(String fault, boolean forGood) {
      synchronized (Pace.this) {
        givenUp += forGood ? 2 : 1;
        lastFault = fault;
      }
    }

    @Override
    public void close() {
      synchronized (Pace.this) {
        inFlight -= counted ? 1 : 0;
        release();
      }
    }

    private void release() {
      solitary -= alone ? 1 : 0;
      alone = false;
      Pace.this.notifyAll();
    }
  }

  synchronized Turn begin() throws Failure, InterruptedException {
    while ((solitary > 0 || inFlight + 1 > window) && givenUp < 2) {
      wait();
    }
    requireAlive();
    return new Turn();
  }

  private void requireAlive() throws Failure {
    if (givenUp >= 2) {
      throw new Failure("it is no longer asked, since " + lastFault);
    }
  }
}
