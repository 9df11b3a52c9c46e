package dev.wordprint.manifest.fetch;

import dev.wordprint.manifest.http.Address;
import dev.wordprint.manifest.http.RequestHeader;
import dev.wordprint.wordlists.BadInputException;
import java.security.cert.Certificate;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Where a fetch goes, and within which limits.
 *
 * @param sources in order, each with the headers for it
 * @param authorities if there are any, the only ones that are trusted
 */
public record Plan(
    Map<String, List<RequestHeader>> sources,
    List<Certificate> authorities,
    long maxBytes,
    Duration timeout) {
  public static Plan of(List<String> sources) {
    Map<String, List<RequestHeader>> bare = new LinkedHashMap<>();
    sources.forEach(source -> bare.put(source, List.of()));
    return new Plan(
        Collections.unmodifiableMap(bare), List.of(), 64L << 30, Duration.ofSeconds(30));
  }

  static boolean isOnTheWeb(String source) {
    return source.matches("(?is)https?://.*");
  }

  /** Adds a header for the last source on the web up to the given one, or else for the first. */
  public Plan withHeader(String upTo, RequestHeader header) {
    List<String> all = List.copyOf(sources.keySet());
    if (!all.contains(upTo)) {
      throw new BadInputException(
          "a header is for `" + Address.shown(upTo) + "`, which is no source; name one that is");
    }
    String source =
        all.subList(0, all.indexOf(upTo) + 1).stream()
            .filter(Plan::isOnTheWeb)
            .reduce((earlier, later) -> later)
            .or(() -> all.stream().filter(Plan::isOnTheWeb).findFirst())
            .orElse(upTo);
    Map<String, List<RequestHeader>> more = new LinkedHashMap<>(sources);
    List<RequestHeader> headers = new ArrayList<>(more.getOrDefault(source, List.of()));
    headers.add(header);
    more.put(source, List.copyOf(headers));
    return new Plan(Collections.unmodifiableMap(more), authorities, maxBytes, timeout);
  }

  public Plan withAuthorities(List<Certificate> only) {
    return new Plan(sources, only, maxBytes, timeout);
  }

  public Plan withLimits(long bytes, Duration time) {
    return new Plan(sources, authorities, bytes, time);
  }

  /** Leaves out the sources, which may hold passwords. */
  @Override
  public String toString() {
    return "a fetch from " + sources.size() + " sources";
  }
}
