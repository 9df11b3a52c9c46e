package dev.wordprint.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import dev.wordprint.Cid;
import dev.wordprint.WordCodecs;
import dev.wordprint.Wordlists;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;

/** A phrase that was made can be copied, printed and scanned. */
class SharingIT extends InChromium {
  private static final Cid CID =
      Cid.parse("bafkreiavkijnfhb3r76qikumfh2ybb6rrtijomq3d4pbhgxwvuqjyq5kea");

  private static String make(String page, String language) {
    browser.open(page, "");
    browser.get("language [value='" + language + "']").click();
    browser.get("cid").sendKeys(CID.toString());
    browser.shows("made-status", CID.toString());
    return WordCodecs.named("cid", Wordlists.named(language)).encode(CID.toBytes());
  }

  private static String make(String language) {
    return make(Browser.PAGE.toUri().toString(), language);
  }

  private static String scanned() throws IOException, ReaderException {
    BufferedImage image =
        ImageIO.read(new ByteArrayInputStream(browser.get("qr").getScreenshotAs(OutputType.BYTES)));
    int width = image.getWidth();
    int height = image.getHeight();
    int[] pixels = image.getRGB(0, 0, width, height, null, 0, width);
    return new QRCodeReader()
        .decode(
            new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(width, height, pixels))),
            Map.of(DecodeHintType.TRY_HARDER, true))
        .getText();
  }

  @ParameterizedTest
  @ValueSource(strings = {"bip39-english", "bip39-spanish", "bip39-japanese", "bip39-korean"})
  void theCodeOnTheScreenIsThePhrase(String language) throws IOException, ReaderException {
    String phrase = make(language);
    browser.click("show-qr");
    assertThat(scanned()).isEqualTo(phrase);
  }

  @Test
  void theCodeGoesWithItsPhrase() {
    make("bip39-english");
    browser.click("show-qr");
    browser.get("cid").sendKeys(Keys.chord(Keys.CONTROL, "a"), "!");
    browser.driver.executeAsyncScript("spell().then(arguments[0])");
    assertThat(browser.get("qr").isDisplayed()).isFalse();
    assertThat(browser.get("copy").isDisplayed()).isFalse();
  }

  @Test
  void copiesWithAndWithoutTheClipboardApi() throws IOException {
    try (PlainHost host = new PlainHost()) {
      assertPastes(make("bip39-english"));
      assertPastes(make(host.page(), "bip39-italian"));
    }
  }

  private static void assertPastes(String phrase) {
    browser.get("copy").sendKeys(Keys.ENTER);
    browser.shows("copied", "Copied.");
    browser.get("phrase").sendKeys(Keys.chord(Keys.CONTROL, "v"));
    assertThat(browser.get("phrase").getDomProperty("value")).isEqualTo(phrase);
  }

  @Test
  void printsThePhraseAndItsCodeAlone() {
    String phrase = make("bip39-english");
    browser.click("show-qr");
    browser.driver.executeScript("window.print = () => (window.printed = true)");
    browser.click("print");
    assertThat(browser.driver.executeScript("return window.printed")).isEqualTo(true);
    browser.devTools("Emulation.setEmulatedMedia", Map.of("media", "print"));
    try {
      assertThat(browser.get("made").getText()).isEqualTo(phrase.replace('-', '\n'));
      assertThat(browser.get("qr").isDisplayed()).isTrue();
      assertThat(browser.get("check").isDisplayed()).isFalse();
      assertThat(browser.get("print").isDisplayed()).isFalse();
    } finally {
      browser.devTools("Emulation.setEmulatedMedia", Map.of("media", ""));
    }
  }
}
