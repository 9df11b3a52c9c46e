package dev.wordprint.web;

import java.nio.file.Path;

/** Reading files in Chromium, which notices a change only by the file's time. */
class ChromiumIT extends FileReadingContract {
  @Override
  Browser start(Path folder, PlainHost host) {
    return Browser.chromium();
  }
}
