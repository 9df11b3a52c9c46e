package dev.wordprint.maven.release;

import static java.util.Objects.requireNonNull;

import dev.wordprint.maven.reactor.Artifacts;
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
import java.util.HashSet;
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
  /** Work that may fail on a file. */
  public interface Action {
    void run() throws IOException;
  }

  private final MavenSession session;
  private final Log log;

  private final Reactor reactor;
  private final Layout layout;
  private final Progress progress;
  private final WrittenManifests manifests;
  private final UploadGate gate;
  private final Summary summary;
  private final Shipment shipment;
  private final Action afterAggregates;
  private final boolean extended;
  private final Set<String> warnings = new LinkedHashSet<>();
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
  public ManifestScheduler(Invocation first, Reactor reactor, Action afterAggregates) {
    this.reactor = reactor;
    this.afterAggregates = afterAggregates;
    session = first.session();
    log = first.log();
    extended = reactor.tasks().isExtended();
    layout = new Layout(reactor);
    progress = new Progress(reactor, session, first.project());
    manifests = new WrittenManifests(reactor, new Goals(session, first.components()), log);
    gate = new UploadGate(reactor, manifests, progress);
    summary = new Summary(session.getResult());
    shipment = new Shipment(reactor, manifests, summary, log);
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
    } else if (goal.workspace().leavesToFirstProject("words.files", "words.cids")) {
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
    if (added) {
      summary.remember(goal.project());
    }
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
        && (reactor.isSingle() ? manifests.all().isEmpty() : aggregates.isEmpty())) {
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

  /** Runs the goals that the extension has held back, and uploads the manifests after them. */
  public void release(Invocation goal) throws IOException {
    shipment.run(goal, step -> admit(step, false));
    for (MavenProject module : reactor.modules()) {
      for (Step step : reactor.steps(module).that(KnownGoal.Role.UPLOADS_OTHER_FILES)) {
        step.caveat().filter(caveat -> step.isRunBy(reactor.tasks())).ifPresent(warnings::add);
      }
    }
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
    } else if (step.is(KnownGoal.Role.UPLOADS) && !extended) {
      progress.reachUpload(module);
      beforeUpload(module, step);
    } else {
      step.caveat().ifPresent(warnings::add);
    }
  }

  public void goalEnds(MavenProject module, MojoExecution execution) {
    if (reactor.holds(module)) {
      progress.setBusy(module, false);
      manifests.afterGoal(module, execution);
    }
  }

  public void moduleEnds(MavenProject module) throws IOException {
    summary.correct(true);
    progress.finish(module);
    finishSettled();
  }

  public void moduleFails() {
    summary.correct(false);
  }

  public void buildEnds() throws IOException {
    boolean failed = session.getResult().hasExceptions();
    Set<Announcement.Phrase> withheld = new HashSet<>();
    if (extended) {
      shipment.review(failed).forEach(manifest -> withheld.add(manifest.announced()));
    }
    if (failed) {
      return;
    }
    warnings.addAll(extended ? List.of() : gate.review());
    warnings.forEach(log::warn);
    Announcement announcement =
        Announcement.of(
            manifests.all().stream().map(BuildManifest::announced).toList(),
            withheld,
            reactor.modules().size());
    announcement.log(log);
    if (extended && !log.isInfoEnabled()) {
      announcement.release().ifPresent(System.out::println);
    }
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

  private void beforeUpload(MavenProject module, Step step) throws IOException {
    if (progress.isLastUpload()) {
      writeAggregates();
      checkClassifiers();
    }
    List<ManifestRequest> awaited =
        unwritten.stream()
            .flatMap(id -> firstOf(requireNonNull(aggregates.get(id))).stream())
            .filter(goal -> goal.attach() && !goal.listsGiven())
            .toList();
    boolean awaitsPart =
        awaited.stream()
            .anyMatch(
                goal -> !goal.declaresRelease(reactor) && !reactor.roster().unbuilt().isEmpty());
    admit(step, awaitsPart);
    if (!awaited.isEmpty() && !awaitsPart) {
      gate.requireWaiting(module, step);
    }
    gate.before(module, step);
  }

  /** Fails if a step would deploy a release of which the aggregate manifest lists only a part. */
  private void admit(Step step, boolean awaitsPart) {
    step.caveat().ifPresent(warnings::add);
    if (step.uploadsModule()
        && (awaitsPart || manifests.all().stream().anyMatch(BuildManifest::withholdsRelease))) {
      String problem = Advice.part(reactor.roster().unbuilt(), reactor.isResumed());
      if (!step.snapshot()) {
        throw new BadInputException(problem);
      }
      warnings.add(problem);
    }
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
