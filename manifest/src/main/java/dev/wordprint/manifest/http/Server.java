package dev.wordprint.manifest.http;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** One source on the web: its credentials, its redirects and its retries. Thread-safe. */
public final class Server {
  private static final int RETRIES = 3;
  private static final int MAX_REDIRECTS = 50;
  private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);
  private static final Set<Integer> PASSING = Set.of(408, 429, 500, 502, 503, 504);
  private static final Set<Integer> MOVED = Set.of(300, 301, 302, 303, 307, 308);
  private static final Set<Integer> REFUSED = Set.of(400, 401, 403, 404);

  /** Reads a response's content. */
  public interface Reader {
    void read(InputStream content) throws IOException;
  }

  private interface Try {
    void run(Pace.Turn turn) throws IOException, InterruptedException;
  }

  private final Http http;
  private final Credentials credentials;
  private final String name;
  private final Consumer<String> warnings;
  private final Pace pace = new Pace();

  Server(Http http, Credentials credentials, String name, Consumer<String> warnings) {
    this.http = http;
    this.credentials = credentials;
    this.name = name;
    this.warnings = warnings;
  }

  public Address address() {
    return credentials.source();
  }

  /** Returns what messages call the source. */
  public String name() {
    return name;
  }

  /** Returns what messages call an address of it, with no part of what may be a password. */
  public String nameOf(Address address) {
    return name.contains(Address.HIDDEN) ? name : address.toString();
  }

  /** Brings all that the sink still lacks. */
  public void download(Address address, String accept, Sink sink) throws IOException {
    Transfer transfer = new Transfer(sink);
    inTurn(
        retried(
            address, sink::size, turn -> transfer.run(from -> get(address, accept, from, turn))));
  }

  /** Has a response read, and after a failure that may pass, another from its start. */
  public void read(Address address, String accept, Reader reader) throws IOException {
    inTurn(retried(address, () -> 0, reading(address, accept, reader)));
  }

  /** Makes a single try, for what can also be had another way. */
  public void readOnce(Address address, String accept, Reader reader) throws IOException {
    inTurn(reading(address, accept, reader));
  }

  private Try reading(Address address, String accept, Reader reader) {
    return turn -> {
      try (Response response = get(address, accept, 0, turn);
          InputStream content = response.coding().decoded(response.body())) {
        reader.read(content);
      }
    };
  }

  /**
   * A try that gains ground is not counted, nor is a first failure among other requests, which the
   * server may have had too many of.
   */
  private Try retried(Address address, LongSupplier ground, Try once) {
    return turn -> {
      long most = ground.getAsLong();
      for (int retries = 0; ; ) {
        try {
          once.run(turn);
          return;
        } catch (Failure.Passing e) {
          if (ground.getAsLong() >= most + Body.LEAST_PROGRESS) {
            most = ground.getAsLong();
            retries = 0;
            warnings.accept(nameOf(address) + ": " + e.getMessage() + "; going on");
          } else {
            boolean counts = !turn.mayBeCrowded();
            pause(address, turn, e, retries);
            retries += counts ? 1 : 0;
          }
        }
      }
    };
  }

  private void inTurn(Try work) throws IOException {
    try (Pace.Turn turn = pace.begin()) {
      work.run(turn);
      turn.served();
    } catch (InterruptedException e) {
      throw Failure.interrupted();
    }
  }

  private void pause(Address address, Pace.Turn turn, Failure.Passing fault, int retries)
      throws Failure, InterruptedException {
    Duration pause = fault.pauseAfter(retries);
    boolean isTooLong = pause.compareTo(LONGEST_PAUSE) > 0;
    if (isTooLong || retries == RETRIES || (turn.isLastChance() && !turn.mayBeCrowded())) {
      String message =
          fault.getMessage()
              + (isTooLong ? ", and asks to wait for " + Failure.shown(pause) : "")
              + (retries == RETRIES ? ", also in " + RETRIES + " more tries" : "");
      turn.giveUp(message, isTooLong);
      throw new Failure(message);
    }
    long due = System.nanoTime() + pause.toNanos();
    turn.standAlone();
    warnings.accept(
        nameOf(address) + ": " + fault.getMessage() + "; trying again in " + Failure.shown(pause));
    Thread.sleep(Math.max(0, due - System.nanoTime() + 999_999) / 1_000_000);
  }

  /** Returns the answer at the end of all redirects, if it has the content or speaks of a range. */
  private Response get(Address first, String accept, long from, Pace.Turn turn) throws IOException {
    Set<Address> asked = new HashSet<>();
    Address address = first;
    for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      Response response = hop(address, accept, from, asked);
      int status = response.status();
      if (!PASSING.contains(status) && !MOVED.contains(status)) {
        turn.answered();
      }
      if (status / 100 == 2 || (status == 416 && from > 0)) {
        return response;
      }
      response.discard();
      if (!MOVED.contains(status) || response.header("Location").isEmpty()) {
        throw failure(response);
      }
      address = redirected(address, response.header("Location"));
    }
    throw new Failure("it redirects more than " + MAX_REDIRECTS + " times");
  }

  private Response hop(Address address, String accept, long from, Set<Address> asked)
      throws IOException {
    Map<String, String> headers = credentials.headersFor(address);
    headers.putIfAbsent("Accept", accept);
    headers.putIfAbsent("Accept-Encoding", "identity");
    headers.putIfAbsent("User-Agent", "Wordprint");
    if (from > 0) {
      headers.put("Range", "bytes=" + from + "-");
    }
    List<Address> forms = credentials.formsOf(address);
    // A redirect may be there to take the query away.
    if (!asked.add(forms.get(0)) || forms.size() == 1) {
      return http.send(address, headers);
    }
    Response signed = http.send(forms.get(0), headers);
    if (!REFUSED.contains(signed.status())) {
      return signed;
    }
    signed.discard();
    Response plain = http.send(address, headers);
    if (!REFUSED.contains(plain.status())) {
      return plain;
    }
    plain.discard();
    return new Response(signed.status(), name -> "", InputStream.nullInputStream());
  }

  static Address redirected(Address from, String location) throws Failure {
    return from.resolve(Address.escapeBytes(location))
        .filter(to -> to.isSecure() || (to.scheme().equals("http") && !from.isSecure()))
        .orElseThrow(
            () ->
                new Failure(
                    "it redirects to "
                        + Address.shown(location)
                        + ", which is less secure or no web address"));
  }

  private static Failure failure(Response response) {
    String message = "the server answered " + response.status();
    String remedy = "; give a login in the address or in ~/.netrc, or a --header after this source";
    return switch (response.status()) {
      case 404, 410 -> new Failure.Absent();
      // S3 and its like say so of what they do not have.
      case 403 -> new Failure.Absent("it is not there or not open to you, as " + message);
      case 401 -> new Failure(message + ", and wants a login or another one" + remedy);
      case 400, 406, 415, 501 -> new Failure.Unsupported(message);
      default ->
          PASSING.contains(response.status())
              ? new Failure.Passing(message, response.retryAfter())
              : new Failure(message);
    };
  }
}
