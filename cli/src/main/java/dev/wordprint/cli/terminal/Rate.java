package dev.wordprint.cli.terminal;

/** The speed of the last five to ten seconds. Times are in nanoseconds. */
final class Rate {
  private static final long SPAN = 5_000_000_000L;

  private record Mark(long time, long bytes) {}

  private Mark older;
  private Mark newer;

  Rate(long start) {
    older = new Mark(start, 0);
    newer = older;
  }

  /** Takes all the bytes so far. */
  double perSecond(long now, long bytes) {
    if (now - newer.time() >= SPAN) {
      older = newer;
      newer = new Mark(now, bytes);
    }
    return 1e9 * (bytes - older.bytes()) / Math.max(1, now - older.time());
  }
}
