package dev.wordprint.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.wordprint.Cid;
import dev.wordprint.CidWords;
import dev.wordprint.DecodeException;
import dev.wordprint.Profile;
import dev.wordprint.Repair;
import dev.wordprint.UnixFs;
import dev.wordprint.WordCodecs;
import dev.wordprint.Wordlists;
import dev.wordprint.manifest.Manifest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The page as a user drives it, held against the JVM's results. */
class PageIT extends InChromium {
  private static final String PASS = "✓ The files are those that the phrase names";
  private static final String HTML = "<img src=x onerror=alert(1)>&amp;.txt";

  @TempDir Path directory;
  private Path jar;
  private Path notes;
  private Path manifest;
  private String phrase;

  @BeforeEach
  void release() throws IOException {
    byte[] noise = new byte[2_500_000];
    new Random(17).nextBytes(noise);
    jar = Files.write(directory.resolve("app.jar"), noise);
    notes = Files.writeString(directory.resolve(HTML), "");
    manifest = directory.resolve("app.words");
    publish(Manifest.builder());
  }

  private void publish(Manifest.Builder builder) throws IOException {
    Manifest made = builder.add("app.jar", jar).add(HTML, notes).build();
    made.write(manifest);
    phrase = made.releasePhrase();
  }

  @ParameterizedTest
  @EnumSource
  void passesAReleaseAndASingleFile(Profile profile) throws IOException {
    publish(Manifest.builder().profile(profile));
    browser.open(phrase);
    browser.pick("files", manifest, jar, notes);
    assertThat(browser.verdict()).startsWith(PASS);
    assertThat(browser.rows())
        .containsExactlyInAnyOrder("✓ matches app.words", "✓ ok app.jar", "✓ ok " + HTML);
    assertThat(browser.driver.findElements(By.tagName("img"))).isEmpty();

    browser.open(CidWords.english().encode(UnixFs.of(profile).cid(jar)));
    browser.pick("files", jar);
    assertThat(browser.verdict()).startsWith("✓ The file is");
    assertThat(browser.get("report").getDomProperty("textContent")).contains("under " + profile);
    browser.click("clear");
    browser.pick("files", notes);
    assertThat(browser.verdict()).startsWith("? Not confirmed");
  }

  @Test
  void readsALongManifestInAnotherLanguage() throws IOException {
    Manifest.Builder builder =
        Manifest.builder().codec(WordCodecs.named("cid", Wordlists.named("bip39-japanese")));
    for (int i = 0; i < 300; i++) {
      builder.add("é😀/" + i, notes);
    }
    publish(builder);
    browser.open(phrase);
    browser.click("skip");
    browser.pick("files", manifest, jar);
    assertThat(browser.verdict())
        .startsWith(PASS)
        .contains(": app.jar. Listed, but not here: ", "and 298 more");
  }

  @Test
  void failsOnAChangedOrAMissingFile() throws IOException {
    browser.open(phrase);
    browser.pick("files", manifest, notes);
    assertThat(browser.verdict())
        .startsWith("? Some listed files are missing")
        .contains("Add app.jar");
    assertThat(browser.rows()).startsWith("? missing app.jar");
    browser.click("skip");
    assertThat(browser.verdict()).startsWith(PASS).contains("Listed, but not here: app.jar");

    byte[] bytes = Files.readAllBytes(jar);
    bytes[1_500_000] ^= 1;
    browser.pick("files", Files.write(jar, bytes));
    assertThat(browser.verdict()).startsWith("✗ The check failed");
    assertThat(browser.rows()).startsWith("✗ changed app.jar");
  }

  @Test
  void aPassNeedsThePhraseAndGoesWithIt() {
    browser.open("");
    browser.pick("folder", directory);
    assertThat(browser.verdict()).startsWith("– ").contains("not where either came from");
    browser.get("phrase").sendKeys(phrase);
    browser.shows("verdict", PASS);
    browser
        .get("phrase")
        .sendKeys(Keys.chord(Keys.CONTROL, "a"), "access pool abandon abandon repeat predict scan");
    assertThat(browser.get("verdict").getText()).doesNotContain(PASS);
    browser.shows("verdict", "✗ The phrase does not match");
  }

  @Test
  void aRepairWaitsForAYes() {
    String[] words = phrase.split("-");
    String right = words[4];
    words[4] = "?";
    words[9] = words[9].charAt(0) + words[9];
    browser.open(String.join("%20", words));
    browser.pick("files", manifest, jar, notes);
    browser.shows("changes", "word 5: “?” should be “" + right + "”\nword 10");
    assertThat(browser.verdict()).startsWith("? Are there slips in words 5 and 10?");
    browser.get("accept").sendKeys(Keys.ENTER);
    browser.shows("verdict", PASS);
  }

  @Test
  void completesWordsAndMarksUnknownOnes() {
    browser.open("");
    browser.get("phrase").sendKeys("stad xylo gir");
    browser.shows("completions", "giraffegirl");
    assertThat(browser.get("words").getText()).isEqualTo("stadium\nxylo\nunknown\ngir");
    browser.get("phrase").sendKeys(Keys.ENTER);
    assertThat(browser.get("phrase").getDomProperty("value")).isEqualTo("stad xylo giraffe ");
  }

  @Test
  void neitherPassesNorFailsADirectory() throws IOException {
    Path site = Files.createDirectory(directory.resolve("site"));
    Files.writeString(site.resolve("index.html"), "hello");
    publish(Manifest.builder().add("site", site));
    browser.open(phrase);
    browser.pick("folder", directory);
    assertThat(browser.verdict()).startsWith("– Not everything");
    assertThat(browser.rows()).contains("– cannot be checked here site");
  }

  @Test
  void makesAPhraseFromAFileInAnyLanguage() throws IOException {
    Cid cid = UnixFs.of(Profile.UNIXFS_V1_2025).cid(jar);
    browser.open("");
    browser.pick("source", jar);
    browser.shows("made-status", cid.toString());
    List<WebElement> languages = browser.get("language").findElements(By.tagName("option"));
    assertThat(languages).hasSize(10);
    for (WebElement language : languages) {
      language.click();
      String words =
          String.join(
              "\n",
              WordCodecs.named("cid", Wordlists.named(language.getDomProperty("value")))
                  .encodeToList(cid.toBytes()));
      assertThat(browser.shows("made", words)).isEqualTo(words);
    }
  }

  @Test
  void asksForNothingFromAPlainHostAndCouldNot() throws IOException {
    try (PlainHost host = new PlainHost()) {
      String address = host.page();
      browser.driver.manage().logs().get("performance");
      browser.driver.manage().logs().get("browser");
      browser.open(address, phrase);
      browser.pick("files", manifest, jar, notes);
      assertThat(browser.verdict()).startsWith(PASS);
      assertThat(browser.driver.executeScript("return isSecureContext")).isEqualTo(false);
      assertThat(browser.driver.manage().logs().get("performance").getAll())
          .map(Object::toString)
          .filteredOn(
              event ->
                  event.contains("Network.requestWillBeSent\"")
                      && !event.contains("\"url\":\"blob:"))
          .singleElement()
          .asString()
          .contains(address);
      assertThat(browser.driver.manage().logs().get("browser").getAll()).isEmpty();
      assertThat(
              browser.driver.executeAsyncScript(
                  "fetch('/leak').then(() => 'sent', () => 'blocked').then(arguments[0])"))
          .isEqualTo("blocked");
      assertThat(host.requests).containsExactly("/words.html");
    }
  }

  private static Stream<String> conformance(String file) throws IOException {
    String folder = System.getProperty("words.conformance", "");
    assumeTrue(!folder.isEmpty(), "-Dwords.conformance is not set");
    browser.open("");
    return Files.readAllLines(Path.of(folder, "vectors", file)).stream();
  }

  @Test
  void theConformanceVectorsPass() throws IOException {
    List<String[]> rows =
        conformance("codecs.tsv")
            .map(line -> line.split("\t"))
            .filter(row -> row[0].equals("cid"))
            .toList();
    assertThat(rows).isNotEmpty();
    for (String[] row : rows) {
      String language = row[1].isEmpty() ? "bip39-english" : row[1].replace("wordlist=", "");
      assertThat(
              browser
                  .ask(Map.of("kind", "spell", "text", row[2], "language", language))
                  .get("words"))
          .isEqualTo(List.of(row[3].split("-")));
      assertThat(browser.ask(Map.of("kind", "read", "text", row[3])).get("cid"))
          .isEqualTo(Cid.parse(row[2]).toString());
    }
  }

  /** TeaVM has its own regular expressions and its own tables of characters. */
  @Test
  void typedPhrasesAreReadAsOnTheJvm() throws IOException {
    List<String> texts =
        new ArrayList<>(
            List.of(
                "2026-01-05T10:11:12Z [\u001b[1mINFO\u001b[m] Release phrase: "
                    + phrase
                    + "\n[INFO] Done",
                "words: " + phrase.replace("-", "\n   ")));
    conformance("typed.jsonl")
        .map(
            line ->
                new org.openqa.selenium.json.Json().<Map<String, Object>>toType(line, Map.class))
        .filter(row -> row.get("scheme").equals("cid"))
        .forEach(row -> texts.add((String) row.get("typed")));
    for (String text : texts) {
      Map<?, ?> answer =
          browser.ask(Map.of("kind", "diagnose", "text", text, "answers", List.of()));
      try {
        Repair<Cid> repair = CidWords.anyLanguage().repair(text);
        assertThat(answer.get("changes"))
            .as("%s: %s", text, answer)
            .isEqualTo(repair.changes().stream().map(Object::toString).toList());
        assertThat(CidWords.anyLanguage().decode(answer.get("words").toString()))
            .isEqualTo(repair.value());
      } catch (DecodeException e) {
        assertThat(answer.get("error"))
            .as(text)
            .asString()
            .startsWith(e.getMessage().split(";")[0]);
      }
    }
  }
}
