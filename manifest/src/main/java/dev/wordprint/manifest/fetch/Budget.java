package dev.wordprint.manifest.fetch;

import dev.wordprint.wordlists.BadInputException;
import java.util.function.LongConsumer;

/** What one fetch may still write. */
public final class Budget {
  private static final int MAX_ENTRIES = 1_000_000;

  private final long maxBytes;
  private final LongConsumer progress;
  private long bytes;
  private int entries;

  public Budget(long maxBytes, LongConsumer progress) {
    this.maxBytes = maxBytes;
    this.progress = progress;
  }

  /** Fails at once if so many more bytes would pass the limit. */
  public void requireRoom(long more) {
    if (more > maxBytes - bytes) {
      throw new Exceeded(
          "the content passes the limit of " + maxBytes + " bytes; raise it with --max-bytes");
    }
  }

  void spend(long more) {
    requireRoom(more);
    bytes += more;
    progress.accept(more);
  }

  /** Takes back the bytes of a file that was thrown away. */
  void refund(long fewer) {
    bytes -= fewer;
    progress.accept(-fewer);
  }

  void spendEntry() {
    if (++entries > MAX_ENTRIES) {
      throw new Exceeded(
          "the content passes the limit of "
              + MAX_ENTRIES
              + " entries; fetch a part of it by its own CID");
    }
  }

  /** No other source would help. */
  public static final class Exceeded extends BadInputException {
    private static final long serialVersionUID = 1L;

    Exceeded(String message) {
      super(message);
    }
  }
}
