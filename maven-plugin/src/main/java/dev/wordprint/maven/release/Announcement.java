package dev.wordprint.maven.release;

import dev.wordprint.maven.reactor.QuietLog;
import dev.wordprint.maven.reactor.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.maven.plugin.logging.Log;

/**
 * The phrases at the end of a build's log.
 *
 * @param others the lines before the release phrase
 * @param release the line of the release phrase, if one manifest alone deserves that name
 */
record Announcement(List<String> others, Optional<String> release) {
  static final String REMEDY =
      "declare words-maven-plugin in the root with <extensions>true</extensions>, which holds every"
          + " upload until the manifest is written";

  /**
   * The phrase of a manifest.
   *
   * @param whole whether it covers all that the project releases
   */
  record Phrase(String manifest, Scope scope, boolean whole, String words) {}

  static Announcement of(List<Phrase> phrases, int modules) {
    List<Phrase> whole = phrases.stream().filter(Phrase::whole).toList();
    List<String> others = new ArrayList<>();
    if (modules > 1 && phrases.stream().anyMatch(one -> one.scope() == Scope.MODULE)) {
      others.add("No phrase covers every module. For one that does, " + REMEDY);
    }
    Optional<String> release = Optional.empty();
    for (Phrase phrase : phrases) {
      if (whole.equals(List.of(phrase))) {
        release = Optional.of("Release phrase: " + phrase.words());
      } else {
        others.add("Phrase of " + phrase.manifest() + ": " + phrase.words());
      }
    }
    return new Announcement(others, release);
  }

  /**
   * Logs the lines. Under -q, a goal of the command line still shows all, and the extension the
   * release phrase.
   */
  void log(Log log, boolean byGoal, boolean byExtension) {
    Consumer<String> result = line -> QuietLog.result(log, line);
    others.forEach(byGoal ? result : log::info);
    release.ifPresent(byGoal || byExtension ? result : log::info);
  }
}
