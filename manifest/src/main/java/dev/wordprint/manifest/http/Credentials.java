package dev.wordprint.manifest.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What was given for one source. It goes to that source's origin, and to no other. */
record Credentials(Address source, List<RequestHeader> headers, Netrc netrc) {
  /** Returns the headers for a request, wherever a redirect has led. */
  Map<String, String> headersFor(Address to) {
    Map<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    if (to.hasOriginOf(source)) {
      headers.forEach(header -> all.merge(header.name(), header.value(), (a, b) -> a + ", " + b));
    }
    login(to).ifPresent(login -> all.putIfAbsent("Authorization", basic(login)));
    return all;
  }

  /**
   * Returns the addresses to try for one: with the source's query, which may be a signature for the
   * whole folder, and then as it is, since the signature may be for the source alone.
   */
  List<Address> formsOf(Address to) {
    List<String> own = to.query().isEmpty() ? List.of() : List.of(to.query().split("&", -1));
    List<String> keys = own.stream().map(Credentials::key).toList();
    List<String> all = new ArrayList<>(own);
    if (to.hasOriginOf(source) && !source.query().isEmpty()) {
      Stream.of(source.query().split("&", -1))
          .filter(pair -> !keys.contains(key(pair)))
          .forEach(all::add);
    }
    return all.equals(own) ? List.of(to) : List.of(to.with(to.path(), String.join("&", all)), to);
  }

  private static String key(String pair) {
    return pair.split("=", -1)[0];
  }

  /** Returns {@code USER:PASSWORD} as its bytes. */
  private Optional<String> login(Address to) {
    boolean isOwn = to.hasOriginOf(source);
    String given = Address.unescape(to.login().isEmpty() && isOwn ? source.login() : to.login());
    if (given.contains(":")) {
      return Optional.of(given);
    }
    // An entry for a host is not meant for whatever else listens there.
    boolean isListed =
        isOwn || !to.host().equals(source.host()) || (to.isSecure() && !source.isSecure());
    String user = new String(given.getBytes(ISO_8859_1), UTF_8);
    return (isListed ? netrc.login(to.host(), user) : Optional.<String>empty())
        .or(() -> isOwn ? netrc.login(Netrc.DEFAULT, user) : Optional.empty())
        .map(login -> new String(login.getBytes(UTF_8), ISO_8859_1))
        .or(() -> Optional.of(given).filter(token -> !token.isEmpty()));
  }

  /** A user without a password has an empty one, as with curl. */
  static String basic(String login) {
    return "Basic "
        + Base64.getEncoder()
            .encodeToString((login.contains(":") ? login : login + ":").getBytes(ISO_8859_1));
  }
}
