package dev.wordprint.manifest;

import static java.util.Objects.requireNonNull;

import dev.wordprint.Cid;
import dev.wordprint.manifest.fetch.Budget;
import dev.wordprint.manifest.fetch.CheckedBlocks;
import dev.wordprint.manifest.fetch.Destination;
import dev.wordprint.manifest.fetch.Fetching;
import dev.wordprint.manifest.fetch.Gateway;
import dev.wordprint.manifest.fetch.Origins;
import dev.wordprint.manifest.http.Http;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.WordTable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gets a release, a file or a directory by its CID, from sources that need not be trusted. Nothing
 * gets its name before it is checked, and no file is replaced, so a second fetch carries on where
 * the first stopped. Immutable.
 */
public final class Fetcher {
  private static final long USUAL_MAX_BYTES = 64L << 30;
  private static final Duration USUAL_TIMEOUT = Duration.ofSeconds(30);

  /** Hears how a fetch is going, on any thread. */
  public interface Listener {
    /**
     * Hears of a source that failed where another, or another try, may serve.
     *
     * @param message the source and its fault, safe to print
     */
    void warning(String message);

    /**
     * Hears how many bytes there will be in all, as far as is known.
     *
     * @param bytes the number, or 0
     */
    default void expecting(long bytes) {}

    /**
     * Hears of bytes that have come.
     *
     * @param bytes their number; below 0 if some were thrown away
     */
    default void received(long bytes) {}
  }

  private final List<String> sources;
  private final long maxBytes;
  private final Duration timeout;
  private final Listener listener;
  private final @Nullable WordTable wordlist;

  private Fetcher(
      List<String> sources,
      long maxBytes,
      Duration timeout,
      Listener listener,
      @Nullable WordTable wordlist) {
    this.sources = sources;
    this.maxBytes = maxBytes;
    this.timeout = timeout;
    this.listener = listener;
    this.wordlist = wordlist;
  }

  /**
   * {@return a fetcher that asks these sources, in turn}
   *
   * @param sources each the path or address of a CAR or of a {@code .words} manifest, or the base
   *     address of an IPFS gateway. With none, the gateway is that of {@code IPFS_GATEWAY} or of a
   *     local node.
   * @throws IOException if the local node's settings cannot be read
   * @throws IllegalArgumentException if there is no source at all
   */
  public static Fetcher from(List<String> sources) throws IOException {
    List<String> all =
        sources.isEmpty()
            ? Gateway.configured(System.getenv()).stream().toList()
            : List.copyOf(sources);
    if (all.isEmpty()) {
      throw new BadInputException(
          "there is no source; name a CAR, a manifest or a gateway with --from, or set"
              + " IPFS_GATEWAY");
    }
    return new Fetcher(all, USUAL_MAX_BYTES, USUAL_TIMEOUT, message -> {}, null);
  }

  /**
   * {@return a fetcher with another limit on the size of all files together}
   *
   * @param bytes by default 64 GiB
   */
  public Fetcher withMaxBytes(long bytes) {
    if (bytes < 0) {
      throw new BadInputException("the limit on bytes is below 0; give 0 or more");
    }
    return new Fetcher(sources, bytes, timeout, listener, wordlist);
  }

  /**
   * {@return a fetcher that waits for another time for a connection, an answer or the next KiB}
   *
   * @param time by default 30 seconds
   */
  public Fetcher withTimeout(Duration time) {
    if (time.isNegative() || time.isZero() || time.toDays() > 0) {
      throw new BadInputException(
          "the time-out is out of range; give more than 0 and less than a day");
    }
    return new Fetcher(sources, maxBytes, time, listener, wordlist);
  }

  /**
   * {@return a fetcher that reports to a listener}
   *
   * @param newListener what hears of progress and of sources that fail
   */
  public Fetcher withListener(Listener newListener) {
    return new Fetcher(sources, maxBytes, timeout, requireNonNull(newListener), wordlist);
  }

  /**
   * {@return a fetcher that can read a manifest whose words are from a list that is not bundled}
   *
   * @param list that list
   */
  public Fetcher withWordlist(WordTable list) {
    return new Fetcher(sources, maxBytes, timeout, listener, requireNonNull(list));
  }

  /**
   * Fetches. The CID of a manifest brings its files, and the manifest as {@code manifest.words};
   * any other brings its file or directory, named by the CID.
   *
   * @param cid what to get, as from {@link ExpectedPhrase#cid}
   * @param directory where to put it; it is made if need be
   * @return what was brought
   * @throws MismatchException if a source gave something else, and none had it right
   * @throws IOException if no source delivers, or a file that differs is in the way
   * @throws IllegalArgumentException if a source or the content is malformed, or passes a limit
   */
  public Fetched fetch(Cid cid, Path directory) throws IOException {
    Budget budget = new Budget(maxBytes, listener::received);
    try (Destination destination = new Destination(directory, budget);
        Origins origins =
            new Origins(
                sources,
                new Http(timeout, System.getenv(), listener::warning),
                destination::temporary,
                budget);
        CheckedBlocks blocks = new CheckedBlocks(origins.stores, listener::warning)) {
      return new Fetched(
          new Fetching(
                  origins,
                  blocks,
                  destination,
                  budget,
                  listener::warning,
                  listener::expecting,
                  wordlist)
              .run(cid));
    }
  }
}
