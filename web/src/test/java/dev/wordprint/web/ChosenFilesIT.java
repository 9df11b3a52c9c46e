package dev.wordprint.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.CidWords;
import dev.wordprint.Profile;
import dev.wordprint.UnixFs;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.trials.Plan;
import dev.wordprint.trials.Trial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The page turns green only if all that was chosen has been checked. */
class ChosenFilesIT extends InChromium {
  @TempDir Path directory;
  private Path jar;
  private Path manifest;
  private String phrase;

  @BeforeEach
  void release() throws IOException {
    jar = write("downloads/app.jar", "the real jar");
    manifest = jar.resolveSibling("app.words");
    Manifest made = Manifest.builder().add("app.jar", jar).build();
    made.write(manifest);
    phrase = made.releasePhrase();
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(directory.resolve(name).getParent());
    return Files.writeString(directory.resolve(name), text);
  }

  private static String check(String phrase, Path... files) {
    browser.open(phrase.replace(" ", "%20"));
    browser.pick(Files.isDirectory(files[0]) ? "folder" : "files", files);
    return browser.verdict();
  }

  private static String phraseOf(Path file) throws IOException {
    return CidWords.english().encode(UnixFs.of(Profile.UNIXFS_V1_2025).cid(file));
  }

  @ParameterizedTest
  @ValueSource(strings = {"extra.txt", "app.jar.asc"})
  void aChosenFileThatWasNotCheckedFails(String name) throws IOException {
    assertThat(check(phrase, manifest, jar, write(name, "a changed jar")))
        .startsWith("✗ The check failed")
        .contains("Not listed in app.words: " + name);
    assertThat(browser.rows()).startsWith("✗ not listed " + name);
  }

  @Test
  void theOtherFilesOfAFolderAreNamedAsUnchecked() throws IOException {
    write("downloads/other.jar", "another jar");
    assertThat(check(phrase, jar.getParent()))
        .startsWith("✓")
        .contains("Not checked: downloads/other.jar");
    assertThat(browser.rows())
        .startsWith("– not checked downloads/other.jar")
        .contains("✓ ok downloads/app.jar");
  }

  @Test
  void aChangedFileFailsBesideAFolderWithAnIntactOne() throws IOException {
    assertThat(check(phrase, jar.getParent())).startsWith("✓");
    browser.pick("files", write("app.jar", "a changed jar"));
    browser.shows("verdict", "✗ The check failed");
    assertThat(browser.rows()).startsWith("✗ changed app.jar").contains("✓ ok downloads/app.jar");
  }

  @Test
  void aManifestOfAnyNameHasItsFilesChecked() throws IOException {
    Path renamed = Files.move(manifest, manifest.resolveSibling("MANIFEST.txt"));
    assertThat(check(phrase, renamed)).startsWith("? The files to check are missing");
    assertThat(browser.rows()).startsWith("? missing app.jar");
    assertThat(check(phrase, renamed, jar)).startsWith("✓ The files are");
  }

  @Test
  void aChecksumFileHasItsFilesChecked() throws IOException {
    String sum = HexFormat.of().formatHex(UnixFs.of(Profile.UNIXFS_V1_2025).rawCid(jar).digest());
    Path sums = write("SHA256SUMS", sum + "  app.jar\n");
    assertThat(check(phraseOf(sums), sums)).startsWith("? The files to check are missing");
    assertThat(browser.rows()).startsWith("? missing app.jar");
    assertThat(check(phraseOf(sums), sums, jar)).startsWith("✓ The files are");

    Path titled = write("hashes.txt", "Release 1.0\n" + sum + "  app.jar\n");
    assertThat(check(phraseOf(titled), titled, jar)).startsWith("✓ The files are");
    assertThat(check(phraseOf(titled), titled, write("app.jar", "changed"))).startsWith("✗");
    Path unnamed = write("list", sum + "  app.jar\n");
    assertThat(check(phraseOf(unnamed), unnamed)).startsWith("? The files to check are missing");
  }

  @Test
  void anErrorPageUnderTheManifestsNameIsToldAsThat() throws IOException {
    assertThat(check(phrase, write("app.words", "<!DOCTYPE html>\n<title>404</title>"), jar))
        .startsWith("✗")
        .contains("a web page", "download the file again")
        .doesNotContain("DOCTYPE");
  }

  @Test
  void aSignatureIsNamedAsUnchecked() throws IOException {
    assertThat(check(phrase, manifest, jar, write("app.words.sig", "a signature")))
        .startsWith("✓")
        .contains("Not checked: app.words.sig");
    assertThat(browser.rows()).startsWith("– not checked app.words.sig");
  }

  @Test
  void filesAreAddedAndRemovedOneByOne() throws IOException {
    assertThat(check(phrase, jar))
        .startsWith("? Not confirmed. Is the manifest missing?")
        .contains("the publisher's list of the files", "another file or a changed one");
    assertThat(browser.rows()).containsExactly("? in doubt app.jar");
    browser.pick("files", manifest);
    browser.shows("verdict", "✓ The files are");

    browser.pick("files", write("app (1).jar", "a changed jar"));
    assertThat(browser.shows("verdict", "✗ The check failed")).contains("Changed: app (1).jar");
    assertThat(browser.rows())
        .containsExactly("✗ changed app (1).jar", "✓ ok app.jar", "✓ matches app.words");
    assertThat(browser.get("rows").getText()).contains("listed as app.jar");

    browser.remove("app (1).jar");
    browser.shows("verdict", "✓ The files are");
    assertThat(browser.driver.switchTo().activeElement().getAccessibleName())
        .isEqualTo("Remove app.jar");
  }

  @Test
  void severalFilesWithoutTheirManifestAskForIt() throws IOException {
    assertThat(check(phrase, jar, write("app.pom", "the pom")))
        .startsWith("? Not confirmed. Is the manifest missing?");
    assertThat(browser.rows())
        .containsExactlyInAnyOrder("– not checked app.jar", "– not checked app.pom");
  }

  @Test
  void aChecksumThatCannotBeUsedIsNeitherPassedNorRepaired() {
    assertThat(check("0123456789abcdef".repeat(2), jar))
        .startsWith("? This checksum cannot be used")
        .contains("MD5");
    browser.shows("phrase-status", "This is a checksum");
    assertThat(browser.get("repair").isDisplayed()).isFalse();
    assertThat(browser.get("words").getText()).isEmpty();
    assertThat(check("0123456789abcdef".repeat(4), manifest, jar))
        .startsWith("✗ The checksum does not match")
        .contains("app.jar is not the file");
  }

  @ParameterizedTest
  @CsvSource({"390, 844", "1280, 800"})
  void theVerdictStaysInView(int width, int height) throws IOException {
    for (int i = 0; i < 60; i++) {
      write("downloads/" + "a-long-name-".repeat(6) + i, "");
    }
    browser.devTools(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    try {
      assertThat(check(phrase, jar.getParent())).startsWith("✓");
      for (String place : List.of("phrase", "files", "skip")) {
        Object isSeen =
            browser.driver.executeScript(
                """
                arguments[0].scrollIntoView({ block: 'center' });
                const { top, bottom } = document.getElementById('verdict').getBoundingClientRect();
                const { clientHeight, clientWidth, scrollWidth } = document.documentElement;
                return top >= 0 && bottom <= clientHeight + 1 && scrollWidth <= clientWidth;
                """,
                browser.get(place));
        assertThat(isSeen).as("at #%s", place).isEqualTo(true);
      }
    } finally {
      browser.devTools("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }

  private static LongStream seeds() {
    return Trial.seeds(20);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theVerdictIsTheModels(long seed) throws IOException {
    Plan plan =
        Plan.draw(
            seed,
            List.of(Plan.Way.CHOSEN_FILES, Plan.Way.CHOSEN_FOLDER),
            List.of(Plan.Form.values()),
            List.of(Plan.Option.PHRASE, Plan.Option.SKIP_MISSING));
    Trial trial = new Trial(plan, directory.resolve("release"));
    browser.open(plan.has(Plan.Option.PHRASE) ? trial.phrase.replace(" ", "%20") : "");
    if (plan.has(Plan.Option.SKIP_MISSING)) {
      browser.click("skip");
    }
    if (plan.way() == Plan.Way.CHOSEN_FOLDER) {
      browser.pick("folder", trial.folder);
    } else {
      browser.pick("files", trial.chosen().values().toArray(Path[]::new));
    }
    String verdict = browser.verdict();
    assertThat(verdict).doesNotContain("Wordprint's own");
    trial.judge(
        verdict.startsWith(plan.has(Plan.Option.PHRASE) ? "✓" : "– The files match their list"),
        verdict);
    assertThat(verdict.startsWith("✓")).isEqualTo(plan.mustPass() && plan.has(Plan.Option.PHRASE));
  }
}
