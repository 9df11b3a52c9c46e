package dev.wordprint.maven.release;

import static java.util.Objects.requireNonNull;

import dev.wordprint.maven.reactor.Components;
import dev.wordprint.maven.reactor.Goals;
import dev.wordprint.maven.reactor.Invocation;
import dev.wordprint.maven.reactor.KnownGoal;
import dev.wordprint.maven.reactor.QuietLog;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Scope;
import dev.wordprint.maven.reactor.Step;
import dev.wordprint.maven.reactor.Tasks;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositoryListener;
import org.jspecify.annotations.Nullable;

/** All that one build knows of its release. It ends with the build. */
public final class Release {
  private final MavenSession session;
  private final Reactor reactor;
  private final Log log;
  private final UploadLog uploads;
  private final Manifests manifests;
  private final UploadChecks checks;
  private final BoundGoals bound;
  private final @Nullable ReleaseEngine engine;
  private final Components.Subscription resolverEvents;

  /** The modules that may have been uploaded before Wordprint could see it. */
  private final Set<MavenProject> unwatched = new HashSet<>();

  private boolean awaitsEngine;
  private boolean hasCommandLineGoal;

  /**
   * Starts to watch a build's uploads.
   *
   * @param holdsUploads whether the extension is there to make them wait
   */
  public Release(Reactor reactor, Goals goals, Log log, boolean holdsUploads) {
    this.reactor = reactor;
    this.log = log;
    session = goals.session();
    uploads = new UploadLog(reactor);
    manifests = new Manifests(reactor, goals, uploads, log, holdsUploads);
    checks = new UploadChecks(reactor, manifests, uploads, log);
    bound = new BoundGoals(reactor, manifests, checks);
    engine =
        holdsUploads ? new ReleaseEngine(reactor, goals, manifests, checks, uploads, log) : null;
    awaitsEngine = holdsUploads;
    resolverEvents = goals.components().listen(RepositoryListener.class, uploads);
  }

  /** Writes the manifest of given files and CIDs, where there is no project to wait for. */
  public static void writeAtOnce(ManifestRequest goal) throws IOException {
    Invocation call = goal.goal();
    Reactor reactor = new Reactor(call.session());
    Manifests manifests =
        new Manifests(
            reactor,
            new Goals(call.session(), call.components()),
            new UploadLog(reactor),
            call.log(),
            false);
    manifests.write(List.of(new ManifestPlanner(reactor).ofModule(goal)));
    QuietLog.result(
        call.log(), "Release phrase: " + manifests.all().get(0).manifest().releasePhrase());
  }

  /**
   * Learns what came before the first goal of a build without the extension. Call it only once
   * Maven's events arrive: under -T, a module that ended in between would be awaited for ever.
   */
  public void catchUp(Invocation first) {
    // A later module has a summary too, after an earlier part of the command line such as `clean`.
    List<MavenProject> earlier = reactor.notAfter(first.project());
    bound.catchUp(
        earlier.stream()
            .filter(module -> session.getResult().getBuildSummary(module) != null)
            .toList());
    if (!first.isOnCommandLine()) {
      unwatched.addAll(earlier);
      if (Tasks.isFrom("deploy", String.valueOf(first.execution().getLifecyclePhase()))) {
        unwatched.add(first.project());
      }
    } else if (reactor.tasks().uploadBefore(first.execution().getGoal())) {
      unwatched.addAll(reactor.modules());
    }
  }

  /** Tells whether a manifest of all modules is yet to be written. */
  public boolean awaitsManifest() {
    return awaitsEngine || !bound.awaited().isEmpty();
  }

  public boolean lists(MavenProject module) {
    return !manifests.listing(module).isEmpty();
  }

  public void runBound(ManifestRequest goal) throws IOException {
    bound.run(goal);
  }

  /**
   * Runs a goal of the command line, which Maven starts once.
   *
   * @param goals the goal as each module configures it, that of the first project first
   */
  public void runOnce(List<ManifestRequest> goals) throws IOException {
    hasCommandLineGoal = true;
    List<ManifestPlan> plans = new ManifestPlanner(reactor).ofCommandLine(goals);
    if (session.getResult().hasExceptions()) {
      log.warn("A module has failed, so no manifest is written");
    } else if (plans.isEmpty()) {
      log.info("Skipped");
    } else {
      manifests.write(plans);
    }
  }

  /**
   * Writes the manifest of the release, unless a goal has done so.
   *
   * @param goals {@code encode} as each module configures it
   */
  public void writeForExtension(List<ManifestRequest> goals) throws IOException {
    awaitsEngine = false;
    Optional<ManifestPlan> own = new ManifestPlanner(reactor).ofExtension(goals);
    List<WrittenManifest> written =
        manifests.all().stream().filter(one -> takesThePlaceOf(own, one.plan())).toList();
    for (WrittenManifest manifest : written) {
      manifests.update(manifest);
    }
    if (written.isEmpty() && own.isPresent()) {
      manifests.write(List.of(own.get()));
    }
  }

  /** An execution that writes elsewhere and attaches nothing has a manifest of its own. */
  private boolean takesThePlaceOf(Optional<ManifestPlan> extensions, ManifestPlan goals) {
    boolean coversAll =
        goals.isAggregate() || (reactor.isSingle() && goals.scope() == Scope.MODULE);
    boolean hasSamePath =
        extensions.filter(plan -> plan.output().equals(goals.output())).isPresent();
    return coversAll && (!goals.settings().isApart() || hasSamePath);
  }

  public void moduleStarts(MavenProject module) {
    bound.moduleStarts(module);
  }

  /** Takes the uploads out of the plan that Maven is about to run. */
  public void holdUploads(MavenProject module, List<MojoExecution> plan) {
    requireNonNull(engine).cut(module, plan);
  }

  public void goalStarts(MavenProject module, MojoExecution execution) throws IOException {
    if (engine != null && engine.isUploading()) {
      return;
    }
    Optional<Step> step = reactor.steps(module).of(execution);
    if (engine != null) {
      step.ifPresent(ReleaseEngine::refuseEarlyUpload);
    }
    if (!reactor.holds(module)) {
      return;
    }
    if (step.filter(one -> one.is(KnownGoal.Role.UPLOADS)).isPresent()) {
      bound.beforeUpload(module, step.get());
      uploads.stepStarts(module, step.get());
    } else if (step.filter(one -> one.is(KnownGoal.Role.INSTALLS)).isPresent()) {
      bound.beforeInstall(module);
    } else if (execution.getSource() == MojoExecution.Source.CLI && lists(module)) {
      bound.phasesEnd(module);
    }
  }

  public void goalSucceeds(MavenProject module) {
    uploads.stepSucceeds(module);
  }

  public void moduleEnds(MavenProject module) throws IOException {
    bound.phasesEnd(module);
  }

  /**
   * Notes that a module has run all goals but those that wait, and tells whether it is the last.
   */
  public boolean isLastBuilt(MavenProject module) throws IOException {
    bound.phasesEnd(module);
    return requireNonNull(engine).moduleEnds(module);
  }

  /** Runs the goals that wait, and uploads the manifests after them. */
  public void upload(MavenSession own) throws IOException {
    requireNonNull(engine).upload(own);
  }

  /** Moves the blame for a failed release from the last module to where it belongs. */
  public void correctSummary(MavenProject last, Throwable fault) {
    requireNonNull(engine).summary.correct(last, fault);
  }

  /** Fails a build that has left a manifest unwritten, or published other bytes than one lists. */
  public void requireComplete() {
    if (awaitsManifest()) {
      throw new BadInputException(
          "the manifest of all modules was never written, since one of them did not end; "
              + Announcement.REMEDY);
    }
    checks.requireListedBytes();
  }

  /** Says what has become of the release, and lets go of the build. */
  public void end() throws IOException {
    resolverEvents.cancel();

    if (session.getResult().hasExceptions()) {
      new FailureReport(reactor, manifests, uploads, log)
          .explain(Optional.ofNullable(engine).map(one -> one.uploader));
    } else {
      Announcement phrases =
          new Outcome(reactor, manifests, uploads, new Objections(reactor, uploads, unwatched), log)
              .announcement();
      if (!reactor.tasks().onlyRecord()) {
        phrases.log(log, hasCommandLineGoal, engine != null);
      }
    }
    if (engine != null) {
      engine.sender.close();
    }
  }
}
