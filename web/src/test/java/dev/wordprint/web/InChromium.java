package dev.wordprint.web;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;

/** Tests that share one Chromium. */
abstract class InChromium {
  static Browser browser;

  @BeforeAll
  static void start() {
    browser = Browser.chromium();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
      browser = null;
    }
  }
}
