package dev.wordprint.web;

import java.io.IOException;
import java.nio.file.Path;

/** Reading files in Firefox, which does not notice by itself that a chosen file has changed. */
class FirefoxIT extends FileReadingContract {
  @Override
  Browser start(Path folder, PlainHost host) throws IOException, InterruptedException {
    return Browser.firefox(folder, host);
  }
}
