package dev.wordprint.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.Cid;
import dev.wordprint.CidWords;
import dev.wordprint.WordCodecs;
import dev.wordprint.manifest.Manifest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** Words that the page asks for again, and shows for reading aloud. */
class AskAgainIT extends InChromium {
  private static final String PASS = "✓ The files are those that the phrase names";
  private static final Cid SPOKEN =
      Cid.parse("bafkreigp7n2noi4uc5kz2iehh67yk3td7ktp2ie2xvn4qv2kxtbipbd2ga");

  /** Flite spoke it, and PocketSphinx wrote it down. */
  private static final String HEARD =
      "super swede cupboard elbow your friend innocent axis distance wire fortunate side price but"
          + " later west fish forward dress sport can brew chronic sees a trip but smart gasped"
          + " informed";

  private static List<WebElement> fields() {
    return browser.driver.findElements(By.cssSelector("#words input"));
  }

  /** Sends the answers, and waits for the next question or the proposal. */
  private static void answer(List<String> said) {
    for (WebElement field : fields()) {
      int place = Integer.parseInt(field.getAccessibleName().replace("Word ", ""));
      field.sendKeys(said.get(place - 1), Keys.ENTER);
    }
    browser.driver.executeAsyncScript("speller.ask({kind: 'read', text: ''}).then(arguments[0])");
  }

  @Test
  void aDictationEndsInItsCid() {
    browser.open(HEARD.replace(" ", "%20"));
    browser.shows("asked", "Ask again for words ");
    assertThat(browser.driver.findElements(By.cssSelector("#words li"))).hasSize(27);
    for (int round = 0; round < 9 && !fields().isEmpty(); round++) {
      assertThat(fields()).hasSizeLessThanOrEqualTo(3);
      answer(CidWords.english().encodeToList(SPOKEN));
    }
    browser.click("accept");
    browser.shows("phrase-status", "The phrase is complete.");
    assertThat(browser.get("spelled").getDomProperty("textContent")).contains(SPOKEN.toString());
  }

  @Test
  void answersLeadToAProposalAndOnlyItsYesToAPass(@TempDir Path directory) throws IOException {
    Path file = Files.writeString(directory.resolve("hello.txt"), "hello world");
    Manifest manifest = Manifest.builder().add("hello.txt", file).build();
    manifest.write(directory.resolve("m.words"));
    List<String> said = List.of(manifest.releasePhrase().split("-"));
    List<String> heard = new ArrayList<>(said);
    List.of(4, 11, 19).forEach(place -> heard.set(place - 1, "?"));
    browser.open(String.join("%20", heard));
    browser.pick("files", file, directory.resolve("m.words"));
    browser.shows("asked", "Ask again for words 4, 11, 19.");

    List<String> slipped = new ArrayList<>(said);
    slipped.set(3, "wen");
    slipped.set(10, "<b>zebra</b>");
    answer(slipped);
    browser.shows("asked", "11");
    answer(said);
    browser.shows("changes", "the answer for word 4: “wen” should be “when”");
    assertThat(browser.verdict()).doesNotContain(PASS);
    browser.click("accept");
    browser.shows("verdict", PASS);
  }

  @Test
  void aShortTextIsAskedAboutOnRequestAndAnEditDropsTheQuestion() {
    List<String> said = CidWords.english().encodeToList(SPOKEN);
    browser.open(String.join("%20", said.subList(0, 23)));
    browser.shows("all-heard", "That is all I heard");
    assertThat(fields()).isEmpty();
    browser.click("all-heard");
    assertThat(fields()).isNotEmpty();
    browser.get("phrase").sendKeys(" " + String.join(" ", said.subList(23, 27)));
    browser.shows("phrase-status", "The phrase is complete.");
    assertThat(fields()).isEmpty();
    assertThat(browser.get("again").isDisplayed()).isFalse();
  }

  @Test
  void showsTheCommandsRowsForReadingAloud() {
    browser.open("");
    browser.get("cid").sendKeys(SPOKEN.toString());
    browser.shows("made-status", SPOKEN.toString());
    browser.click("read-aloud");
    assertThat(browser.get("made").isDisplayed()).isFalse();
    assertThat(browser.get("aloud").isDisplayed()).isTrue();
    assertThat(browser.get("aloud").getDomProperty("textContent"))
        .isEqualTo(WordCodecs.cid().encodeToRows(SPOKEN.toBytes()));
  }
}
