package dev.wordprint.maven.dependencies;

import static java.util.stream.Collectors.joining;

import dev.wordprint.maven.dependencies.DependencyList.Marks;
import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.maven.reactor.Executions;
import dev.wordprint.maven.reactor.QuietLog;
import dev.wordprint.wordlists.text.Printable;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/** Tells what writing a list has changed, and what the list leaves out. */
record ListReport(Log log, String name) {
  private static final String FULL_BUILD = "`mvn words:dependencies verify`";

  /** Returns a line for each of some files, such as {@code ADDED org/example/lib/1/lib-1.jar}. */
  static List<String> lines(String change, Collection<String> coordinates) {
    return coordinates.stream()
        .map(
            key ->
                "%-11s%s".formatted(change, Printable.escape(Deployable.pathOf(key).orElse(key))))
        .toList();
  }

  void gaps(Set<String> takenAsOwn, List<MavenProject> modules) {
    warn(
        "Not listed, since they have a module's coordinates and came from no remote repository: %s",
        takenAsOwn.stream());
    warn(
        "These plugins are not pinned, so another Maven takes other versions and fails the check:"
            + " %s. Give each a version in <pluginManagement>",
        modules.stream()
            .flatMap(module -> Tools.plugins(module).stream())
            .filter(plugin -> !Tools.isPinned(plugin))
            .map(Plugin::getArtifactId)
            .distinct()
            .sorted());
  }

  /** Maven starts an extension only in a build of a module that declares or inherits it. */
  void unguarded(List<MavenProject> modules) {
    List<String> without =
        modules.stream()
            .filter(
                module ->
                    Stream.ofNullable(module.getPlugin(Executions.OWN_PLUGIN))
                        .noneMatch(Plugin::isExtensions))
            .map(MavenProject::getArtifactId)
            .toList();
    if (without.size() < modules.size()) {
      warn(
          "These modules do not inherit the extension, so a build of only them is not guarded: %s."
              + " Declare it in each",
          without.stream());
    }
  }

  void others(List<Path> lists) {
    warn(
        "A project has one dependency list, and these others were not written: %s. Have the POMs"
            + " name the one that you want, and delete the rest",
        lists.stream().map(Path::toString));
  }

  private void warn(String format, Stream<String> names) {
    String all = names.collect(joining(", "));
    if (!all.isEmpty()) {
      log.warn(format.replace("%s", Printable.escape(all)));
    }
  }

  void phraseInPom() {
    log.warn("If the phrase of " + name + " changes, put the new one into the POM's `expect`");
  }

  void changes(Set<String> before, Set<String> after, List<String> changed) {
    if (before.isEmpty() && changed.isEmpty()) {
      return;
    }
    lines("ADDED", after.stream().filter(key -> !before.contains(key)).toList()).forEach(log::info);
    lines("REMOVED", before.stream().filter(key -> !after.contains(key)).sorted().toList())
        .forEach(log::info);
    lines("CHANGED", changed).forEach(line -> QuietLog.warn(log, line));
  }

  void nothingRecorded() {
    log.warn("The build has failed, so what it resolved was not added to " + name);
  }

  void wrote(DependencyList list) {
    int files = list.entries().size();
    int recorded = list.marked(Marks::recorded).size();
    log.info(
        "Wrote %s with %d %s%s"
            .formatted(
                name,
                files,
                files == 1 ? "file" : "files",
                recorded == 0 ? "" : ", of which " + recorded + " were recorded from a build"));
  }

  void someModules() {
    log.info("This build has only some of the project's modules, so no entry was dropped");
  }

  /** Says how much of what plugins resolve as they run is in the list. */
  void recording(boolean heardAll, boolean reachedVerify, boolean skippedTests, boolean hasAny) {
    if (!heardAll) {
      log.warn(
          "What the earlier tasks resolved, such as Surefire's providers, was not recorded. Name"
              + " this goal first, as in "
              + FULL_BUILD);
    } else if (reachedVerify && skippedTests) {
      log.warn(
          "Some tests were skipped, so what only they need, such as Surefire's providers, was not"
              + " recorded. To record that, let all tests run");
    } else if (reachedVerify) {
      log.info("It does not cover goals that did not run, or what plugins download by themselves");
    } else if (hasAny) {
      log.info("To record anew what plugins resolve, run " + FULL_BUILD);
    } else {
      log.warn(
          "It does not cover what plugins resolve while they run, such as Surefire's providers. To"
              + " record that, run "
              + FULL_BUILD);
    }
  }

  void phrase(DependencyList list) {
    QuietLog.result(log, "Phrase of " + name + ": " + list.manifest().releasePhrase());
  }
}
