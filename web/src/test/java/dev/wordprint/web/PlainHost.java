package dev.wordprint.web;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Serves the page over plain http on loopback. As a proxy, it passes nothing on. */
final class PlainHost implements AutoCloseable {
  /** A name for loopback that does not count as secure, so that it has no WebCrypto. */
  static final String NAME = "plain.test";

  private static final String PATH = "/words.html";

  final List<String> requests = new CopyOnWriteArrayList<>();
  private final HttpServer server;

  PlainHost() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::answer);
    server.start();
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      requests.add(exchange.getRequestURI().toString());
      if (exchange.getRequestURI().getPath().equals(PATH)) {
        exchange.getResponseHeaders().set("Content-Type", "text/html");
        exchange.sendResponseHeaders(200, 0);
        Files.copy(Browser.PAGE, exchange.getResponseBody());
      } else {
        exchange.sendResponseHeaders(404, -1);
      }
    }
  }

  InetSocketAddress socket() {
    return server.getAddress();
  }

  String page() {
    return "http://" + NAME + ":" + socket().getPort() + PATH;
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
