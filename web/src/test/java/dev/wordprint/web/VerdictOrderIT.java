package dev.wordprint.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.manifest.Manifest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A verdict belongs to the present phrase, files and checkbox, in whatever order events come. */
class VerdictOrderIT extends InChromium {
  private static final String PASS = "✓ The files are those that the phrase names";

  /** Counts the checks, and keeps the page's handling of the last change of the phrase. */
  private static final String WATCH =
      """
      window.checks = 0;
      const run = checking.run.bind(checking);
      checking.run = (request) => (checks++, run(request));
      const changed = phraseChanged;
      phraseChanged = () => (window.handled = changed());
      """;

  private static final String HOLD_SPELLER =
      """
      const held = new Promise((resolve) => (window.releaseSpeller = resolve));
      const ask = speller.ask.bind(speller);
      speller.ask = (request) => held.then(() => ask(request));
      """;

  /** Stands in for the browser's listing of a dropped folder, which a test cannot hold up. */
  private static final String DROP =
      """
      const file = (resolve, reject) => (window.dropped = { resolve, reject });
      const item = { kind: 'file', webkitGetAsEntry: () => ({ isDirectory: true, isFile: true, fullPath: '/app.jar', file }) };
      dispatchEvent(Object.assign(new Event('drop'), { dataTransfer: { items: [item] } }));
      """;

  private static final String LIST_ANOTHER_JAR = "dropped.resolve(new File(['two'], 'app.jar'))";

  @TempDir Path directory;
  private Path jar;
  private Path manifest;
  private String phrase;

  @BeforeEach
  void open() throws IOException {
    jar = Files.writeString(directory.resolve("app.jar"), "one");
    manifest = directory.resolve("app.words");
    Manifest made = Manifest.builder().add("app.jar", jar).build();
    made.write(manifest);
    phrase = made.releasePhrase();
    browser.open("");
    run(WATCH);
  }

  private static Object run(String script, Object... arguments) {
    return browser.driver.executeScript(script, arguments);
  }

  private static void paste(String text) {
    run("phrase.value = arguments[0]; phrase.dispatchEvent(new Event('input'))", text);
  }

  private static void awaitPhrase() {
    browser.driver.executeAsyncScript("handled.then(arguments[0])");
  }

  private void pass() {
    paste(phrase);
    awaitPhrase();
    browser.pick("files", manifest, jar);
    assertThat(browser.verdict()).startsWith(PASS);
  }

  private static void assertShownAfter(long checks, String verdict) {
    assertThat(run("return checks")).as("checks begun").isEqualTo(checks);
    assertThat(browser.get("verdict").getText().lines().findFirst().orElse("")).isEqualTo(verdict);
  }

  @Test
  void aVerdictOutlastsALateReadingOfItsPhrase() {
    run(HOLD_SPELLER);
    paste(phrase);
    browser.pick("files", manifest, jar);
    assertThat(browser.verdict()).startsWith(PASS);
    run("releaseSpeller()");
    awaitPhrase();
    assertShownAfter(1, PASS);
    assertThat(browser.rows()).contains("✓ ok app.jar");
  }

  @Test
  void aVerdictOutlastsTheSamePhraseGivenAgain() {
    pass();
    paste(phrase);
    awaitPhrase();
    assertShownAfter(1, PASS);
  }

  @Test
  void aVerdictGoesAtOnceWithItsPhraseAndComesBackWithIt() {
    pass();
    run(HOLD_SPELLER);
    paste("abandon");
    assertShownAfter(1, "");
    assertThat(browser.rows()).hasSize(2).allMatch(row -> row.startsWith("– not checked"));
    paste(phrase);
    run("releaseSpeller()");
    assertThat(browser.verdict()).startsWith(PASS);
  }

  @Test
  void nothingIsCheckedWhileDroppedFilesAreListed() {
    pass();
    run(DROP);
    browser.click("skip");
    paste(phrase + " ");
    awaitPhrase();
    assertShownAfter(1, "");
    run(LIST_ANOTHER_JAR);
    browser.verdict();
    assertShownAfter(2, "✗ The check failed");
  }

  @Test
  void earlierFilesAreNotCheckedAfterAListingFailed() {
    pass();
    run(HOLD_SPELLER);
    paste(phrase + " ");
    run(DROP);
    run("dropped.reject(new Error())");
    browser.shows("verdict", "cannot read what was dropped");
    run("releaseSpeller()");
    awaitPhrase();
    assertShownAfter(1, "✗ The check was not finished");
    browser.click("skip");
    assertShownAfter(1, "");
    assertThat(browser.get("chosen").getText()).isEqualTo("No files chosen.");
  }

  @Test
  void aSlowListingDoesNotReplaceALaterChoice() {
    pass();
    run(DROP);
    browser.pick("files", jar);
    run(LIST_ANOTHER_JAR);
    browser.verdict();
    assertShownAfter(2, PASS);
  }

  @Test
  void aFileThatIsRemovedDuringAListingStaysOut() {
    pass();
    run(DROP);
    browser.remove("app.words");
    run(LIST_ANOTHER_JAR);
    browser.verdict();
    assertShownAfter(2, "? Not confirmed. Is the manifest missing?");
  }

  @Test
  void clearingAbandonsAListing() {
    pass();
    run(DROP);
    browser.click("clear");
    run(LIST_ANOTHER_JAR);
    assertShownAfter(1, "");
    assertThat(browser.get("chosen").getText()).isEqualTo("No files chosen.");
  }
}
