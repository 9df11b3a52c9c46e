package dev.wordprint.manifest.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Flow;
import java.util.function.Consumer;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/** GET with time-outs, retries, safe redirects and proxies. Thread-safe. */
public final class Http {
  private static final int RETRIES = 3;
  private static final int MAX_REDIRECTS = 10;
  private static final Duration FIRST_PAUSE = Duration.ofMillis(250);
  private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);
  private static final Set<Integer> PASSING = Set.of(408, 429, 500, 502, 503, 504);
  private static final Set<Integer> MOVED = Set.of(301, 302, 303, 307, 308);

  /** Reads a response. After a failure that may pass, it is called again from the start. */
  public interface Reader<T> {
    T read(InputStream body) throws IOException;
  }

  /** The server does not deliver. The message says why, and has no remedy. */
  public static class Failure extends IOException {
    private static final long serialVersionUID = 1L;

    Failure(String message) {
      super(message);
    }
  }

  /** A failure that is worth another try. */
  static final class Passing extends Failure {
    private static final long serialVersionUID = 1L;
    final Duration pause;

    Passing(String message, Duration pause) {
      super(message);
      this.pause = pause;
    }
  }

  private final Duration timeout;
  private final Proxies proxies;
  private final Consumer<String> warnings;
  private @Nullable HttpClient client;

  public Http(Duration timeout, Map<String, String> environment, Consumer<String> warnings) {
    this.timeout = timeout;
    this.warnings = warnings;
    proxies = new Proxies(environment);
  }

  /** Returns the text as an address, if it is one with a host. */
  public static Optional<URI> address(String text) {
    try {
      return Optional.of(new URI(text))
          .filter(
              uri -> uri.getScheme() != null && uri.getHost() != null && uri.getPort() <= 0xFFFF);
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }

  /** Returns an address without its password and query, which may be secrets. */
  public static String shown(String address) {
    return Printable.escape(
        address.replaceFirst("://[^/]*@", "://").replaceFirst("(?s)[?#].*", ""));
  }

  static String shown(Duration time) {
    return time.toMillis() % 1000 == 0 ? time.toSeconds() + " s" : time.toMillis() + " ms";
  }

  /** Returns what the reader makes of a response, or nothing if the server has no such thing. */
  public <T> Optional<T> get(URI address, String accept, Reader<T> reader) throws IOException {
    for (int retries = 0; ; retries++) {
      try {
        return once(address, accept, reader);
      } catch (Passing e) {
        if (retries == RETRIES || e.pause.compareTo(LONGEST_PAUSE) > 0) {
          throw new Failure(
              e.getMessage()
                  + (retries == RETRIES
                      ? ", also in " + RETRIES + " more tries"
                      : ", and asks to wait for " + shown(e.pause)));
        }
        Duration pause = Collections.max(List.of(e.pause, FIRST_PAUSE.multipliedBy(1L << retries)));
        warnings.accept(
            shown(address.toString())
                + ": "
                + e.getMessage()
                + "; trying again in "
                + shown(pause));
        try {
          Thread.sleep(pause.toMillis());
        } catch (InterruptedException stop) {
          throw interrupted();
        }
      }
    }
  }

  private <T> Optional<T> once(URI first, String accept, Reader<T> reader) throws IOException {
    URI address = first;
    for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      HttpResponse<Flow.Publisher<List<ByteBuffer>>> response = send(request(address, accept));
      try (Body body = new Body(timeout)) {
        response.body().subscribe(body);
        int status = response.statusCode();
        if (status == 200 || status == 404 || status == 410) {
          return status == 200 ? Optional.of(reader.read(body)) : Optional.empty();
        }
        if (!MOVED.contains(status)) {
          String message = "the server answered " + status;
          throw PASSING.contains(status)
              ? new Passing(message, pause(response.headers().firstValue("Retry-After").orElse("")))
              : new Failure(message);
        }
        address = redirected(address, response.headers().firstValue("Location").orElse(":"));
      }
    }
    throw new Failure("it redirects more than " + MAX_REDIRECTS + " times");
  }

  static URI redirected(URI from, String location) throws Failure {
    URI to;
    try {
      to = address(from.resolve(new URI(location)).toString()).orElse(null);
    } catch (URISyntaxException e) {
      to = null;
    }
    if (to == null
        || !(to.getScheme().equalsIgnoreCase("https")
            || (to.getScheme().equalsIgnoreCase("http")
                && from.getScheme().equalsIgnoreCase("http")))) {
      throw new Failure(
          "it redirects to " + shown(location) + ", which is less secure or no web address");
    }
    return to;
  }

  /** Reads Retry-After, which is a number of seconds or a date. */
  private static Duration pause(String value) {
    try {
      return value.matches("\\d{1,9}")
          ? Duration.ofSeconds(Long.parseLong(value))
          : Duration.ofSeconds(
              1
                  + Duration.between(
                          Instant.now(),
                          ZonedDateTime.parse(value, DateTimeFormatter.RFC_1123_DATE_TIME))
                      .toSeconds());
    } catch (DateTimeParseException none) {
      return Duration.ZERO;
    }
  }

  private HttpRequest request(URI address, String accept) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(address)
            .timeout(timeout)
            .header("Accept", accept)
            .header("User-Agent", "Wordprint");
    if (address.getUserInfo() != null) {
      request.header("Authorization", basic(address));
    }
    URI proxy = proxies.of(address);
    if (proxy != null && proxy.getUserInfo() != null) {
      request.header("Proxy-Authorization", basic(proxy));
    }
    return request.build();
  }

  private static String basic(URI address) {
    return "Basic " + Base64.getEncoder().encodeToString(address.getUserInfo().getBytes(UTF_8));
  }

  private HttpResponse<Flow.Publisher<List<ByteBuffer>>> send(HttpRequest request)
      throws IOException {
    try {
      return client().send(request, HttpResponse.BodyHandlers.ofPublisher());
    } catch (InterruptedException e) {
      throw interrupted();
    } catch (HttpTimeoutException e) {
      throw new Passing("there was no answer within " + shown(timeout), Duration.ZERO);
    } catch (SSLException e) {
      throw new Failure("TLS failed: " + Printable.escape(String.valueOf(e.getMessage())));
    } catch (ConnectException e) {
      throw new Passing(
          proxies.of(request.uri()) == null
              ? "the host cannot be reached"
              : "the proxy cannot be reached",
          Duration.ZERO);
    } catch (IOException | IllegalArgumentException e) {
      throw new Passing(
          "the connection failed: " + Printable.shorten(String.valueOf(e.getMessage())),
          Duration.ZERO);
    }
  }

  private synchronized HttpClient client() {
    if (client == null) {
      client =
          HttpClient.newBuilder()
              .version(HttpClient.Version.HTTP_1_1)
              .connectTimeout(timeout)
              .proxy(proxies)
              .build();
    }
    return client;
  }

  static InterruptedIOException interrupted() {
    Thread.currentThread().interrupt();
    return new InterruptedIOException("fetching was interrupted; run it again");
  }
}
