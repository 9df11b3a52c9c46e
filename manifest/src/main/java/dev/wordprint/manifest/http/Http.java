package dev.wordprint.manifest.http;

import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.Proxy;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.net.http.HttpTimeoutException;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/** The network of one fetch: its proxies, its authorities and its connections. Thread-safe. */
public final class Http implements AutoCloseable {
  /** The most requests that one source gets at once. */
  public static final int AT_ONCE = 16;

  private final Duration timeout;
  private final Map<String, String> environment;
  private final List<Certificate> authorities;
  private final Consumer<String> warnings;
  private final Proxies proxies;
  private final Clients clients;
  private final UrlExchange older;
  private @Nullable Netrc netrc;
  private @Nullable SSLContext trust;

  public Http(
      Duration timeout,
      Map<String, String> environment,
      List<Certificate> authorities,
      Consumer<String> warnings) {
    this.timeout = timeout;
    this.environment = environment;
    this.authorities = authorities;
    this.warnings = warnings;
    proxies = new Proxies(environment);
    clients = new Clients(timeout, proxies);
    older = new UrlExchange(timeout);
  }

  /** Returns a source, which messages call by the given name. */
  public synchronized Server server(Address address, String name, List<RequestHeader> headers) {
    netrc = netrc == null ? Netrc.of(environment, warnings) : netrc;
    return new Server(this, new Credentials(address, headers, netrc), name, warnings);
  }

  /** Makes one request, and follows no redirect. */
  Response send(Address address, Map<String, String> headers) throws IOException {
    Proxies.Route route = proxies.of(address);
    SSLContext tls = address.isSecure() ? trust() : null;
    Response response = null;
    try {
      if (clients.suit(address) && route.proxy().type() != Proxy.Type.SOCKS) {
        Map<String, String> all = new TreeMap<>(headers);
        if (!route.login().isEmpty()) {
          all.put("Proxy-Authorization", Credentials.basic(Address.unescape(route.login())));
        }
        response = clients.send(address, all, tls);
      }
      response = response != null ? response : older.send(address, headers, route, tls);
    } catch (InterruptedException e) {
      throw Failure.interrupted();
    } catch (IOException | IllegalArgumentException e) {
      throw failure(e, route);
    }
    if (response.status() == 407) {
      response.close();
      throw refusal(route, "407");
    }
    return response;
  }

  @Override
  public void close() {
    clients.close();
  }

  private synchronized SSLContext trust() throws Failure {
    if (trust == null) {
      trust = Trust.context(authorities, environment.getOrDefault("SSL_CERT_FILE", ""));
    }
    return trust;
  }

  private Failure failure(Exception e, Proxies.Route route) {
    String text = String.valueOf(e.getMessage());
    // Java tells in no other way what a proxy has answered to CONNECT.
    Matcher tunnel = Pattern.compile("(?i)tunnel.*\\b([345]\\d\\d)\\b").matcher(text);
    if (tunnel.find()) {
      return refusal(route, tunnel.group(1));
    }
    if (has(e, HttpTimeoutException.class) || has(e, SocketTimeoutException.class)) {
      return new Failure.Passing("there was no answer within " + Failure.shown(timeout));
    }
    if (has(e, CertificateException.class)) {
      return new Failure(
          "its certificate is not trusted ("
              + Printable.escape(text.replaceFirst("(?s).*Exception: ", ""))
              + "); check the address, or name its authority with --cacert");
    }
    if (e instanceof SSLException && !text.matches("(?s).*(terminated|reset|closed).*")) {
      return new Failure("TLS failed: " + Printable.escape(text));
    }
    if (e instanceof ConnectException
        || e instanceof UnknownHostException
        || e instanceof NoRouteToHostException) {
      return new Failure.Passing(
          (route.name().isEmpty() ? "the host" : route.name()) + " cannot be reached");
    }
    // What Java quotes of an answer may repeat the request, with its secrets.
    return new Failure.Passing(
        "the connection"
            + (route.name().isEmpty() ? "" : " through " + route.name())
            + " failed: "
            + Printable.shorten(text.split(": \"", -1)[0]));
  }

  private static boolean has(Throwable e, Class<? extends Exception> kind) {
    return Stream.iterate(e, cause -> cause != null, Throwable::getCause)
        .limit(16)
        .anyMatch(kind::isInstance);
  }

  private static Failure refusal(Proxies.Route route, String status) {
    String message = (route.name().isEmpty() ? "a proxy" : route.name()) + " answered " + status;
    if (status.matches("50[0234]")) {
      return new Failure.Passing(message, null);
    }
    return new Failure(
        status.equals("407")
            ? message
                + ", and wants a login or another one; give it as http://USER:PASSWORD@HOST:PORT"
            : message);
  }
}
