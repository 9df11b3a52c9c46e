package dev.wordprint.manifest;

import com.sun.net.httpserver.HttpExchange;
import dev.wordprint.Cid;
import dev.wordprint.car.CarReader;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;

/**
 * A gateway with the raw blocks of a CAR and a web server over a folder, which can be made to
 * misbehave.
 */
final class Server extends Site {
  /** Answers in place of the server, given what that would have sent. */
  interface Fault {
    void answer(HttpExchange exchange, byte[] right) throws IOException, InterruptedException;
  }

  static final Fault NONE = Server::send;

  volatile Fault fault = NONE;
  volatile Predicate<byte[]> affected = content -> true;

  /** Answers a request for a CAR, given the root's block. */
  volatile Fault cars = (exchange, root) -> send(exchange, 406);

  volatile int absent = 404;

  Server(Path car, Path folder) throws IOException {
    super(exchange -> {});
    handler =
        exchange -> {
          byte[] right = content(exchange.getRequestURI().getPath(), car, folder);
          if (right == null) {
            send(exchange, absent);
          } else if (exchange.getRequestURI().toString().contains("format=car")) {
            cars.answer(exchange, right);
          } else {
            (affected.test(right) ? fault : NONE).answer(exchange, right);
          }
        };
  }

  private static byte[] content(String path, Path car, Path folder) throws IOException {
    if (!path.startsWith("/ipfs/")) {
      Path file = folder.resolve(path.substring(1));
      return Files.isRegularFile(file) ? Files.readAllBytes(file) : null;
    }
    try (FileChannel file = FileChannel.open(car)) {
      var block = new CarReader(file).block(Cid.parse(path.substring("/ipfs/".length())));
      return block == null ? null : block.array();
    }
  }

  static void send(HttpExchange exchange, byte[] content) throws IOException {
    send(exchange, 200, content);
  }
}
