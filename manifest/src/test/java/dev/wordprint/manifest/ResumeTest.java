package dev.wordprint.manifest;

import static dev.wordprint.manifest.Folders.noise;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Downloads that are cut, within a run and between two. */
@Execution(ExecutionMode.CONCURRENT)
class ResumeTest {
  private static final int MIB = 1 << 20;
  private static final byte[] CONTENT = noise(3 * MIB + 200_000);

  private Published release;
  private Server server;

  @BeforeEach
  void publish(@TempDir Path directory) throws IOException {
    release = new Published(directory, Map.of("lib/app.bin", CONTENT));
    server = release.server;
    server.affected = content -> content.length > 100_000;
  }

  @AfterEach
  void stop() {
    release.close();
  }

  private List<Integer> starts() {
    return server.requests.stream().map(Site::rangeStart).filter(start -> start > 0).toList();
  }

  /** Has a first run end after some 2 MiB, and returns what it has left. */
  private Path cutFirstRun(String kind) throws IOException {
    AtomicBoolean isDown = new AtomicBoolean();
    server.fault =
        (exchange, right) -> {
          if (kind.equals("gateway")
              ? right[0] == CONTENT[2 * MIB] && right[1] == CONTENT[2 * MIB + 1]
              : isDown.getAndSet(true)) {
            Site.send(exchange, 503, "Retry-After", "0");
          } else {
            Site.sendPart(exchange, right, 2 * MIB);
          }
        };
    assertThatThrownBy(() -> release.fetch(release.from(kind)))
        .hasMessageContaining("run it again");
    server.requests.clear();
    server.fault = (exchange, right) -> Site.sendPart(exchange, right, Integer.MAX_VALUE);
    assertThat(release.partials()).hasSize(1);
    return release.partials().get(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"web", "remote car", "gateway"})
  void goesOnForAsLongAsItGainsGround(String kind) throws IOException {
    server.fault = (exchange, right) -> Site.sendPart(exchange, right, 300_000);
    release.assertFetches(release.from(kind).withMaxBytes(CONTENT.length + 2_000));
    assertThat(starts()).hasSizeGreaterThan(8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"web", "remote car"})
  void theNextRunAsksOnlyForTheRest(String kind) throws IOException {
    int size = (int) Files.size(cutFirstRun(kind));
    release.assertFetches(release.from(kind));
    assertThat(starts()).containsExactly(size);
  }

  @ParameterizedTest
  @ValueSource(strings = {"web", "gateway"})
  void aGatewayIsNotAskedForTheLeavesThatAreThere(String first) throws IOException {
    Path partial = cutFirstRun(first);
    assertThat(partial).hasParent(release.out.resolve("lib"));
    long leaves = 4 - Files.size(partial) / MIB;
    // A request of the run that was cut may still be on its way.
    release.assertFetches(release.from("gateway").withHeader("X-Run: second"));
    assertThat(server.requests)
        .filteredOn(request -> request.getRequestHeaders().containsKey("X-Run"))
        .hasSize(2 + (int) leaves);
  }

  @ParameterizedTest
  @ValueSource(strings = {"web", "remote car", "gateway"})
  void aDamagedPartIsNoFaultOfTheSource(String kind) throws IOException {
    Path partial = cutFirstRun(kind);
    byte[] bytes = Files.readAllBytes(partial);
    bytes[500_000] ^= 1;
    Files.write(partial, bytes);
    release.assertFetches(release.from(kind));
  }

  @ParameterizedTest
  @ValueSource(strings = {"web", "folder", "car"})
  void aPartThatIsTooLongIsNotKept(String kind) throws IOException {
    Files.write(cutFirstRun("web"), Arrays.copyOf(CONTENT, CONTENT.length + 9));
    release.assertFetches(release.from(kind));
  }

  @Test
  void aPartOutlastsASourceThatLacksTheFileButNotTheEndOfTheFetch() throws IOException {
    Path partial = cutFirstRun("web");
    server.fault = (exchange, right) -> Site.send(exchange, 403);
    assertThatThrownBy(() -> release.fetch(release.from("web"))).hasMessageContaining("403");
    assertThat(partial).isNotEmptyFile();
    Files.write(release.out.resolve("lib/app.bin"), CONTENT);
    release.assertFetches(release.from("web"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ignores",
        "starts earlier",
        "starts later",
        "is short",
        "refuses",
        "has no head",
        "403",
        "501",
        "200"
      })
  void copesWithWhatAServerMakesOfARange(String habit) throws IOException {
    cutFirstRun("web");
    server.fault =
        (exchange, right) -> {
          int asked = Site.rangeStart(exchange);
          int from = asked + Map.of("starts earlier", -9, "starts later", 9).getOrDefault(habit, 0);
          int to = habit.equals("is short") ? Math.min(from + 400_000, right.length) : right.length;
          if (asked == 0 || habit.equals("ignores")) {
            Server.send(exchange, right);
          } else {
            Site.send(
                exchange,
                habit.matches("\\d+")
                    ? Integer.parseInt(habit)
                    : habit.equals("refuses") ? 416 : 206,
                Arrays.copyOfRange(right, from, to),
                habit.matches("refuses|has no head") ? "X-None" : "Content-Range",
                "bytes " + from + "-" + (to - 1) + "/" + right.length);
          }
        };
    release.assertFetches(release.from("web"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"web", "remote car"})
  void retriesCountTowardTheLimit(String kind) {
    server.fault =
        (exchange, right) -> {
          exchange.sendResponseHeaders(200, right.length);
          exchange.getResponseBody().write(right, 0, 2 * MIB);
        };
    assertThatThrownBy(() -> release.fetch(release.from(kind).withMaxBytes(4 * MIB)))
        .hasMessageContaining("--max-bytes");
    assertThat(server.targets()).filteredOn(target -> !target.endsWith(".words")).hasSize(2);
  }

  @Test
  void aGatewayThatLacksABlockCostsNotTheBlocksBeforeIt() throws IOException {
    server.affected = content -> content.length == 200_000;
    server.fault = (exchange, right) -> Site.send(exchange, 404);
    assertThatThrownBy(() -> release.fetch(release.from("gateway")))
        .hasMessageContaining("it is not there");
    assertThat(release.partials().get(0)).hasSize(3 * MIB);
  }

  @ParameterizedTest
  @ValueSource(strings = {"web", "remote car"})
  void aBodyOfUnknownLengthThatEndsEarlyWasCut(String kind) throws IOException {
    server.fault =
        (exchange, right) -> {
          if (Site.rangeStart(exchange) > 0) {
            Site.sendPart(exchange, right, Integer.MAX_VALUE);
          } else {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(right, 0, 2 * MIB);
          }
        };
    release.assertFetches(release.from(kind));
    assertThat(starts()).containsExactly(2 * MIB);
  }

  @Test
  void anInterruptEndsTheFetchAndKeepsThePart() throws IOException {
    server.fault =
        (exchange, right) -> {
          Site.sendPart(exchange, right, MIB);
          Thread.sleep(Long.MAX_VALUE);
        };
    Thread caller = Thread.currentThread();
    Fetcher fetcher = once(MIB / 2, caller::interrupt);
    assertThatThrownBy(() -> release.fetch(fetcher)).isInstanceOf(InterruptedIOException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(release.partials())
        .singleElement()
        .satisfies(part -> assertThat(part).isNotEmptyFile());
  }

  /** Returns a fetcher that does something once, when so many bytes have come. */
  private Fetcher once(long bytes, Runnable action) throws IOException {
    AtomicLong received = new AtomicLong();
    return release
        .from("web")
        .withListener(
            new Fetcher.Listener() {
              @Override
              public void warning(String message) {}

              @Override
              public void received(long more) {
                long before = received.getAndAdd(more);
                if (before < bytes && before + more >= bytes) {
                  action.run();
                }
              }
            });
  }

  @Test
  void aSecondFetchDoesNotTouchThePartThatTheFirstIsWriting() throws Exception {
    CountDownLatch begun = new CountDownLatch(1);
    CountDownLatch overtaken = new CountDownLatch(1);
    server.fault =
        (exchange, right) -> {
          exchange.sendResponseHeaders(200, right.length);
          exchange.getResponseBody().write(right, 0, MIB);
          overtaken.await();
          exchange.getResponseBody().write(right, MIB, right.length - MIB);
        };
    Fetcher slow = once(MIB / 2, begun::countDown);
    FutureTask<Fetched> first = new FutureTask<>(() -> release.fetch(slow));
    new Thread(first).start();
    begun.await();
    List<Path> partials = release.partials();
    release.fetch(release.from("car"));
    assertThat(release.partials()).hasSize(1).isEqualTo(partials);
    overtaken.countDown();
    assertThat(first.get()).hasToString("1 file fetched and checked, 1 there already and right");
    release.assertFetches(release.from("car"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"web", "remote car", "gateway"})
  void progressEndsAtItsTotalAndTellsWhatWasThere(String kind) throws IOException {
    long left = Files.size(cutFirstRun(kind));
    AtomicLong total = new AtomicLong();
    AtomicLong done = new AtomicLong();
    AtomicLong most = new AtomicLong();
    release.assertFetches(
        release
            .from(kind)
            .withListener(
                new Fetcher.Listener() {
                  @Override
                  public void warning(String message) {}

                  @Override
                  public void expecting(long bytes) {
                    total.set(bytes);
                  }

                  @Override
                  public void received(long bytes) {
                    done.addAndGet(bytes);
                  }

                  @Override
                  public void present(long bytes) {
                    done.addAndGet(bytes);
                    most.accumulateAndGet(bytes, Math::max);
                  }
                }));
    assertThat(done)
        .hasValue(total.get())
        .hasValue(CONTENT.length + Files.size(release.out.resolve("manifest.words")));
    assertThat(most).hasValue(left);
  }
}
