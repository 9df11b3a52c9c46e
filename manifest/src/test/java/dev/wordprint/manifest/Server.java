package dev.wordprint.manifest;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.wordprint.Cid;
import dev.wordprint.car.CarReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Predicate;

/**
 * A gateway over a CAR and a web server over a folder, on loopback, which can be made to misbehave.
 */
final class Server implements AutoCloseable {
  /** Answers in place of the server, given what that would have sent. */
  interface Fault {
    void answer(HttpExchange exchange, byte[] right) throws IOException, InterruptedException;
  }

  static final Fault NONE = Server::send;

  final List<String> requests = new CopyOnWriteArrayList<>();
  volatile Fault fault = NONE;
  volatile Predicate<byte[]> affected = content -> true;

  private final HttpServer http =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
  private final ExecutorService threads = Executors.newCachedThreadPool();

  Server(Path car, Path folder) throws IOException {
    http.setExecutor(threads);
    http.createContext(
        "/",
        exchange -> {
          try (exchange) {
            requests.add(exchange.getRequestURI().toString());
            byte[] right = content(exchange.getRequestURI().getPath(), car, folder);
            if (right == null) {
              exchange.sendResponseHeaders(404, -1);
            } else {
              (affected.test(right) ? fault : NONE).answer(exchange, right);
            }
          } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
          }
        });
    http.start();
  }

  private static byte[] content(String path, Path car, Path folder) throws IOException {
    if (!path.startsWith("/ipfs/")) {
      Path file = folder.resolve(path.substring(1));
      return Files.isRegularFile(file) ? Files.readAllBytes(file) : null;
    }
    try (CarReader reader = new CarReader(car)) {
      ByteBuffer block = reader.block(Cid.parse(path.substring("/ipfs/".length())));
      return block == null ? null : block.array();
    }
  }

  static void send(HttpExchange exchange, byte[] content) throws IOException {
    exchange.sendResponseHeaders(200, content.length == 0 ? -1 : content.length);
    exchange.getResponseBody().write(content);
  }

  String address() {
    return "http://127.0.0.1:" + http.getAddress().getPort();
  }

  @Override
  public void close() {
    threads.shutdownNow();
    http.stop(0);
  }
}
