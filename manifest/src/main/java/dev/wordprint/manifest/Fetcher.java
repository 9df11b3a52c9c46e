package dev.wordprint.manifest;

import static java.util.Objects.requireNonNull;

import dev.wordprint.Cid;
import dev.wordprint.manifest.fetch.Fetching;
import dev.wordprint.manifest.fetch.Gateway;
import dev.wordprint.manifest.fetch.Plan;
import dev.wordprint.manifest.http.RequestHeader;
import dev.wordprint.manifest.http.Trust;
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

    /**
     * Hears of bytes that were there already, or no longer count, and so say nothing of the rate.
     * By default it passes them on to {@link #received}.
     *
     * @param bytes their number; below 0 if some were thrown away
     */
    default void present(long bytes) {
      received(bytes);
    }
  }

  private final Plan plan;
  private final Listener listener;
  private final @Nullable WordTable wordlist;

  private Fetcher(Plan plan, Listener listener, @Nullable WordTable wordlist) {
    this.plan = plan;
    this.listener = listener;
    this.wordlist = wordlist;
  }

  /**
   * {@return a fetcher that asks these sources, in turn}
   *
   * @param sources each the path or address of a CAR or of a {@code .words} manifest, or the base
   *     address of an IPFS gateway, or {@code -} for a CAR on {@link System#in}. With none, the
   *     gateway is that of {@code IPFS_GATEWAY} or of a local node.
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
    return new Fetcher(Plan.of(all), message -> {}, null);
  }

  /**
   * {@return a fetcher that sends a header to the origin of its first source on the web}
   *
   * @param header {@code NAME: VALUE}, of which no message shows any part
   * @throws IllegalArgumentException if it is malformed, or one that the client sets itself
   */
  public Fetcher withHeader(String header) {
    return withHeader(plan.sources().keySet().iterator().next(), header);
  }

  /**
   * {@return a fetcher that sends a header to the origin of one source} No other source gets it,
   * nor another origin to which that one redirects.
   *
   * @param source as it was given; for a path, the nearest source on the web before it, or else the
   *     first
   * @param header as for {@link #withHeader(String)}
   */
  public Fetcher withHeader(String source, String header) {
    return new Fetcher(plan.withHeader(source, RequestHeader.parse(header)), listener, wordlist);
  }

  /**
   * {@return a fetcher that trusts only these authorities} By default it trusts Java's, and those
   * in the file that {@code SSL_CERT_FILE} names.
   *
   * @param file their certificates, as PEM
   * @throws IOException if it cannot be read, or holds none
   */
  public Fetcher withAuthorities(Path file) throws IOException {
    return new Fetcher(plan.withAuthorities(Trust.read(file)), listener, wordlist);
  }

  /**
   * {@return a fetcher with another limit on the size of all files together, and of retries}
   *
   * @param bytes by default 64 GiB
   */
  public Fetcher withMaxBytes(long bytes) {
    if (bytes < 0) {
      throw new BadInputException("the limit on bytes is below 0; give 0 or more");
    }
    return new Fetcher(plan.withLimits(bytes, plan.timeout()), listener, wordlist);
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
    return new Fetcher(plan.withLimits(plan.maxBytes(), time), listener, wordlist);
  }

  /**
   * {@return a fetcher that reports to a listener}
   *
   * @param newListener what hears of progress and of sources that fail
   */
  public Fetcher withListener(Listener newListener) {
    return new Fetcher(plan, requireNonNull(newListener), wordlist);
  }

  /**
   * {@return a fetcher that can read a manifest whose words are from a list that is not bundled}
   *
   * @param list that list
   */
  public Fetcher withWordlist(WordTable list) {
    return new Fetcher(plan, listener, requireNonNull(list));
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
    return Fetching.fetch(cid, directory, plan, listener, wordlist, Manifest::new);
  }
}
