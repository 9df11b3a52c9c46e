package dev.wordprint.maven;

import static java.util.Objects.requireNonNull;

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
import org.jspecify.annotations.Nullable;

/**
 * Decides when the manifests of a build are written. Maven has no step after all modules, and a
 * bound goal may run twice in a module or never, so this goes by what the build is seen to do.
 */
final class Release {
  private final MavenSession session;
  private final Log log;
  private final Goals goals;
  private final Reactor reactor;
  private final Layout layout;
  private final Progress progress;
  private final Manifests manifests;
  private final Uploads uploads;
  private final VerifySchedule verifications;

  /** The classifier patterns of all goals, until the whole reactor can be held against them. */
  private Patterns classifiers = new Patterns();

  /** By execution id, the bound aggregate goals of the modules that have run theirs. */
  private final Map<String, Map<MavenProject, ManifestMojo>> aggregates = new LinkedHashMap<>();

  private final Set<String> unwritten = new LinkedHashSet<>();

  Release(WordsMojo first, Goals goals) {
    this.goals = goals;
    session = first.session;
    log = first.getLog();
    reactor = new Reactor(session);
    layout = new Layout(reactor);
    progress = new Progress(reactor, session, first.project);
    manifests = new Manifests(reactor, goals, log);
    uploads = new Uploads(reactor, manifests, progress, log);
    verifications = new VerifySchedule(reactor, goals);
  }

  void run(WordsMojo goal) throws IOException {
    if (goal instanceof VerifyMojo verify) {
      verifications.run(
          verify,
          !manifests.lists(goal.project)
              && (!unwritten.isEmpty() || ReleaseExtension.isActive(session)));
    } else if (goal instanceof ManifestMojo writer && goal.isOnCommandLine()) {
      runOnce(writer);
    } else if (goal instanceof AggregateMojo aggregate) {
      String id = goal.execution.getExecutionId();
      if (!aggregates.containsKey(id) || reactor.isReleased(goal.project)) {
        unwritten.add(id);
      }
      aggregates.computeIfAbsent(id, key -> new HashMap<>()).put(goal.project, aggregate);
      if (reactor.holds(goal.project)) {
        progress.offer(goal.project);
      }
      writeIfSettled();
      if (unwritten.contains(id)) {
        log.info(
            goal.skip
                ? "Skipped, as words.skip asks"
                : "The manifest is written after the last module");
      }
    } else if (goal.workspace().leavesToFirstProject("words.files", "words.cids")) {
      log.info("The files and CIDs of the command line are listed in the first project");
    } else {
      Publication manifest = layout.ofModule((ManifestMojo) goal);
      manifest.tryClassifiers(classifiers);
      if (reactor.modules().size() == 1) {
        checkClassifiers();
      }
      manifests.write(manifest, new Patterns(), true);
    }
  }

  void moduleStarts(MavenProject module) {
    progress.start(module);
  }

  void goalStarts(MavenProject module, MojoExecution execution) throws IOException {
    if (!reactor.holds(module) || Executions.OWN_PLUGIN.equals(execution.getPlugin().getKey())) {
      return;
    }
    Step step = Step.of(reactor.workspace(module), execution).orElse(null);
    if (step == null || step.tool().role == Tool.Role.SIGNS) {
      progress.setBusy(module, true);
    } else if (step.tool().role == Tool.Role.UPLOADS) {
      progress.reachUpload(module);
      beforeUpload(step);
    } else if (step.tool().role == Tool.Role.INSTALLS) {
      progress.offer(module);
      finishSettled();
    } else {
      uploads.noteOtherFiles(step);
    }
  }

  void goalEnds(MavenProject module, MojoExecution execution) {
    if (!reactor.holds(module)) {
      return;
    }
    progress.setBusy(module, false);
    manifests.afterGoal(module, execution);
  }

  void moduleEnds(MavenProject module) throws IOException {
    progress.finish(module);
    finishSettled();
  }

  /** Fails a build that would otherwise succeed with a check left undone. */
  void lastModuleHasEnded() throws IOException {
    if (!session.getResult().hasExceptions()) {
      verifications.finish();
    }
  }

  void buildEnds() {
    if (session.getResult().hasExceptions()) {
      return;
    }
    uploads.review(Tasks.of(session));
    Announcement.log(manifests.all(), reactor, log);
  }

  /** Runs a goal that Maven starts once, when every module has finished what came before. */
  private void runOnce(ManifestMojo goal) throws IOException {
    if (session.getResult().hasExceptions()) {
      log.warn("A module has failed, so no manifest is written and no held upload is made");
      return;
    }
    reactor.modules().forEach(progress::offer);
    writeIfSettled();
    Map<MavenProject, ManifestMojo> all = new LinkedHashMap<>();
    for (MavenProject module : reactor.modules()) {
      all.put(
          module,
          module.equals(goal.project)
              ? goal
              : (ManifestMojo) goals.configured(module, goal.execution));
    }
    boolean added = goal instanceof EncodeMojo encode && encode.isAddedByExtension();
    ManifestMojo lead = lead(goal, all, added);
    if (lead == null) {
      log.info("Skipped, as words.skip asks");
    } else if (goal instanceof AggregateMojo) {
      write(List.of(layout.ofReactor(lead, all::get, false)));
    } else if (!added) {
      write(layout.ofEveryModule(lead, all));
    } else if (reactor.isSingle() ? manifests.all().isEmpty() : aggregates.isEmpty()) {
      write(
          List.of(
              reactor.isSingle() ? layout.ofModule(lead) : layout.ofReactor(lead, all::get, true)));
    }
    if (added) {
      finishSettled();
      if (Tasks.of(session).nameGoal("verify")) {
        verifications.runWaiting();
      } else {
        // No check can follow, so what is unused now must keep the uploads from going.
        verifications.finish();
      }
      runHeldUploads();
    }
  }

  /** Returns the goal whose settings the aggregate takes, or null if none is to be written. */
  private static @Nullable ManifestMojo lead(
      ManifestMojo first, Map<MavenProject, ManifestMojo> all, boolean added) {
    // An extension may be declared in a parent that is not the root.
    return Stream.concat(Stream.of(first), all.values().stream())
        .filter(goal -> !added || goal.project.getPlugin(Executions.OWN_PLUGIN) != null)
        .filter(goal -> !goal.skip)
        .findFirst()
        .filter(goal -> !(first instanceof AggregateMojo && first.skip))
        .orElse(null);
  }

  /** Writes manifests whose patterns need match in only one of them. */
  private void write(List<Publication> all) throws IOException {
    Patterns files = new Patterns();
    for (Publication manifest : all) {
      manifest.tryClassifiers(classifiers);
      manifest.tryFileSets(files);
    }
    checkClassifiers();
    boolean aggregated = all.stream().anyMatch(Publication::isAggregate);
    for (Publication manifest : all) {
      if (manifest.scope == Scope.PART) {
        files.excuseFiles();
        log.warn(
            manifest.name()
                + " is not the release: this build leaves out "
                + Printable.escape(String.join(", ", reactor.unbuilt()))
                + ". It is not attached; build the whole reactor for a release phrase");
      }
    }
    for (Publication manifest : all) {
      manifests.write(manifest, files, !aggregated || manifest.isAggregate());
    }
  }

  private void writeIfSettled() throws IOException {
    if (progress.areSettled(reactor.released())) {
      writeAggregates();
    }
  }

  private void writeAggregates() throws IOException {
    for (String id : List.copyOf(unwritten)) {
      unwritten.remove(id);
      Map<MavenProject, ManifestMojo> arrived = requireNonNull(aggregates.get(id));
      // The first module's settings count, whichever module happens to finish last.
      Optional<ManifestMojo> lead = firstOf(arrived);
      if (lead.isPresent()) {
        write(List.of(layout.ofReactor(lead.get(), arrived::get, false)));
      }
    }
    if (!ReleaseExtension.isActive(session)) {
      verifications.runWaiting();
    }
  }

  private Optional<ManifestMojo> firstOf(Map<MavenProject, ManifestMojo> arrived) {
    return reactor.modules().stream()
        .flatMap(module -> Stream.ofNullable(arrived.get(module)))
        .filter(goal -> !goal.skip)
        .findFirst();
  }

  private void finishSettled() throws IOException {
    writeIfSettled();
    if (progress.areSettled(reactor.modules())) {
      checkClassifiers();
    }
    for (Publication manifest : manifests.all()) {
      if (progress.areSettled(manifest.modules())) {
        manifests.finish(manifest);
      }
    }
  }

  private void beforeUpload(Step step) throws IOException {
    if (progress.isLastUpload()) {
      writeAggregates();
      checkClassifiers();
    }
    boolean awaited =
        unwritten.stream()
            .flatMap(id -> firstOf(requireNonNull(aggregates.get(id))).stream())
            .anyMatch(goal -> goal.attach && !goal.listsGiven());
    if (awaited || manifests.all().stream().anyMatch(Publication::withholdsRelease)) {
      uploads.requireWhole(step);
    }
    if (awaited && reactor.unbuilt().isEmpty()) {
      uploads.requireWaiting(step);
    }
    uploads.before(step);
  }

  private void runHeldUploads() throws IOException {
    List<HeldUploads.Upload> held = HeldUploads.release(reactor.modules(), goals);
    for (HeldUploads.Upload upload : held) {
      Optional<Step> step = Step.of(reactor.workspace(upload.module()), upload.execution());
      if (step.isPresent() && step.get().tool().role == Tool.Role.UPLOADS) {
        beforeUpload(step.get());
      }
    }
    for (HeldUploads.Upload upload : held) {
      Step.all(reactor.workspace(upload.module()), Tool.Role.UPLOADS_OTHER_FILES)
          .forEach(uploads::noteOtherFiles);
      goals.run(upload.module(), upload.execution());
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
    if (unmatched.isPresent() && reactor.unbuilt().isEmpty()) {
      throw new BadInputException(unmatched.get());
    }
    unmatched.ifPresent(log::warn);
  }
}
