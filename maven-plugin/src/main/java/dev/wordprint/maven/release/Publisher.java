package dev.wordprint.maven.release;

import dev.wordprint.maven.reactor.Alarm;
import dev.wordprint.maven.reactor.Invocation;
import dev.wordprint.maven.reactor.KnownGoal;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Step;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/**
 * Sees the manifests into the repositories, and announces their phrases. With the extension it runs
 * the uploads, as a {@link Shipment}; without, it can only watch them, at the {@link UploadGate}.
 */
public final class Publisher {
  private final MavenSession session;
  private final Log log;
  private final Reactor reactor;
  private final ManifestScheduler scheduler;
  private final WrittenManifests manifests;
  private final UploadGate gate;
  private final Summary summary;
  private final Shipment shipment;
  private final boolean extended;
  private final Set<String> warnings = new LinkedHashSet<>();

  public Publisher(Invocation first, Reactor reactor, ManifestScheduler scheduler) {
    this.reactor = reactor;
    this.scheduler = scheduler;
    session = first.session();
    log = first.log();
    extended = reactor.tasks().isExtended();
    manifests = scheduler.manifests;
    gate = new UploadGate(reactor, manifests, scheduler.progress);
    summary = new Summary(session.getResult());
    shipment = new Shipment(reactor, manifests, summary, log);
  }

  public void extensionStarts(MavenProject project) {
    summary.remember(project);
  }

  /** Runs the goals that the extension has held back, and uploads the manifests after them. */
  public void release(Invocation goal) throws IOException {
    shipment.run(goal, step -> admit(step, false));
    for (MavenProject module : reactor.modules()) {
      reactor.steps(module).that(KnownGoal.Role.UPLOADS_OTHER_FILES).stream()
          .filter(step -> step.isRunBy(reactor.tasks()))
          .forEach(step -> admit(step, false));
    }
  }

  public void goalStarts(MavenProject module, MojoExecution execution) throws IOException {
    Step step = reactor.steps(module).of(execution).orElse(null);
    if (step == null || extended || !reactor.holds(module)) {
      return;
    }
    if (!step.is(KnownGoal.Role.UPLOADS)) {
      admit(step, false);
      return;
    }
    List<ManifestRequest> awaited = scheduler.reachUpload(module);
    boolean awaitsPart =
        awaited.stream()
            .anyMatch(
                goal -> !goal.declaresRelease(reactor) && !reactor.roster().unbuilt().isEmpty());
    admit(step, awaitsPart);
    if (!awaited.isEmpty() && !awaitsPart) {
      gate.requireWaiting(module, step);
    }
    if (step.ignoresPublished()) {
      warnings.add(Advice.mayIgnore(step));
    }
    gate.before(module, step);
  }

  public void moduleEnds(boolean succeeded) {
    summary.correct(succeeded);
  }

  /** Fails if a goal has replaced a listed file since its manifest went. */
  public void requireListedBytes() {
    shipment.requireListedBytes();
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
    warnings.forEach(extended ? line -> Alarm.raise(log, line) : log::warn);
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

  /** Fails if a step would deploy a release of which the aggregate manifest lists only a part. */
  private void admit(Step step, boolean awaitsPart) {
    if (step.uploads() && step.is(KnownGoal.Role.UPLOADS_OTHER_FILES)) {
      warnings.add(Advice.otherFiles(step));
    }
    if (step.uploadsModule()
        && (awaitsPart || manifests.all().stream().anyMatch(BuildManifest::withholdsRelease))) {
      String problem = Advice.part(reactor.roster().unbuilt(), reactor.isResumed());
      if (!step.snapshot()) {
        throw new BadInputException(problem);
      }
      warnings.add(problem);
    }
  }
}
