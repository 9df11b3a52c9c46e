package dev.wordprint.maven.dependencies;

import dev.wordprint.maven.reactor.Executions;
import dev.wordprint.maven.reactor.QuietLog;
import dev.wordprint.maven.reactor.Workspace;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/** Tells what writing a list has changed, and what the list leaves out. */
record ListReport(Log log, ListTarget target) {
  private String name() {
    return target.home().shown(target.path());
  }

  void gaps(Set<String> takenAsOwn) {
    if (!takenAsOwn.isEmpty()) {
      log.warn(
          "Not listed, since they have a module's coordinates and came from no remote repository: "
              + Printable.escape(String.join(", ", takenAsOwn)));
    }
    List<String> unpinned =
        target.modules().stream()
            .flatMap(module -> Tools.plugins(module).stream())
            .filter(plugin -> !Tools.isPinned(plugin))
            .map(Plugin::getArtifactId)
            .distinct()
            .sorted()
            .toList();
    if (target.extent() == Extent.BUILD && !unpinned.isEmpty()) {
      log.warn(
          "These plugins are not pinned, so another Maven takes other versions and fails the check:"
              + " "
              + Printable.escape(String.join(", ", unpinned))
              + ". Give each a version in <pluginManagement>");
    }
  }

  /** Maven starts an extension only in a build of a module that declares or inherits it. */
  void unguarded() throws IOException {
    List<String> without =
        target.modules().stream()
            .filter(
                module ->
                    Stream.ofNullable(module.getPlugin(Executions.OWN_PLUGIN))
                        .noneMatch(Plugin::isExtensions))
            .map(MavenProject::getArtifactId)
            .toList();
    if (!without.isEmpty()
        && without.size() < target.modules().size()
        && !GuardedLists.in(target.home().session()).isEmpty()) {
      log.warn(
          "These modules do not inherit the extension, so a build of only them is not guarded: "
              + Printable.escape(String.join(", ", without))
              + ". Declare it in each, with the path to "
              + name());
    }
  }

  /** Whoever writes a list means to change what the build may use. */
  void untouched(DependencyList written) throws IOException {
    Workspace home = target.home();
    OwnModules own = target.own();
    for (DependencyList other : GuardedLists.existing(home.session())) {
      if (!other.path().equals(written.path())
          && own.homeOf(written).startsWith(own.homeOf(other))) {
        log.warn(
            "This build is held to "
                + home.shown(other.path())
                + ", which was not written. To change that list, run "
                + Remedy.of(other, home.session(), own).rewrite());
      }
    }
  }

  void changes(ListChanges changes, boolean endsMerge) {
    changes.lines().forEach(log::info);
    for (String line : ListChanges.lines("CHANGED", changes.changedReleases())) {
      QuietLog.warn(
          log,
          line
              + " has other bytes under the same release version, which should never happen. Find"
              + " out why before you commit "
              + name());
    }
    if (endsMerge) {
      log.warn(
          name()
              + " now has only this build's entries. Run the goal with -Dwords.add on each other"
              + " platform, profile and Maven");
    }
  }

  void nothingRecorded() {
    log.warn("The build has failed, so what it resolved was not added to " + name());
  }

  /**
   * Sums up.
   *
   * @param isWhole whether a build through `verify` was recorded
   * @param heardAll whether no task ran unheard before the goal
   */
  void end(DependencyList list, boolean isWhole, boolean heardAll) {
    int files = list.manifest().entries().size();
    int recorded = list.recorded().size();
    log.info(
        "Wrote "
            + name()
            + " with "
            + files
            + (files == 1 ? " file" : " files")
            + (recorded == 0 ? "" : ", of which " + recorded + " were recorded from a build"));
    if (list.coverage().gap().isPresent()) {
      log.info("It does not cover " + list.coverage().gap().get());
    } else if (isWhole) {
      log.info("It does not cover goals that did not run, or what plugins download by themselves");
    } else if (!heardAll) {
      log.warn(
          "What the earlier tasks resolved, such as Surefire's providers, was not recorded. Name"
              + " this goal first, as in `mvn words:dependencies verify`");
    } else if (recorded == 0) {
      log.warn(
          "It does not cover what plugins resolve while they run, such as Surefire's providers. To"
              + " record that, run `mvn words:dependencies verify`");
    } else {
      log.info("To record anew what plugins resolve, run `mvn words:dependencies verify`");
    }
    log.info("Phrase of " + name() + ": " + list.manifest().releasePhrase());
  }
}
