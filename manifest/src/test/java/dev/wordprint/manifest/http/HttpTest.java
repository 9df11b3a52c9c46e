package dev.wordprint.manifest.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HttpTest {
  private static final URI SECURE = URI.create("https://example.org/a/b");

  @Test
  void neverLeavesHttps() throws IOException {
    assertThat(Http.redirected(SECURE, "../c")).hasToString("https://example.org/c");
    assertThat(Http.redirected(URI.create("http://example.org/"), SECURE.toString()))
        .isEqualTo(SECURE);
    for (String location :
        List.of("http://example.org/", "HTTP://example.org/", "file:///etc/passwd", "no address")) {
      assertThatThrownBy(() -> Http.redirected(SECURE, location))
          .hasMessageContaining("less secure");
    }
  }

  @Test
  void choosesProxiesAsCurlDoes() {
    assertThat(new Proxies(Map.of("HTTPS_PROXY", "p:1", "all_proxy", "q:2")).of(SECURE))
        .hasToString("http://p:1");
    assertThat(new Proxies(Map.of("http_proxy", "p:1", "ALL_PROXY", "http://q:2")).of(SECURE))
        .hasToString("http://q:2");
    assertThat(new Proxies(Map.of("https_proxy", "p:1", "no_proxy", "ample.org")).of(SECURE))
        .isNotNull();
    for (String exempt : List.of("*", "x, .org", "example.org")) {
      assertThat(new Proxies(Map.of("https_proxy", "p:1", "no_proxy", exempt)).of(SECURE)).isNull();
    }
    assertThatThrownBy(() -> new Proxies(Map.of("all_proxy", "socks5://p:1")).of(SECURE))
        .hasMessageContaining("all_proxy");
  }

  @Test
  void followsRedirectsThroughAProxyAndShowsNoPassword() throws IOException {
    HttpServer proxy =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    proxy.createContext(
        "/",
        exchange -> {
          byte[] seen =
              (exchange.getRequestURI()
                      + " "
                      + exchange.getRequestHeaders().get("Proxy-Authorization")
                      + exchange.getRequestHeaders().get("Authorization"))
                  .getBytes(UTF_8);
          exchange.getResponseHeaders().add("Location", "http://127.0.0.1:2/new");
          exchange.sendResponseHeaders(
              exchange.getRequestURI().getPath().equals("/old") ? 302 : 200, seen.length);
          exchange.getResponseBody().write(seen);
          exchange.close();
        });
    proxy.start();
    try {
      Http http =
          new Http(
              Duration.ofSeconds(30),
              Map.of("http_proxy", "a:b@127.0.0.1:" + proxy.getAddress().getPort()),
              warning -> {});
      String address = "http://me:secret@127.0.0.1:1/old?token=secret";
      assertThat(
              http.get(URI.create(address), "*/*", body -> new String(body.readAllBytes(), UTF_8)))
          .contains("http://127.0.0.1:2/new [Basic YTpi]null");
      assertThat(Http.shown(address)).isEqualTo("http://127.0.0.1:1/old");
    } finally {
      proxy.stop(0);
    }
  }
}
