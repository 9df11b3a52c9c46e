package dev.wordprint.maven.reactor;

import org.apache.maven.plugin.logging.Log;

/** A warning without which a phrase or a pass would mislead. Under -q, only errors are shown. */
public final class Alarm {
  private Alarm() {}

  public static void raise(Log log, String text) {
    if (log.isWarnEnabled()) {
      log.warn(text);
    } else {
      log.error(text);
    }
  }
}
