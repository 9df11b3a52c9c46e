package dev.wordprint.maven.release;

import dev.wordprint.maven.reactor.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
  record Phrase(String manifest, Scope scope, boolean aggregate, boolean whole, String words) {}

  /**
   * Chooses the lines.
   *
   * @param withheld the phrases that must not be shown, since their files were not all uploaded
   */
  static Announcement of(List<Phrase> written, Set<Phrase> withheld, int modules) {
    boolean aggregated = written.stream().anyMatch(Phrase::aggregate);
    List<Phrase> shown =
        written.stream().filter(one -> !aggregated || one.scope() != Scope.MODULE).toList();
    List<Phrase> whole = shown.stream().filter(Phrase::whole).toList();
    List<String> others = new ArrayList<>();
    if (whole.isEmpty()
        && !aggregated
        && shown.stream().anyMatch(one -> one.scope() == Scope.MODULE)
        && modules > 1) {
      others.add("No phrase covers every module. For one that does, " + REMEDY);
    }
    Optional<String> release = Optional.empty();
    for (Phrase phrase : shown.stream().filter(one -> !withheld.contains(one)).toList()) {
      if (whole.equals(List.of(phrase))) {
        release = Optional.of("Release phrase: " + phrase.words());
      } else {
        others.add("Phrase of " + phrase.manifest() + ": " + phrase.words());
      }
    }
    return new Announcement(others, release);
  }

  void log(Log log) {
    others.forEach(log::info);
    release.ifPresent(log::info);
  }
}
