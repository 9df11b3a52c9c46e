package dev.wordprint.web;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.Cid;
import dev.wordprint.CidWords;
import dev.wordprint.Profile;
import dev.wordprint.UnixFs;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.unixfs.TreeLayout;
import dev.wordprint.wordlists.checks.Fingerprint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** In any browser, the page judges the bytes that a file has when it is checked. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class FileReadingContract {
  private static final String PASS = "✓ The files are those that the phrase names";
  private static final String UNREADABLE = "may have changed or moved; choose it again";
  private static final FileTime WRITTEN = FileTime.fromMillis(1_700_000_000_000L);

  /** Nothing, part of a chunk, one chunk, whole chunks, and chunks with a rest. */
  private static final List<Integer> SIZES = List.of(0, 100, 1 << 20, 2 << 20, (1 << 20) + 100);

  /** Keeps the next request about files from its worker until the test lets it go. */
  private static final String HOLD =
      """
      const post = Worker.prototype.postMessage;
      window.held = new Promise((resolve) => {
        Worker.prototype.postMessage = function (request) {
          if (request.files) {
            Worker.prototype.postMessage = post;
            resolve(() => this.postMessage(request));
          } else {
            post.call(this, request);
          }
        };
      });
      """;

  enum Change {
    NONE,
    GROWN,
    GROWN_WITH_NEW_TIME,
    SHRUNK,
    REPLACED,
    DELETED
  }

  enum Way {
    WEB_CRYPTO,
    PLAIN_HTTP
  }

  @TempDir Path directory;
  private PlainHost host;
  private Browser browser;

  abstract Browser start(Path folder, PlainHost host) throws IOException, InterruptedException;

  void release(Browser started) {
    started.close();
  }

  /** Tells whether the browser gives a page any sign of a file that has grown but kept its time. */
  boolean showsGrowth() {
    return true;
  }

  @BeforeAll
  void startBrowser(@TempDir Path folder) throws IOException, InterruptedException {
    host = new PlainHost();
    browser = start(folder, host);
  }

  @AfterAll
  void stop() {
    try {
      if (browser != null) {
        release(browser);
      }
    } finally {
      host.close();
    }
  }

  private Path noise(String name, int size) throws IOException {
    byte[] bytes = new byte[size];
    new Random(size).nextBytes(bytes);
    return Files.setLastModifiedTime(Files.write(directory.resolve(name), bytes), WRITTEN);
  }

  private Path written(Manifest manifest) throws IOException {
    Path file = directory.resolve("app.words");
    manifest.write(file);
    return Files.setLastModifiedTime(file, WRITTEN);
  }

  /** Most changes keep the file's time, by which Chromium would notice them before the page. */
  private void apply(Change change, Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    switch (change) {
      case NONE -> {}
      case GROWN, GROWN_WITH_NEW_TIME -> Files.write(file, new byte[1], APPEND);
      case SHRUNK -> Files.write(file, Arrays.copyOf(bytes, bytes.length - 1));
      case REPLACED -> {
        bytes[bytes.length / 2] ^= 1;
        Files.move(Files.write(directory.resolve("new"), bytes), file, REPLACE_EXISTING);
      }
      case DELETED -> Files.delete(file);
    }
    boolean keepsTime =
        change == Change.GROWN ? showsGrowth() : change != Change.GROWN_WITH_NEW_TIME;
    if (change != Change.DELETED && keepsTime) {
      Files.setLastModifiedTime(file, WRITTEN);
    }
  }

  private void open(Way way, String phrase) {
    browser.open(way == Way.PLAIN_HTTP ? host.page() : Browser.PAGE.toUri().toString(), phrase);
    assertThat(browser.driver.executeScript("return Boolean(window.crypto.subtle)"))
        .isEqualTo(way != Way.PLAIN_HTTP);
  }

  /** Changes files after the page has taken them, and before it reads them. */
  private void pickAndChange(String input, Map<Path, Change> files) throws IOException {
    browser.driver.executeScript(HOLD);
    browser.pick(input, files.keySet().toArray(Path[]::new));
    browser.driver.executeAsyncScript("window.held.then(() => arguments[0]())");
    for (Map.Entry<Path, Change> file : files.entrySet()) {
      apply(file.getValue(), file.getKey());
    }
    browser.driver.executeScript("window.held.then((send) => send())");
  }

  @Test
  void passesAReleaseAndFailsAnotherFile() throws IOException {
    Path jar = noise("app.jar", 2_500_000);
    Manifest manifest = Manifest.builder().add("app.jar", jar).build();
    browser.open(manifest.releasePhrase());
    browser.pick("files", written(manifest), jar);
    assertThat(browser.verdict()).startsWith(PASS);
    assertThat(browser.rows()).containsExactlyInAnyOrder("✓ matches app.words", "✓ ok app.jar");

    apply(Change.REPLACED, jar);
    browser.pick("files", jar);
    browser.shows("verdict", "✗ The check failed");
    assertThat(browser.rows()).contains("✗ changed app.jar");
  }

  @ParameterizedTest
  @EnumSource
  void onlyTheUnchangedFilesOfAReleasePass(Way way) throws IOException {
    Manifest.Builder builder = Manifest.builder();
    Map<Path, Change> files = new LinkedHashMap<>();
    List<String> expected = new ArrayList<>();
    for (int size : SIZES) {
      for (Change change : Change.values()) {
        if (size > 0 || (change != Change.SHRUNK && change != Change.REPLACED)) {
          String name = change + "-" + size;
          Path file = noise(name, size);
          builder.add(name, file);
          files.put(file, change);
          expected.add(status(change) + " " + name);
        }
      }
    }
    Manifest manifest = builder.build();
    files.put(written(manifest), Change.NONE);
    expected.add("✓ matches app.words");
    open(way, manifest.releasePhrase());
    pickAndChange("files", files);
    assertThat(browser.verdict()).startsWith("✗ The check failed");
    assertThat(browser.rows()).containsExactlyInAnyOrderElementsOf(expected);
  }

  private static String status(Change change) {
    return switch (change) {
      case NONE -> "✓ ok";
      case REPLACED -> "✗ changed";
      case GROWN, GROWN_WITH_NEW_TIME, SHRUNK, DELETED -> "✗ unreadable";
    };
  }

  /** A browser could answer from what it has kept of the first reading. */
  @ParameterizedTest
  @EnumSource(names = {"GROWN", "SHRUNK", "REPLACED"})
  void aFileThatPassedIsReadAnewByTheNextCheck(Change change) throws IOException {
    Path jar = noise("app.jar", 100);
    Manifest manifest = Manifest.builder().add("app.jar", jar).build();
    browser.open(manifest.releasePhrase());
    browser.pick("files", written(manifest), jar);
    assertThat(browser.verdict()).startsWith(PASS);

    apply(change, jar);
    browser.click("skip");
    assertThat(browser.verdict()).startsWith("✗ The check failed");
    assertThat(browser.rows()).contains(status(change) + " app.jar");
  }

  @ParameterizedTest
  @EnumSource(names = {"GROWN", "SHRUNK"})
  void aResizedManifestIsNotRead(Change change) throws IOException {
    Path jar = noise("app.jar", 100);
    Manifest manifest = Manifest.builder().add("app.jar", jar).build();
    browser.open(manifest.releasePhrase());
    pickAndChange("files", Map.of(written(manifest), change, jar, Change.NONE));
    assertThat(browser.verdict()).startsWith("✗ ").contains("app.words", UNREADABLE);
  }

  @ParameterizedTest
  @CsvSource({
    "0, NONE, ✓ The file is",
    "2097152, NONE, ✓ The file is",
    "0, GROWN, " + UNREADABLE,
    "100, GROWN, " + UNREADABLE,
    "2097152, GROWN, " + UNREADABLE,
    "100, SHRUNK, " + UNREADABLE,
    "100, REPLACED, ? Not confirmed"
  })
  void aPlainSha256IsThatOfThePresentBytes(int size, Change change, String verdict)
      throws IOException {
    Path file = noise("app.jar", size);
    byte[] digest = Fingerprint.sha256().digest(Files.readAllBytes(file));
    browser.open(CidWords.english().encode(Cid.fromBytes(TreeLayout.rawCid(digest))));
    pickAndChange("files", Map.of(file, change));
    assertThat(browser.verdict()).contains(verdict);
  }

  @ParameterizedTest
  @CsvSource({
    "WEB_CRYPTO, 0, GROWN",
    "WEB_CRYPTO, 2097152, GROWN",
    "WEB_CRYPTO, 100, SHRUNK",
    "PLAIN_HTTP, 100, GROWN",
    "PLAIN_HTTP, 100, SHRUNK"
  })
  void makesNoPhraseOfAResizedFileUntilItIsChosenAgain(Way way, int size, Change change)
      throws IOException {
    Path file = noise("app.jar", size);
    open(way, "");
    pickAndChange("source", Map.of(file, change));
    browser.shows("made-status", UNREADABLE);
    assertThat(browser.get("made").getText()).isEmpty();

    browser.pick("source", file);
    browser.shows("made-status", UnixFs.of(Profile.UNIXFS_V1_2025).cid(file).toString());
  }

  /** The sizes lie around the ends of both hashes' blocks, and of the pieces that are read. */
  @Test
  void hashesAsTheJvmDoes() throws IOException, NoSuchAlgorithmException {
    StringBuilder sums = new StringBuilder();
    List<Path> files = new ArrayList<>();
    for (int size :
        List.of(0, 1, 55, 56, 63, 64, 111, 112, 127, 128, 129, 65_536, 65_537, 2_200_003)) {
      Path file = noise("file-" + size, size);
      files.add(file);
      for (String hash : List.of("SHA-256", "SHA-512")) {
        byte[] digest = MessageDigest.getInstance(hash).digest(Files.readAllBytes(file));
        sums.append(HexFormat.of().formatHex(digest) + "  file-" + size + "\n");
      }
    }
    Path list = Files.writeString(directory.resolve("CHECKSUMS"), sums);
    files.add(list);
    browser.open(CidWords.english().encode(UnixFs.of(Profile.UNIXFS_V1_2025).cid(list)));
    browser.pick("files", files.toArray(Path[]::new));
    assertThat(browser.verdict()).startsWith(PASS).contains("and 11 more");
  }

  @Test
  void makesThePhraseOfAReplacedFilesPresentBytes() throws IOException {
    Path file = noise("app.jar", 100);
    browser.open("");
    pickAndChange("source", Map.of(file, Change.REPLACED));
    browser.shows("made-status", UnixFs.of(Profile.UNIXFS_V1_2025).cid(file).toString());
  }
}
