package dev.wordprint.manifest;

import static dev.wordprint.manifest.Folders.noise;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What servers do that is not wrong, and how many requests they get. */
class ServerHabitsTest {
  @TempDir Path directory;

  private static byte[] compressed(String coding, byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        coding.equals("deflate") ? new DeflaterOutputStream(bytes) : new GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @CsvSource({
    "web, gzip",
    "web, deflate",
    "remote car, x-gzip",
    "gateway, gzip",
    "web, only gzip",
    "gateway, only gzip",
    "web, only aws-chunked",
    "remote car, only UTF-8"
  })
  void acceptsCompressionThatWasNotAskedFor(String kind, String coding) throws IOException {
    Map<String, byte[]> files =
        Map.of(
            "a.gz",
            compressed("gzip", noise(9)),
            "noise",
            noise(200_000),
            "zeros",
            new byte[90_000],
            "empty",
            new byte[0]);
    try (Published release = new Published(directory, files)) {
      release.server.fault =
          (exchange, right) ->
              Site.send(
                  exchange,
                  203,
                  coding.startsWith("only ") ? right : compressed(coding, right),
                  "Content-Encoding",
                  coding.replace("only ", ""));
      release.assertFetches(release.from(kind));
    }
  }

  @ParameterizedTest
  @CsvSource({"9000, has other content", "9000000, has more than 9000 bytes"})
  void compressionHidesNoOtherContent(int size, String message) throws IOException {
    try (Published release = new Published(directory, Map.of("app", noise(9000)))) {
      release.server.affected = content -> content.length == 9000;
      release.server.fault =
          (exchange, right) ->
              Site.send(
                  exchange, 200, compressed("gzip", new byte[size]), "Content-Encoding", "gzip");
      assertThatThrownBy(() -> release.fetch(release.from("web")))
          .isInstanceOf(MismatchException.class)
          .hasMessageContaining(message);
      assertThat(Folders.files(release.out)).containsExactly("manifest.words");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "My App 1.0~rc1.zip, My.App.1.0.rc1.zip", "docs/app (x86).tar, app.x86.tar", "a+b.jar, a.b.jar",
    "a+b c.jar, a+b.c.jar", ".env, default.env", "my app.zip, my_app.zip"
  })
  void findsAnAssetThatAReleasePageHasRenamed(String listed, String asset) throws IOException {
    try (Published release = new Published(directory, Map.of(listed, noise(50)))) {
      Files.move(release.folder.resolve(listed), release.folder.resolve(asset));
      release.server.absent = 403;
      release.assertFetches(release.from("web"));
      assertThat(release.warnings).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {200, 403, 404})
  void saysThatAFoldersAddressWasTakenForAGateway(int status) throws IOException {
    try (Published release = new Published(directory, Published.many(1));
        Site pages =
            new Site(
                exchange -> Site.send(exchange, status, noise(99), "Content-Type", "text/html"))) {
      assertThatThrownBy(() -> release.fetch(release.from(pages.address() + "/downloads/")))
          .isNotInstanceOf(MismatchException.class)
          .hasMessageContainingAll("taken for an IPFS gateway", "ends in .words");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"web", "gateway"})
  void keepsSeveralRequestsOnTheirWayOverFewConnections(String kind) throws IOException {
    try (Published release = new Published(directory, Published.many(100))) {
      CountDownLatch together = new CountDownLatch(4);
      release.server.affected = content -> content.length < 200;
      release.server.fault =
          (exchange, right) -> {
            together.countDown();
            Site.send(exchange, together.await(20, TimeUnit.SECONDS) ? 200 : 404, right);
          };
      release.assertFetches(release.from(kind));
      assertThat(release.server.targets()).hasSize(101).doesNotHaveDuplicates();
      assertThat(
              release.server.requests.stream()
                  .map(request -> request.getRemoteAddress().getPort())
                  .distinct())
          .hasSizeLessThan(50);
    }
  }

  @Test
  void quotesNoPageThatMayRepeatTheQuery() throws IOException {
    try (Published release = new Published(directory, Published.many(1));
        Site echo =
            new Site(
                exchange ->
                    Site.send(
                        exchange, 200, exchange.getRequestURI().toString().getBytes(UTF_8)))) {
      assertThatThrownBy(
              () -> release.fetch(release.from(echo.address() + "/app.words?sig=secret")))
          .hasMessageContaining("is no manifest")
          .hasMessageNotContaining("secret");
    }
  }

  @Test
  void getsAllFromAServerThatAllowsOneConnection() throws IOException {
    try (Published release = new Published(directory, Published.many(80))) {
      AtomicInteger open = new AtomicInteger();
      release.server.fault =
          (exchange, right) -> {
            boolean isAlone = open.incrementAndGet() == 1;
            Thread.sleep(isAlone ? 10 : 0);
            open.decrementAndGet();
            Site.send(exchange, isAlone ? 200 : 503, right, "Retry-After", "0");
          };
      release.assertFetches(release.from("web"));
      assertThat(release.warnings).hasSizeBetween(1, 24);
    }
  }

  @ParameterizedTest
  @CsvSource({"web, false", "web, true", "gateway, false", "gateway, true"})
  void dropsASourceThatKeepsFailing(String kind, boolean hasManifest) throws IOException {
    try (Published release = new Published(directory, Published.many(60))) {
      release.server.affected = content -> !hasManifest || content.length < 200;
      release.server.fault = (exchange, right) -> Site.send(exchange, 503, "Retry-After", "0");
      release.assertFetches(release.from(kind, "folder"));
      assertThat(release.server.requests).hasSizeBetween(4, 11);
    }
  }

  @Test
  void oneFileThatFailsDoesNotCostASourceTheOthers() throws IOException {
    try (Published release = new Published(directory, Published.many(30))) {
      release.server.affected = content -> content.length == 10;
      release.server.fault = (exchange, right) -> Site.send(exchange, 500, "Retry-After", "0");
      Path other = Files.copy(release.folder.resolve("app.words"), directory.resolve("app.words"));
      Files.copy(release.folder.resolve("part-0"), directory.resolve("part-0"));
      release.assertFetches(release.from("web", other.toString()));
    }
  }
}
