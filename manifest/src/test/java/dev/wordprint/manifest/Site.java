package dev.wordprint.manifest;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A web server on loopback that answers as a test says. */
public class Site implements AutoCloseable {
  /** Answers one request. */
  public interface Handler {
    void answer(HttpExchange exchange) throws IOException, InterruptedException;
  }

  public final List<HttpExchange> requests = new CopyOnWriteArrayList<>();
  volatile Handler handler;

  private final HttpServer http;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  static {
    System.setProperty("sun.net.httpserver.nodelay", "true");
  }

  public Site(Handler first) throws IOException {
    handler = first;
    http = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 64);
    http.setExecutor(threads);
    http.createContext(
        "/",
        exchange -> {
          try (exchange) {
            requests.add(exchange);
            handler.answer(exchange);
          } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
          }
        });
    http.start();
  }

  /** Takes the headers as names and values in turn. */
  public static void send(HttpExchange exchange, int status, byte[] body, String... headers)
      throws IOException {
    for (int i = 0; i < headers.length; i += 2) {
      exchange.getResponseHeaders().add(headers[i], headers[i + 1]);
    }
    exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
    exchange.getResponseBody().write(body);
  }

  public static void send(HttpExchange exchange, int status, String... headers) throws IOException {
    send(exchange, status, new byte[0], headers);
  }

  /** Answers as a server that knows Range, and hangs up after so many bytes. */
  static void sendPart(HttpExchange exchange, byte[] whole, int most) throws IOException {
    int from = rangeStart(exchange);
    if (from > 0 && from >= whole.length) {
      send(exchange, 416, "Content-Range", "bytes */" + whole.length);
      return;
    }
    exchange
        .getResponseHeaders()
        .add("Content-Range", "bytes " + from + "-" + (whole.length - 1) + "/" + whole.length);
    exchange.sendResponseHeaders(from > 0 ? 206 : 200, whole.length - from);
    exchange
        .getResponseBody()
        .write(Arrays.copyOfRange(whole, from, (int) Math.min(whole.length, (long) from + most)));
    exchange.getResponseBody().flush();
  }

  static int rangeStart(HttpExchange exchange) {
    String range = exchange.getRequestHeaders().getFirst("Range");
    return range == null ? 0 : Integer.parseInt(range.replaceAll("\\D", ""));
  }

  public int port() {
    return http.getAddress().getPort();
  }

  public String address() {
    return "http://127.0.0.1:" + port();
  }

  /** Returns the paths and queries that were asked for. */
  public List<String> targets() {
    return requests.stream().map(request -> request.getRequestURI().toString()).toList();
  }

  @Override
  public void close() {
    threads.shutdownNow();
    http.stop(0);
  }
}
