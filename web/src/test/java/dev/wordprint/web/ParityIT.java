package dev.wordprint.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.manifest.Manifest;
import dev.wordprint.manifest.Verification;
import dev.wordprint.manifest.Verifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The page gives a download the verdict that the library gives it on disk. */
class ParityIT extends InChromium {
  private static final String CONSISTENT =
      "– The files match their list, but no phrase vouches for it";
  private static final String FAILED = "✗ The check failed";
  private static final String REFUSED = "✗ The check was not finished";

  @TempDir static Path scratch;
  @TempDir Path folder;

  /** Checks a folder on disk, and on the page both as a folder and file by file. */
  private String agreedVerdict(Path[] files, boolean skipsMissing) throws IOException {
    String title;
    String said;
    List<String> caveats = List.of();
    try {
      Verifier verifier = Verifier.ofPath(folder);
      Verification result = (skipsMissing ? verifier.skippingMissing() : verifier).verify();
      title =
          switch (result.outcome()) {
            case PASSED -> CONSISTENT;
            case FAILED -> FAILED;
            default -> throw new AssertionError(result);
          };
      said = result.toString();
      caveats = result.caveats();
    } catch (IllegalArgumentException malformed) {
      title = REFUSED;
      said = "";
    }
    for (String input : List.of("folder", "files")) {
      browser.driver.executeScript("document.getElementById('clear').click()");
      browser.pick(input, input.equals("folder") ? new Path[] {folder} : files);
      String verdict = browser.verdict();
      assertThat(verdict).as("by #%s", input).startsWith(title).doesNotContain("Wordprint's own");
      assertThat(caveats).allSatisfy(caveat -> assertThat(verdict).contains(caveat));
      assertThat(browser.get("report").getDomProperty("textContent")).contains(said);
    }
    return title;
  }

  private void passesUntilChanged(Download download, boolean skipsMissing) throws IOException {
    Path[] files = download.writeTo(folder);
    assertThat(agreedVerdict(files, skipsMissing)).isEqualTo(CONSISTENT);
    assertThat(browser.rows()).contains("✓ ok " + download.app);

    Files.writeString(folder.resolve(download.app), Download.APP.replaceFirst("t", "T"));
    assertThat(agreedVerdict(files, skipsMissing)).isEqualTo(FAILED);
    assertThat(browser.rows()).startsWith("✗ changed " + download.app);
  }

  private static List<Download> sound() throws IOException {
    return Download.sound(scratch);
  }

  @ParameterizedTest
  @MethodSource("sound")
  void anIntactDownloadPassesAndAChangedOneFails(Download download) throws IOException {
    browser.open("");
    passesUntilChanged(download, false);
  }

  private static List<Download> renamed() throws IOException {
    return List.of(
        Download.renamed("Example App.zip", "Example.App.zip", scratch).get(0),
        Download.renamed("app.jar", "app (1).jar", scratch).get(1));
  }

  @ParameterizedTest
  @MethodSource("renamed")
  void aRenamedAndChangedFileIsNotPassedOver(Download download) throws IOException {
    browser.open("");
    browser.click("skip");
    passesUntilChanged(download, true);
  }

  @ParameterizedTest
  @MethodSource("dev.wordprint.web.Download#faulty")
  void aFaultyListDoesNotPass(Download download) throws IOException {
    browser.open("");
    assertThat(agreedVerdict(download.writeTo(folder), false)).isIn(FAILED, REFUSED);
  }

  @ParameterizedTest
  @CsvSource({"'', 256", "sha256:, 256", "'', 512"})
  void aTypedChecksumIsThatOfTheFile(String prefix, int bits) throws IOException {
    String content = Download.APP.repeat(4000);
    String sum = Download.sum(content, bits);
    String typed = prefix.isEmpty() ? sum.toUpperCase(Locale.ROOT) : prefix + sum;
    Path file = Files.writeString(folder.resolve("app.zip"), content);
    browser.open(typed);
    browser.pick("files", file);
    assertThat(Verifier.ofPath(file).expecting(typed).verify().passed()).isTrue();
    assertThat(browser.verdict()).startsWith("✓ The file is the one that the checksum names");

    browser.pick("files", Files.writeString(file, content.strip() + " "));
    assertThat(Verifier.ofPath(file).expecting(typed).verify().passed()).isFalse();
    browser.shows("verdict", "✗ The checksum does not match");
    assertThat(browser.rows()).containsExactly("✗ differs app.zip");
  }

  @Test
  void aClearSignedManifestPassesByItsPhraseAndSaysWhatWasNotChecked() throws IOException {
    Download download =
        sound().stream()
            .filter(one -> one.toString().equals("clear-signed manifest"))
            .findFirst()
            .orElseThrow();
    Path[] files = download.writeTo(folder);
    browser.open(Manifest.read(folder.resolve("app.words.asc")).releasePhrase());
    browser.pick("files", files);
    assertThat(browser.verdict()).startsWith("✓").contains("signature was not checked");
  }
}
