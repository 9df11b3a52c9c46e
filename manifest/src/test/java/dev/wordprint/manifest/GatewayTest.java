package dev.wordprint.manifest;

import static dev.wordprint.manifest.Folders.files;
import static dev.wordprint.manifest.Folders.noise;
import static dev.wordprint.manifest.Folders.put;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.UnixFs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A directory with repeated blocks, from gateways with and without CARs. */
class GatewayTest {
  private static final UnixFs UNIXFS = UnixFs.of(Profile.UNIXFS_V0_2015);
  private static final String CAR = "application/vnd.ipld.car; version=1";

  @TempDir Path directory;
  private final List<String> warnings = new CopyOnWriteArrayList<>();
  private Cid root;
  private byte[] car;
  private Server server;

  @BeforeEach
  void publish() throws IOException {
    Path tree = directory.resolve("tree");
    for (int i = 0; i < 20; i++) {
      put(tree.resolve("folder-" + i % 4 + "/file-" + i), noise(i / 2));
    }
    put(tree.resolve("large"), noise(1_500_000));
    put(tree.resolve("large too"), Arrays.copyOf(noise(1_500_000), 1_400_000));
    put(tree.resolve("zeros"), new byte[2_000_000]);
    root = UNIXFS.writeCar(tree, directory.resolve("tree.car"));
    car = Files.readAllBytes(directory.resolve("tree.car"));
    server = new Server(directory.resolve("tree.car"), directory);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  private Path fetch(String source) throws IOException {
    return Fetcher.from(List.of(source))
        .withListener(warnings::add)
        .fetch(root, directory.resolve("out"))
        .path();
  }

  private void assertFetches() throws IOException {
    assertThat(UNIXFS.withHiddenEntries().cid(fetch(server.address()))).isEqualTo(root);
    assertThat(server.targets()).doesNotHaveDuplicates();
  }

  @Test
  void asksForNoBlockTwiceAndForACarOnlyOnce() throws IOException {
    assertFetches();
    assertThat(server.targets()).filteredOn(target -> target.contains("format=car")).hasSize(1);
    assertThat(warnings).isEmpty();
  }

  @Test
  void takesAllFromOneCarInWhateverOrder() throws IOException {
    server.cars = (exchange, block) -> Site.send(exchange, 200, car, "Content-Type", CAR);
    assertFetches();
    assertThat(server.targets())
        .containsExactly(
            "/ipfs/" + root + "?format=raw", "/ipfs/" + root + "?format=car&dag-scope=all");
  }

  @ParameterizedTest
  @ValueSource(ints = {200, 406})
  void readsAGatewayThatHasOnlyCars(int status) throws IOException {
    server.cars =
        (exchange, block) ->
            Site.send(
                exchange,
                server.requests.size() == 2 ? 503 : 200,
                car,
                "Content-Type",
                CAR,
                "Retry-After",
                "0");
    server.fault = (exchange, block) -> Site.send(exchange, status, car, "Content-Type", CAR);
    assertThat(UNIXFS.cid(fetch(server.address()))).isEqualTo(root);
    assertThat(server.targets()).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"was cut", "another hash", "larger than", "answered 500"})
  void asksForSingleBlocksOnceACarFails(String fault) throws IOException {
    server.cars =
        (exchange, block) -> {
          byte[] body = car.clone();
          body[body.length / 2] ^= fault.equals("another hash") ? 1 : 0;
          exchange.sendResponseHeaders(
              fault.equals("answered 500") ? 500 : 200, fault.equals("was cut") ? body.length : 0);
          if (fault.equals("larger than")) {
            exchange.getResponseBody().write(body, 0, body[0] + 1);
            Dags junk = new Dags();
            junk.raw(new byte[1 << 20]);
            byte[] other = junk.car(0);
            while (true) {
              exchange.getResponseBody().write(other, other[0] + 1, other.length - other[0] - 1);
            }
          }
          exchange.getResponseBody().write(body, 0, body.length - 500_000);
        };
    assertFetches();
    assertThat(warnings).singleElement().asString().contains(fault, "single blocks");
  }

  @Test
  void aWrongBlockInACarAndByItselfIsAMismatch() throws IOException {
    car[car.length / 2] ^= 1;
    put(directory.resolve("tree.car"), car);
    server.cars = (exchange, block) -> Site.send(exchange, 200, car, "Content-Type", CAR);
    assertThatThrownBy(() -> fetch(server.address())).isInstanceOf(MismatchException.class);
    assertThat(files(directory.resolve("out"))).doesNotContain(root + "/large");
  }

  @Test
  void aSecondRunAsksOnlyForWhatIsMissing() throws IOException {
    server.cars = (exchange, block) -> Site.send(exchange, 200, car, "Content-Type", CAR);
    Files.delete(fetch(server.address()).resolve("folder-1/file-5"));
    server.requests.clear();
    assertFetches();
    assertThat(server.targets()).hasSize(6).allMatch(target -> target.endsWith("format=raw"));
  }

  @Test
  void followsKubosRedirectToANameUnderLocalhost() throws IOException {
    Site.Handler paths = server.handler;
    try (Site blocks = new Site(paths)) {
      server.handler =
          exchange -> {
            String host = exchange.getRequestHeaders().getFirst("Host");
            String cid =
                host.contains(".ipfs.")
                    ? host.split("\\.", -1)[0]
                    : Cid.parse(exchange.getRequestURI().getPath()).toVersion1().toString();
            String to =
                host.contains(".ipfs.")
                    ? blocks.address() + "/ipfs/" + cid
                    : "http://" + cid + ".ipfs." + host + "/";
            Site.send(exchange, 301, "Location", to + "?" + exchange.getRequestURI().getQuery());
          };
      assertThat(UNIXFS.cid(fetch("http://localhost:" + server.port() + "/ipfs/" + root)))
          .isEqualTo(root);
    }
  }
}
