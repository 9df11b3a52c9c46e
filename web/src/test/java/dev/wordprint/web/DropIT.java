package dev.wordprint.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.manifest.Manifest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files and folders that are really dropped, on a page from disk and on one from a host. */
class DropIT extends InChromium {
  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void checksDroppedFilesAndFolders(boolean fromDisk) throws IOException {
    Path folder = directory.resolve("release");
    Path jar =
        Files.writeString(Files.createDirectories(folder.resolve("lib")).resolve("app.jar"), "one");
    Path zip = Files.writeString(folder.resolve("My App 1.0~rc1.zip"), "two");
    Path manifest = folder.resolve("app.words");
    Manifest made =
        Manifest.builder().add("lib/app.jar", jar).add("My App 1.0~rc1.zip", zip).build();
    made.write(manifest);
    try (PlainHost host = new PlainHost()) {
      String page = fromDisk ? Browser.PAGE.toUri().toString() : host.page();
      browser.open(page, made.releasePhrase());
      browser.drop(manifest, jar, zip);
      assertThat(browser.verdict()).startsWith("✓");

      browser.open(page, made.releasePhrase());
      browser.drop(folder);
      assertThat(browser.verdict()).startsWith("✓");

      Files.writeString(jar, "eno");
      browser.drop(folder);
      browser.shows("verdict", "✗ The check failed");
      assertThat(browser.rows().get(0)).startsWith("✗ changed").endsWith("lib/app.jar");
    }
  }

  @Test
  void aChangedFileThatChromiumHidesIsNotPassedOver() throws IOException {
    Path jar = Files.writeString(directory.resolve("app.jar"), "one");
    Path link = Files.writeString(directory.resolve("app.lnk"), "two");
    Manifest made = Manifest.builder().add("app.jar", jar).add("app.lnk", link).build();
    made.write(directory.resolve("app.words"));
    Files.writeString(link, "owt");
    browser.open(made.releasePhrase());
    browser.click("skip");
    browser.drop(directory);
    assertThat(browser.verdict()).doesNotContain("✓").contains("app.lnk");
    browser.shows("partial", "Add a folder");

    browser.pick("folder", directory);
    browser.shows("verdict", "✗ The check failed");
    assertThat(browser.get("skip").isEnabled()).isTrue();
  }
}
