package dev.wordprint.maven.reactor;

import org.apache.maven.plugin.logging.Log;

/** The lines that must show even under -q, where Maven logs only errors. */
public final class QuietLog {
  private QuietLog() {}

  /** Logs a warning without which a phrase or a pass would mislead. */
  public static void warn(Log log, String text) {
    if (log.isWarnEnabled()) {
      log.warn(text);
    } else {
      log.error(text);
    }
  }

  /** Logs a result. Under -q it is printed bare, for a script. */
  public static void result(Log log, String text) {
    if (log.isInfoEnabled()) {
      log.info(text);
    } else {
      System.out.println(text);
    }
  }
}
