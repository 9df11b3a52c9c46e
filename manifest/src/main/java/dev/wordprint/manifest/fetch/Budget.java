package dev.wordprint.manifest.fetch;

/** What one fetch may still take. Nothing is given back, so a retry counts. Thread-safe. */
final class Budget {
  private static final int MAX_ENTRIES = 1_000_000;

  /** The files, whose sizes are spent before they come, and what has to come again. */
  final Allowance content;

  /** CARs that are downloaded or piped in. */
  final Allowance cars;

  /** Manifests and a gateway's blocks, which take a little more than the content that they hold. */
  final Allowance blocks;

  final Allowance entries =
      new Allowance(MAX_ENTRIES, MAX_ENTRIES + " entries; fetch a part of it by its own CID");

  Budget(long maxBytes) {
    String limit = maxBytes + " bytes, in which retries count too; raise it with --max-bytes";
    content = new Allowance(maxBytes, limit);
    cars = new Allowance(maxBytes, limit);
    blocks =
        new Allowance(
            maxBytes + Math.min(maxBytes / 8 + (16 << 20), Long.MAX_VALUE - maxBytes), limit);
  }

  /** One limit. */
  static final class Allowance {
    private final String limit;
    private long left;

    Allowance(long most, String limit) {
      left = most;
      this.limit = limit;
    }

    /** Fails at once if so much more would pass the limit. */
    synchronized void require(long more) {
      if (more > left) {
        throw new Hopeless("the content passes the limit of " + limit);
      }
    }

    synchronized void spend(long more) {
      require(more);
      left -= more;
    }
  }
}
