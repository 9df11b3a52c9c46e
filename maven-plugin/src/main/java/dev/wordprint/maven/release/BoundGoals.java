package dev.wordprint.maven.release;

import static java.util.Objects.requireNonNull;

import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.ReleasedModules;
import dev.wordprint.maven.reactor.Step;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/**
 * The goals that are bound to a phase. {@code encode} writes at once, and {@code aggregate} when
 * every module has its artifacts. Plugins may follow either, so a manifest is compared with its
 * files again before it is installed or deployed.
 */
final class BoundGoals {
  private final Reactor reactor;
  private final ManifestPlanner planner;
  private final Manifests manifests;
  private final UploadChecks checks;

  /** By execution id, the aggregate goals of the modules that have run theirs. */
  private final Map<String, Map<MavenProject, ManifestRequest>> aggregates = new LinkedHashMap<>();

  private final Set<String> unwritten = new LinkedHashSet<>();

  /** The modules that have come to their install or their upload, or have ended. */
  private final Set<MavenProject> packaged = new HashSet<>();

  private final Set<MavenProject> ended = new HashSet<>();

  BoundGoals(Reactor reactor, Manifests manifests, UploadChecks checks) {
    this.reactor = reactor;
    this.manifests = manifests;
    this.checks = checks;

    planner = new ManifestPlanner(reactor);
  }

  void run(ManifestRequest goal) throws IOException {
    Log log = goal.goal().log();
    if (goal.isAggregate()) {
      String id = goal.goal().execution().getExecutionId();
      if (!aggregates.containsKey(id) || reactor.releasedModules().isReleased(goal.project())) {
        unwritten.add(id);
      }
      aggregates.computeIfAbsent(id, key -> new HashMap<>()).put(goal.project(), goal);
      writeAggregates(goal.project());
      if (unwritten.contains(id)) {
        log.info(goal.skip() ? "Skipped" : "The manifest is written after the last module");
      }
    } else {
      manifests.write(List.of(planner.ofModule(goal)));
    }
  }

  /** Returns the goals whose aggregate manifests are still to be written. */
  List<ManifestRequest> awaited() {
    return unwritten.stream().flatMap(id -> lead(id).stream()).toList();
  }

  /** The first module's settings count, whichever module happens to finish last. */
  private Optional<ManifestRequest> lead(String id) {
    Map<MavenProject, ManifestRequest> goals = requireNonNull(aggregates.get(id));
    return reactor.modules().stream()
        .flatMap(module -> Stream.ofNullable(goals.get(module)))
        .filter(goal -> !goal.skip())
        .findFirst();
  }

  /** Writes those that are awaited, if every module but the current one has its artifacts. */
  private void writeAggregates(MavenProject current) throws IOException {
    if (unwritten.isEmpty()
        || !reactor.holds(current)
        || !reactor.releasedModules().released().stream()
            .allMatch(module -> module.equals(current) || packaged.contains(module))) {
      return;
    }
    for (String id : List.copyOf(unwritten)) {
      unwritten.remove(id);
      Optional<ManifestRequest> lead = lead(id);
      if (lead.isPresent()) {
        manifests.write(List.of(planner.ofReactor(lead.get(), requireNonNull(aggregates.get(id)))));
      }
    }
  }

  /** Notes the modules that have ended before the first goal of this plugin. */
  void catchUp(Collection<MavenProject> modules) {
    packaged.addAll(modules);
    ended.addAll(modules);
  }

  void moduleStarts(MavenProject module) {
    // Maven goes through the modules again after a goal that runs once.
    if (ended.contains(module)) {
      ended.clear();
      packaged.clear();
    }
  }

  /** Brings the manifests up to date for a goal that takes a module's artifacts as they are. */
  void beforeInstall(MavenProject module) throws IOException {
    packaged.add(module);
    writeAggregates(module);
    for (WrittenManifest manifest : manifests.listing(module)) {
      if (!manifest.plan().settings().goal().isOnCommandLine()) {
        manifests.update(manifest);
      }
    }
  }

  /**
   * Notes that a module's phases are over. What a goal of the command line does is left to show.
   */
  void phasesEnd(MavenProject module) throws IOException {
    if (ended.add(module)) {
      beforeInstall(module);
    }
  }

  /** Fails if an upload that cannot be held back would go without its manifest, or a wrong one. */
  void beforeUpload(MavenProject module, Step step) throws IOException {
    packaged.add(module);
    writeAggregates(module);
    List<ManifestRequest> awaited =
        awaited().stream().filter(goal -> goal.attach() && !goal.listsGiven()).toList();
    ReleasedModules<MavenProject> release = reactor.releasedModules();
    boolean awaitsPart =
        !release.unbuilt().isEmpty()
            && awaited.stream().anyMatch(goal -> !goal.declaresRelease(reactor));
    if (step.uploads() && (awaitsPart || checks.hasPart())) {
      checks.refusePart(step);
    } else if (step.uploads()
        && !step.waits()
        && !awaited.isEmpty()
        && module.equals(release.carrier())) {
      throw new BadInputException(
          ("%s would be deployed without the aggregate manifest, which needs every module: %s. To"
                  + " mend this, %s; or set attach to false, to keep the manifest out of the"
                  + " repository")
              .formatted(module.getArtifactId(), step.whyNotWaiting(), Announcement.REMEDY));
    }
    checks.beforeUpload(module);
  }
}
