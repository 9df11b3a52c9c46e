package dev.wordprint.maven.release;

import static java.util.Objects.requireNonNull;

import dev.wordprint.maven.reactor.Artifacts;
import dev.wordprint.maven.reactor.BuildListener;
import dev.wordprint.maven.reactor.Executions;
import dev.wordprint.maven.reactor.Goals;
import dev.wordprint.maven.reactor.Invocation;
import dev.wordprint.maven.reactor.KnownGoal;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Scope;
import dev.wordprint.maven.reactor.Step;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/**
 * Decides when the manifests of a build are written. Maven has no step after all modules, and a
 * bound goal may run twice in a module or never, so this goes by what the build is seen to do.
 */
public final class ManifestScheduler {
  private final MavenSession session;
  private final Log log;

  private final Reactor reactor;
  private final Layout layout;
  final Progress progress;
  final WrittenManifests manifests;

  private final BuildListener.Action afterAggregates;
  private final boolean extended;

  private boolean extensionHasRun;

  /** The classifier patterns of all goals, until the whole reactor can be held against them. */
  private Patterns classifiers = new Patterns();

  /** By execution id, the bound aggregate goals of the modules that have run theirs. */
  private final Map<String, Map<MavenProject, ManifestRequest>> aggregates = new LinkedHashMap<>();

  private final Set<String> unwritten = new LinkedHashSet<>();

  /**
   * Starts from the first goal of this plugin that the build runs.
   *
   * @param afterAggregates runs whenever no aggregate manifest is awaited any more
   */
  public ManifestScheduler(
      Invocation first, Reactor reactor, BuildListener.Action afterAggregates) {
    this.reactor = reactor;
    this.afterAggregates = afterAggregates;
    session = first.session();
    log = first.log();
    extended = reactor.tasks().isExtended();
    layout = new Layout(reactor);
    progress = new Progress(reactor);
    manifests = new WrittenManifests(reactor, new Goals(session, first.components()), log);
  }

  /** Writes the manifest of given files and CIDs, where there is no project to wait for. */
  public static void writeAtOnce(ManifestRequest request) throws IOException {
    BuildManifest manifest = new Layout(new Reactor(request.goal().session())).ofModule(request);
    manifest.write(new Patterns());
    manifest.report(true);
    Announcement.of(List.of(manifest.announced()), Set.of(), 1).log(request.goal().log());
  }

  /** Tells whether the manifest that lists a module is yet to be written. */
  public boolean awaitsManifest(MavenProject module) {
    return !manifests.lists(module) && (!unwritten.isEmpty() || extended);
  }

  /** Runs a goal that is bound to a phase. */
  public void runBound(ManifestRequest goal) throws IOException {
    if (goal.isAggregate()) {
      String id = goal.goal().execution().getExecutionId();
      if (!aggregates.containsKey(id) || reactor.roster().isReleased(goal.project())) {
        unwritten.add(id);
      }
      aggregates.computeIfAbsent(id, key -> new HashMap<>()).put(goal.project(), goal);
      if (reactor.holds(goal.project())) {
        progress.offer(goal.project());
      }
      writeIfSettled();
      if (unwritten.contains(id)) {
        log.info(
            goal.skip()
                ? "Skipped, as words.skip asks"
                : "The manifest is written after the last module");
      }
    } else if (goal.listsGiven()
        && goal.workspace().leavesToFirstProject("words.files", "words.cids")) {
      log.info("The files and CIDs of the command line are listed in the first project");
    } else {
      BuildManifest manifest = layout.ofModule(goal);
      manifest.tryClassifiers(classifiers);
      if (reactor.modules().size() == 1) {
        checkClassifiers();
      }
      manifests.write(manifest, new Patterns(), true);
    }
  }

  /**
   * Runs a goal that Maven starts once, when every module has finished what came before.
   *
   * @param all the goal as each module configures it
   * @return false if a module has failed, so that nothing was done
   */
  public boolean runOnce(ManifestRequest goal, Map<MavenProject, ManifestRequest> all)
      throws IOException {
    boolean added = goal.goal().isAddedByExtension();

    if (session.getResult().hasExceptions()) {
      log.warn("A module has failed, so no manifest is written");
      return false;
    }
    reactor.modules().forEach(progress::offer);
    writeIfSettled();
    ManifestRequest lead = lead(goal, all).orElse(null);
    if (lead == null) {
      log.info("Skipped, as words.skip asks");
    } else if (goal.isAggregate()) {
      write(List.of(layout.ofReactor(lead, all::get, false)));
    } else if (!added) {
      write(layout.ofEveryModule(lead, all));
    } else if (!extensionHasRun
        && (reactor.isSingle() ? !manifests.lists(reactor.root()) : aggregates.isEmpty())) {
      write(
          List.of(
              reactor.isSingle() ? layout.ofModule(lead) : layout.ofReactor(lead, all::get, true)));
    }
    if (added) {
      extensionHasRun = true;
      finishSettled();
    }
    return true;
  }

  /**
   * Learns of the modules that have ended so far. Call it only once Maven's events arrive: under
   * -T, a module that ended in between would be awaited for ever.
   */
  public void catchUp(MavenProject current) {
    progress.catchUp(session, current);
  }

  public void moduleStarts(MavenProject module) {
    progress.start(module);
  }

  public void goalStarts(MavenProject module, MojoExecution execution) throws IOException {
    if (!reactor.holds(module) || Executions.isOwn(execution)) {
      return;
    }
    Step step = reactor.steps(module).of(execution).orElse(null);
    if (step == null || step.is(KnownGoal.Role.SIGNS)) {
      progress.setBusy(module, true);
    } else if (step.is(KnownGoal.Role.INSTALLS)) {
      progress.offer(module);
      finishSettled();
    }
  }

  public void goalEnds(MavenProject module, MojoExecution execution) {
    if (reactor.holds(module)) {
      progress.setBusy(module, false);
      manifests.afterGoal(module, execution);
    }
  }

  public void moduleEnds(MavenProject module) throws IOException {

    progress.finish(module);
    finishSettled();
  }

  /** Returns the goal whose settings the aggregate takes, unless none is to be written. */
  private static Optional<ManifestRequest> lead(
      ManifestRequest first, Map<MavenProject, ManifestRequest> all) {
    List<ManifestRequest> goals = Stream.concat(Stream.of(first), all.values().stream()).toList();
    // An extension may be declared in a parent that is not the root, or in no POM at all.
    List<ManifestRequest> declared =
        goals.stream()
            .filter(goal -> goal.project().getPlugin(Executions.OWN_PLUGIN) != null)
            .toList();
    return (first.goal().isAddedByExtension() && !declared.isEmpty() ? declared : goals)
        .stream()
            .filter(goal -> !goal.skip() && !(first.isAggregate() && first.skip()))
            .findFirst();
  }

  /** Writes manifests whose patterns need match in only one of them. */
  private void write(List<BuildManifest> all) throws IOException {
    Patterns files = new Patterns();
    for (BuildManifest manifest : all) {
      manifest.tryClassifiers(classifiers);
      manifest.tryFileSets(files);
    }
    checkClassifiers();
    boolean aggregated = all.stream().anyMatch(BuildManifest::isAggregate);
    for (BuildManifest manifest : all) {
      if (manifest.scope == Scope.PART) {
        files.excuseFiles();
        log.warn(
            manifest.name()
                + " is not the release: this build leaves out "
                + Printable.escape(String.join(", ", reactor.roster().unbuilt()))
                + ". It is not attached; for a release phrase, build the whole reactor, or declare"
                + " the part to be the release with -Dwords.subset");
      }
    }
    for (BuildManifest manifest : all) {
      manifests.write(manifest, files, !aggregated || manifest.isAggregate());
    }
  }

  private void writeIfSettled() throws IOException {
    if (!unwritten.isEmpty() && progress.areSettled(reactor.roster().released())) {
      writeAggregates();
    }
  }

  private void writeAggregates() throws IOException {
    for (String id : List.copyOf(unwritten)) {
      unwritten.remove(id);
      Map<MavenProject, ManifestRequest> arrived = requireNonNull(aggregates.get(id));
      // The first module's settings count, whichever module happens to finish last.
      Optional<ManifestRequest> lead = firstOf(arrived);
      if (lead.isPresent()) {
        write(List.of(layout.ofReactor(lead.get(), arrived::get, false)));
      }
    }
    if (!extended) {
      afterAggregates.run();
    }
  }

  private Optional<ManifestRequest> firstOf(Map<MavenProject, ManifestRequest> arrived) {
    return reactor.modules().stream()
        .flatMap(module -> Stream.ofNullable(arrived.get(module)))
        .filter(goal -> !goal.skip())
        .findFirst();
  }

  private void finishSettled() throws IOException {
    writeIfSettled();
    if (progress.areSettled(reactor.modules())) {
      checkClassifiers();
    }
    for (BuildManifest manifest : manifests.all()) {
      if (progress.areSettled(manifest.modules())) {
        manifests.finish(manifest);
      }
    }
  }

  /**
   * Notes that a module has come to an upload that cannot be held back.
   *
   * @return the goals whose aggregate manifests are to be deployed, and are still unwritten
   */
  List<ManifestRequest> reachUpload(MavenProject module) throws IOException {
    progress.reachUpload(module);
    if (progress.isLastUpload()) {
      writeAggregates();
      checkClassifiers();
    }
    return unwritten.stream()
        .flatMap(id -> firstOf(requireNonNull(aggregates.get(id))).stream())
        .filter(goal -> goal.attach() && !goal.listsGiven())
        .toList();
  }

  private void checkClassifiers() {
    Patterns patterns = classifiers;
    classifiers = new Patterns();
    if (patterns.unmatchedClassifier().isEmpty()) {
      return;
    }
    for (MavenProject module : reactor.modules()) {
      Artifacts.present(module).forEach(file -> patterns.sawClassifier(file.classifier()));
    }
    Optional<String> unmatched = patterns.unmatchedClassifier();
    if (unmatched.isPresent() && reactor.roster().unbuilt().isEmpty()) {
      throw new BadInputException(unmatched.get());
    }
    unmatched.ifPresent(log::warn);
  }
}
