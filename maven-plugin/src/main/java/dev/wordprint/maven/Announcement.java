package dev.wordprint.maven;

import java.util.List;
import org.apache.maven.plugin.logging.Log;

/** The phrases at the end of a build's log. At most one is called the release phrase. */
final class Announcement {
  private Announcement() {}

  static void log(List<Publication> written, Reactor reactor, Log log) {
    boolean aggregated = written.stream().anyMatch(Publication::isAggregate);
    List<Publication> shown =
        written.stream().filter(one -> !aggregated || one.scope != Scope.MODULE).toList();
    List<Publication> whole = shown.stream().filter(one -> isWhole(one, reactor)).toList();
    if (whole.isEmpty() && shown.size() == 1 && shown.get(0).scope == Scope.GIVEN) {
      whole = shown;
    }
    if (whole.isEmpty() && !aggregated && !shown.isEmpty() && reactor.modules().size() > 1) {
      log.info("No phrase covers every module. For one that does, " + Coordinator.REMEDY);
    }
    for (Publication manifest : shown) {
      if (!whole.equals(List.of(manifest))) {
        log.info("Phrase of " + manifest.name() + ": " + manifest.phrase());
      }
    }
    if (whole.size() == 1) {
      log.info("Release phrase: " + whole.get(0).phrase());
    }
  }

  private static boolean isWhole(Publication manifest, Reactor reactor) {
    return (manifest.scope == Scope.RELEASE
            || (manifest.scope == Scope.MODULE && reactor.isSingle()))
        && !reactor.isBranch();
  }
}
