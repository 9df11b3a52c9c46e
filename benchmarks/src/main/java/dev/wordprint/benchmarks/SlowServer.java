package dev.wordprint.benchmarks;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Serves a folder on loopback, and waits before each answer. A request for a CAR gets the file with
 * {@code .car} added to its name, as from a gateway.
 */
final class SlowServer implements AutoCloseable {
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpServer http;

  SlowServer(Path folder, int millis) throws IOException {
    // Otherwise each answer would also wait for the client's delayed acknowledgement.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    http = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 64);
    http.setExecutor(threads);
    http.createContext(
        "/",
        exchange -> {
          try (exchange) {
            Thread.sleep(millis);
            answer(exchange, folder);
          } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
          }
        });
    http.start();
  }

  private static void answer(HttpExchange exchange, Path folder) throws IOException {
    boolean wantsCar = exchange.getRequestURI().toString().contains("format=car");
    Path file =
        folder.resolve(exchange.getRequestURI().getPath().substring(1) + (wantsCar ? ".car" : ""));
    if (!Files.isRegularFile(file)) {
      exchange.sendResponseHeaders(wantsCar ? 406 : 404, -1);
      return;
    }
    exchange.sendResponseHeaders(200, Files.size(file));
    try (InputStream in = Files.newInputStream(file)) {
      byte[] buffer = new byte[256 << 10];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        exchange.getResponseBody().write(buffer, 0, count);
      }
    }
  }

  String address() {
    return "http://127.0.0.1:" + http.getAddress().getPort();
  }

  @Override
  public void close() {
    http.stop(0);
    threads.shutdownNow();
  }
}
