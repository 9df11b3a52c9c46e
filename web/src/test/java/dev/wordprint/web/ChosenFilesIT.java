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
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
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
  @ValueSource(strings = {"extra.txt", "app (1).jar", "app.words.asc"})
  void aChosenFileThatWasNotCheckedFails(String name) throws IOException {
    assertThat(check(phrase, manifest, jar, write(name, "a changed jar")))
        .startsWith("✗ The check failed")
        .contains("The manifest is genuine, but 1 file is not listed (" + name + ")");
    assertThat(browser.get("rows").getText()).startsWith("✗ not listed " + name);
  }

  @Test
  void theOtherFilesOfAFolderAreNamedAsUnchecked() throws IOException {
    write("downloads/app (1).jar", "a changed jar");
    assertThat(check(phrase, jar.getParent()))
        .startsWith("✓")
        .contains("1 other file in the folder is not listed, and was not checked");
    assertThat(browser.get("rows").getText())
        .isEqualTo("– not checked downloads/app (1).jar\n✓ ok app.jar");
  }

  @Test
  void aChangedFileFailsBesideAFolderWithAnIntactOne() throws IOException {
    assertThat(check(phrase, jar.getParent())).startsWith("✓");
    browser.pick("files", write("app.jar", "a changed jar"));
    browser.shows("verdict", "✗ The check failed");
    assertThat(browser.get("rows").getText()).startsWith("✗ changed app.jar");
  }

  @Test
  void aManifestOfAnyNameHasItsFilesChecked() throws IOException {
    Path renamed = Files.move(manifest, manifest.resolveSibling("MANIFEST.txt"));
    assertThat(check(phrase, renamed)).startsWith("✗ The check failed");
    assertThat(browser.get("rows").getText()).startsWith("✗ missing app.jar");
    assertThat(check(phrase, renamed, jar)).startsWith("✓ The files are");
  }

  @Test
  void aChecksumFileHasItsFilesChecked() throws IOException {
    String sum = HexFormat.of().formatHex(UnixFs.of(Profile.UNIXFS_V1_2025).rawCid(jar).digest());
    Path sums = write("SHA256SUMS", sum + "  app.jar\n");
    assertThat(check(phraseOf(sums), sums)).startsWith("✗ The check failed");
    assertThat(browser.get("rows").getText()).startsWith("✗ missing app.jar");
    assertThat(check(phraseOf(sums), sums, jar)).startsWith("✓ The files are");

    Path titled = write("hashes.txt", "Release 1.0\n" + sum + "  app.jar\n");
    assertThat(check(phraseOf(titled), titled)).startsWith("✗").contains("seems to list files");
  }

  private static LongStream seeds() {
    return Trial.seeds(60);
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
    Trial trial = new Trial(plan, directory);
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
        verdict.startsWith(plan.has(Plan.Option.PHRASE) ? "✓" : "– The files match their manifest"),
        verdict);
    assertThat(verdict.startsWith("✓")).isEqualTo(plan.mustPass() && plan.has(Plan.Option.PHRASE));
  }
}
