package dev.wordprint.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** The page in headless Chromium, which can reach no host but this one. */
final class Browser implements AutoCloseable {
  static final Path PAGE = Path.of("target/words.html").toAbsolutePath();

  /** A name for loopback that does not count as secure, so that it has no WebCrypto. */
  static final String PLAIN_HOST = "plain.test";

  final ChromeDriver driver;

  Browser() {
    Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> chromedriver = onPath("chromedriver");
    boolean found = chromium.isPresent() && chromedriver.isPresent();
    if (!found && !Boolean.getBoolean("words.requireTools")) {
      System.out.println(
          "Skipped the tests of the page; install chromium and chromium-driver to have them.");
      assumeTrue(found);
    }
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium.orElseThrow())
            .addArguments(
                "--headless=new",
                "--no-sandbox",
                "--disable-dev-shm-usage",
                "--no-proxy-server",
                "--disable-background-networking",
                "--disable-component-update",
                "--host-resolver-rules=MAP "
                    + PLAIN_HOST
                    + " 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    options.setCapability("goog:loggingPrefs", Map.of("performance", "ALL", "browser", "ALL"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver.orElseThrow())
                .build(),
            options);
  }

  private static Optional<File> onPath(String... names) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst();
  }

  void open(String phrase) {
    open(PAGE.toUri().toString(), phrase);
  }

  void open(String address, String phrase) {
    driver.get("about:blank");
    driver.get(address + "#" + phrase);
  }

  WebElement get(String id) {
    return driver.findElement(By.id(id));
  }

  void pick(String input, Path... files) {
    get(input).sendKeys(Stream.of(files).map(Path::toString).collect(Collectors.joining("\n")));
  }

  /** Waits until an element shows a text, and returns all that it shows. */
  String shows(String id, String text) {
    Instant deadline = Instant.now().plusSeconds(60);
    String shown = get(id).getText();
    while (!shown.contains(text) && Instant.now().isBefore(deadline)) {
      driver.executeAsyncScript("setTimeout(arguments[0], 30)");
      shown = get(id).getText();
    }
    assertThat(shown).contains(text);
    return shown;
  }

  String verdict() {
    return shows("verdict", " ");
  }

  Map<?, ?> ask(Map<String, String> request) {
    return (Map<?, ?>)
        driver.executeAsyncScript("speller.ask(arguments[0]).then(arguments[1])", request);
  }

  @Override
  public void close() {
    driver.quit();
  }
}
