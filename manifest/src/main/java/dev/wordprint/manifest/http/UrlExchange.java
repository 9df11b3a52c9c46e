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
import java.util.concurrent.atomic.AtomicBoolean;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLPeerUnverifiedException;
import javax.net.ssl.SSLSession;
import org.jspecify.annotations.Nullable;

/**
 * A request through Java's older client, for what the newer one refuses: a host name with {@code
 * _}, and a SOCKS proxy.
 */
record UrlExchange(Duration timeout, Proxies.Route route, @Nullable SSLContext tls) {
  private static final Integer DNS_NAME = 2;

  Response send(Address address, Map<String, String> headers) throws IOException {
    HttpURLConnection connection =
        (HttpURLConnection) address.uri().toURL().openConnection(route.proxy());
    connection.setInstanceFollowRedirects(false);
    connection.setUseCaches(false);
    connection.setConnectTimeout((int) Math.max(1, timeout.toMillis()));
    connection.setReadTimeout(connection.getConnectTimeout());
    connection.setAuthenticator(proxyLogin());
    headers.forEach(connection::setRequestProperty);
    AtomicBoolean isOtherHost = new AtomicBoolean();
    if (tls != null && connection instanceof HttpsURLConnection secure) {
      secure.setSSLSocketFactory(new NamingSockets(tls.getSocketFactory()));
      secure.setHostnameVerifier(
          (host, session) -> {
            isOtherHost.set(!isFor(address.host(), session));
            return !isOtherHost.get();
          });
    }
    int status;
    try {
      status = connection.getResponseCode();
    } catch (IOException e) {
      throw isOtherHost.get()
          ? new IOException("it is for another host", new CertificateParsingException())
          : e;
    }
    InputStream in = status < 400 ? connection.getInputStream() : connection.getErrorStream();
    return new Response(
        status,
        name -> Objects.requireNonNullElse(connection.getHeaderField(name), ""),
        in == null ? InputStream.nullInputStream() : body(in, connection.getContentLengthLong()));
  }

  private Authenticator proxyLogin() {
    String[] login =
        (Address.unescape(route.login()) + (route.login().contains(":") ? "" : ":")).split(":", 2);
    AtomicBoolean given = new AtomicBoolean(route.login().isEmpty());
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
