package dev.wordprint.maven.release;

import static java.util.Objects.requireNonNullElse;

import dev.wordprint.maven.reactor.Components;
import dev.wordprint.maven.reactor.Goals;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Segments;
import dev.wordprint.maven.reactor.Step;
import dev.wordprint.maven.reactor.Tasks;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * What the extension does to a build. It cuts the uploads out of each module's plan, and runs them
 * once the last module is built and the manifest written. The projects' models stay as they are,
 * since plugins publish them and caches hash them.
 */
final class ReleaseEngine {
  private final MavenSession session;
  private final Reactor reactor;
  private final Components components;
  private final Map<MavenProject, List<MojoExecution>> cut = new HashMap<>();
  private final Map<MavenProject, HeldGoals> held = new HashMap<>();
  final Summary summary;
  final ManifestSender sender;
  final Uploader uploader;

  private @Nullable Segments segments;
  private boolean isUploading;

  ReleaseEngine(
      Reactor reactor,
      Goals goals,
      Manifests manifests,
      UploadChecks checks,
      UploadLog uploads,
      Log log) {
    this.reactor = reactor;
    session = goals.session();
    components = goals.components();
    summary = new Summary(session);
    sender = new ManifestSender(manifests, checks, uploads, components, log);
    uploader = new Uploader(manifests, checks, uploads, sender, summary);
  }

  /** Maven has reported any mistake on the command line by the time that a module starts. */
  private Segments segments() {
    if (segments == null) {
      segments = new Segments(session, components);
    }
    return segments;
  }

  void cut(MavenProject module, List<MojoExecution> plan) {
    if (Segments.isConcurrent(session)) {
      return;
    }
    // In `mvn verify exec:exec`, the goal may want the manifest. With --fail-at-end, it is to run
    // even if another module fails.
    Tasks tasks = segments().current();
    boolean lastGoalsWait =
        tasks.reach("verify")
            && !reactor.tasks().upload()
            && MavenExecutionRequest.REACTOR_FAIL_FAST.equals(session.getReactorFailureBehavior());
    cut.put(
        module, HeldGoals.cut(plan, reactor.steps(module), lastGoalsWait ? tasks.lastGoals() : 0));
  }

  /** Holds what was cut from a module that is built, and tells whether it is time to release. */
  boolean moduleEnds(MavenProject module) throws IOException {
    List<MojoExecution> goals = requireNonNullElse(cut.remove(module), List.of());
    if (!goals.isEmpty()) {
      held.put(
          module,
          HeldGoals.of(module, goals, reactor.steps(module), new Goals(session, components)));
    }
    Tasks tasks = segments().current();
    return segments().endModule()
        && (tasks.release() || !held.isEmpty())
        && !session.getResult().hasExceptions();
  }

  /** Runs the goals that wait, in the session of the thread that has built the last module. */
  void upload(MavenSession own) throws IOException {
    List<HeldGoals> all =
        reactor.modules().stream()
            .flatMap(module -> Stream.ofNullable(held.remove(module)))
            .toList();
    isUploading = true;
    try {
      uploader.run(all, new Goals(own, components));
    } finally {
      isUploading = false;
    }
  }

  boolean isUploading() {
    return isUploading;
  }

  /** Fails on an upload that Maven starts itself, since that one has not waited. */
  static void refuseEarlyUpload(Step step) {
    if (!step.uploadsModule()) {
      return;
    }
    throw new BadInputException(
        ("%s would upload %s before the last module is built. Wordprint cannot make it wait under"
             + " `-b concurrent`, in a forked lifecycle, or if a plugin switches it on during the"
             + " build; do without that, or deploy without a manifest, with -Dwords.skip")
            .formatted(step.name(), Printable.escape(step.artifactId())));
  }
}
