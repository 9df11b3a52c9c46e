package dev.wordprint.manifest.http;

import java.io.IOException;
import java.io.InputStream;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.PasswordAuthentication;
import java.net.SocketTimeoutException;
import java.security.cert.CertificateParsingException;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLPeerUnverifiedException;
import javax.net.ssl.SSLSession;
import org.jspecify.annotations.Nullable;

/**
 * A request through Java's older client, for what the newer one cannot do: a host name with {@code
 * _}, a SOCKS proxy, and some chunked answers.
 */
final class UrlExchange {
  private static final Integer DNS_NAME = 2;

  private final Duration timeout;

  // A connection serves again only for the same authenticator and socket factory.
  private final Authenticator noLogin = new Authenticator() {};
  private final Map<SSLContext, NamingSockets> sockets = new ConcurrentHashMap<>();

  UrlExchange(Duration timeout) {
    this.timeout = timeout;
  }

  Response send(
      Address address, Map<String, String> headers, Proxies.Route route, @Nullable SSLContext tls)
      throws IOException, InterruptedException {
    HttpURLConnection connection =
        (HttpURLConnection) address.uri().toURL().openConnection(route.proxy());
    connection.setInstanceFollowRedirects(false);
    connection.setUseCaches(false);
    connection.setConnectTimeout((int) Math.max(1, timeout.toMillis()));
    connection.setReadTimeout(connection.getConnectTimeout());
    connection.setAuthenticator(route.login().isEmpty() ? noLogin : proxyLogin(route));
    headers.forEach(connection::setRequestProperty);
    AtomicBoolean isOtherHost = new AtomicBoolean();
    if (tls != null && connection instanceof HttpsURLConnection secure) {
      secure.setSSLSocketFactory(
          sockets.computeIfAbsent(tls, context -> new NamingSockets(context.getSocketFactory())));
      secure.setHostnameVerifier(
          (host, session) -> {
            isOtherHost.set(!isFor(address.host(), session));
            return !isOtherHost.get();
          });
    }
    int status;
    try {
      status = statusOf(connection);
    } catch (IOException e) {
      throw isOtherHost.get()
          ? new IOException("it is for another host", new CertificateParsingException())
          : e;
    }
    InputStream in = status < 400 ? connection.getInputStream() : connection.getErrorStream();
    Response head =
        new Response(
            status,
            name -> Objects.requireNonNullElse(connection.getHeaderField(name), ""),
            InputStream.nullInputStream());
    return in == null ? head : new Response(status, head.headers(), body(in, head.length()));
  }

  /** The client's own time-out is for each read, so a head that drips would never end. */
  private int statusOf(HttpURLConnection connection) throws IOException, InterruptedException {
    FutureTask<Integer> asking = new FutureTask<>(connection::getResponseCode);
    Thread thread = new Thread(asking, "words-connecting");
    thread.setDaemon(true);
    thread.start();
    try {
      return asking.get(timeout.toNanos(), TimeUnit.NANOSECONDS);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
    } catch (TimeoutException e) {
      throw new SocketTimeoutException();
    } finally {
      if (!asking.isDone()) {
        connection.disconnect();
      }
    }
  }

  private static Authenticator proxyLogin(Proxies.Route route) {
    String[] login =
        (Address.unescape(route.login()) + (route.login().contains(":") ? "" : ":")).split(":", 2);
    AtomicBoolean given = new AtomicBoolean();
    return new Authenticator() {
      @Override
      protected @Nullable PasswordAuthentication getPasswordAuthentication() {
        return getRequestorType() == RequestorType.PROXY && !given.getAndSet(true)
            ? new PasswordAuthentication(login[0], login[1].toCharArray())
            : null;
      }
    };
  }

  /** Java checks the chain, but matches no name with {@code _}. This is RFC 9525, section 6.3. */
  private static boolean isFor(String host, SSLSession session) {
    try {
      Collection<List<?>> names =
          ((X509Certificate) session.getPeerCertificates()[0]).getSubjectAlternativeNames();
      String wildcard = host.replaceFirst("^[^.]+(?=\\.[^.]+\\.[^.])", "*");
      return host.contains("_")
          && names != null
          && names.stream()
              .filter(name -> DNS_NAME.equals(name.get(0)))
              .map(name -> String.valueOf(name.get(1)))
              .anyMatch(name -> name.equalsIgnoreCase(host) || name.equalsIgnoreCase(wildcard));
    } catch (SSLPeerUnverifiedException | CertificateParsingException e) {
      return false;
    }
  }

  /** This client takes a cut for the end. */
  private Body body(InputStream in, long announced) {
    return new Body(timeout) {
      private long left = announced;

      @Override
      int read(byte[] into, int offset, int length, long nanos) throws IOException {
        int count;
        try {
          count = in.read(into, offset, length);
        } catch (SocketTimeoutException e) {
          return 0;
        } catch (IOException e) {
          throw cut();
        }
        if (Thread.currentThread().isInterrupted()) {
          throw Failure.interrupted();
        }
        if (count < 0 && left > 0) {
          throw cut();
        }
        left -= Math.max(0, count);
        return count;
      }

      @Override
      public void close() throws IOException {
        in.close();
      }
    };
  }
}
