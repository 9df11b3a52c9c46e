package dev.wordprint.maven;

import dev.wordprint.files.FileErrors;
import dev.wordprint.maven.dependencies.BuildDependencies;
import dev.wordprint.maven.reactor.BuildListener;
import dev.wordprint.maven.reactor.Components;
import dev.wordprint.maven.reactor.Executions;
import dev.wordprint.maven.reactor.FailNever;
import dev.wordprint.maven.reactor.Goals;
import dev.wordprint.maven.reactor.Invocation;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Switches;
import dev.wordprint.maven.reactor.Tasks;
import dev.wordprint.maven.release.ManifestRequest;
import dev.wordprint.maven.release.Release;
import dev.wordprint.maven.verify.VerifySchedule;
import dev.wordprint.wordlists.BadInputException;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.execution.MojoExecutionListener;
import org.apache.maven.execution.ProjectExecutionEvent;
import org.apache.maven.execution.ProjectExecutionListener;
import org.apache.maven.lifecycle.LifecycleExecutionException;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.logging.Log;
import org.codehaus.plexus.PlexusContainer;
import org.eclipse.aether.SessionData;
import org.jspecify.annotations.Nullable;

/**
 * The one listener of a build. It connects the goals of all modules, and Maven's events, to the
 * build's {@link Release}, {@link VerifySchedule} and {@link BuildDependencies}.
 *
 * <p>A module with a build extension loads this plugin anew. So the extension, or else the first
 * goal, leaves its coordinator in the session, and others know it only by an interface of Maven's.
 */
final class Coordinator extends BuildListener
    implements MojoExecutionListener, ProjectExecutionListener {
  private static final String KEY = Coordinator.class.getName();

  /** Maven calls the extension once for each class loader that has it. */
  private static final String EXTENDED = KEY + ".extended";

  private final MavenSession session;
  private final Mojos mojos;
  private final Reactor reactor;
  private final VerifySchedule verifications;
  private final Release release;
  private final BuildDependencies dependencies;
  private final FailNever failNever;
  private Components.Subscription moduleEvents = () -> {};

  /** What the release has thrown at the end of the last module. */
  private @Nullable LifecycleExecutionException failure;

  private Coordinator(
      MavenSession session,
      Components components,
      Log log,
      BuildDependencies dependencies,
      boolean holdsUploads) {
    this.session = session;
    this.dependencies = dependencies;
    failNever = new FailNever(session.getRequest(), components);
    mojos = new Mojos(session, components, log);
    reactor = new Reactor(session);
    verifications = new VerifySchedule(reactor, session);
    if (dependencies.hasUsedPhrase()) {
      verifications.usePhrase();
    }
    release = new Release(reactor, new Goals(session, components), log, holdsUploads);
    if (holdsUploads) {
      moduleEvents = components.listen(ProjectExecutionListener.class, this);
    }
    session.getRepositorySession().getData().set(KEY, this);
  }

  /**
   * Joins a build as its extension. The guard starts at once, and the rest with the session: until
   * then, other extensions may change its goals.
   */
  static void extend(MavenSession session, PlexusContainer container)
      throws MavenExecutionException {
    if (!session.getRequest().isProjectPresent()
        || !session.getRepositorySession().getData().set(EXTENDED, null, true)) {
      return;
    }
    Components components = new Components(container);
    BuildDependencies dependencies = new BuildDependencies(session, components, components.log());
    try {
      dependencies.startGuard();
    } catch (BadInputException | IOException e) {
      String fault =
          e instanceof IOException io ? FileErrors.describe(io) : String.valueOf(e.getMessage());
      new FailNever(session.getRequest(), components).failBuild(fault);
      throw new MavenExecutionException(fault, (File) null);
    }
    new BuildListener() {
      @Override
      public void sessionStarted(ExecutionEvent event) {
        super.sessionStarted(event);
        dependencies.sessionStarts();
        boolean releases = Tasks.of(session).release() && !Switches.skipManifests(session);
        new Coordinator(session, components, components.log(), dependencies, releases)
            .install(session.getRequest());
      }
    }.install(session.getRequest());
  }

  /** Hands a goal over. */
  static void call(WordsMojo goal) {
    // Under -T each module has its own copy of the session, but not of this data.
    SessionData data = goal.session.getRepositorySession().getData();
    synchronized (goal.session.getRequest()) {
      if (data.get(KEY) == null) {
        Components components = new Components(goal.container);
        BuildDependencies dependencies =
            new BuildDependencies(goal.session, components, goal.getLog());
        new Coordinator(goal.session, components, goal.getLog(), dependencies, false)
            .follow(goal.invocation());
      }
    }
    try {
      ((MojoExecutionListener) data.get(KEY))
          .beforeMojoExecution(
              new MojoExecutionEvent(goal.session, goal.project, goal.execution, goal));
    } catch (MojoExecutionException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
  }

  /** Events wait for the lock until the release knows what came before them. */
  private synchronized void follow(Invocation first) {
    install(session.getRequest());
    release.catchUp(first);
  }

  @Override
  public void beforeMojoExecution(MojoExecutionEvent event) throws MojoExecutionException {
    try {
      act(
          () ->
              run(
                  event.getMojo() instanceof WordsMojo own
                      ? own
                      : mojos.instance(event.getProject(), event.getExecution())));
    } catch (BadInputException e) {
      if (dependencies.hasFailed()) {
        failNever.stopBuild();
      }
      // The caller may know that class from another loader.
      throw new MojoExecutionException(e.getMessage(), e);
    }
  }

  private void run(WordsMojo goal) throws IOException {
    if (goal instanceof DependenciesMojo list) {
      dependencies.write(list.invocation(), list.output, list.add);
      if (dependencies.hasUsedPhrase()) {
        verifications.usePhrase();
      }
    } else if (goal instanceof VerifyMojo verify && goal.isOnCommandLine()) {
      verifications.runOnce(
          verify.request(),
          inOtherModules(goal).map(other -> ((VerifyMojo) other).request()).toList());
    } else if (goal instanceof VerifyMojo verify) {
      verifications.runBound(
          verify.request(), release.awaitsManifest() && !release.lists(goal.project));
    } else if (goal.isOnCommandLine()) {
      release.runOnce(requests(Stream.concat(Stream.of(goal), inOtherModules(goal))));
    } else {
      release.runBound(((ManifestMojo) goal).request());
      verifyIfWritten();
    }
  }

  /** Maven starts a goal of the command line once, so it speaks for every module. */
  private Stream<WordsMojo> inOtherModules(WordsMojo goal) {
    return reactor.modules().stream()
        .filter(module -> !module.equals(goal.project))
        .map(
            module ->
                mojos.configured(
                    module, goal.execution.getGoal(), goal.execution.getExecutionId()));
  }

  private static List<ManifestRequest> requests(Stream<WordsMojo> goals) {
    return goals.map(goal -> ((ManifestMojo) goal).request()).toList();
  }

  private void verifyIfWritten() throws IOException {
    if (!release.awaitsManifest()) {
      verifications.runWaiting();
    }
  }

  @Override
  public void projectStarted(ExecutionEvent event) {
    super.projectStarted(event);
    act(() -> release.moduleStarts(event.getProject()));
  }

  @Override
  public void beforeProjectLifecycleExecution(ProjectExecutionEvent event) {
    if (isOwn(event)) {
      act(() -> release.holdUploads(event.getProject(), event.getExecutionPlan()));
    }
  }

  @Override
  public void mojoStarted(ExecutionEvent event) {
    // Outside the lock, since Maven may download the plugin now.
    dependencies.goalStarts(event.getSession(), event.getMojoExecution());
    // Before Maven's heading, so that what is logged does not seem to come from that goal.
    act(() -> release.goalStarts(event.getProject(), event.getMojoExecution()));
    act(this::verifyIfWritten);
    super.mojoStarted(event);
  }

  @Override
  public void mojoSucceeded(ExecutionEvent event) {
    super.mojoSucceeded(event);
    dependencies.goalEnds(event.getMojoExecution());
    act(() -> release.goalSucceeds(event.getProject()));
  }

  @Override
  public synchronized void afterProjectExecutionSuccess(ProjectExecutionEvent event)
      throws LifecycleExecutionException {
    try {
      act(
          () -> {
            if (isOwn(event) && release.isLastBuilt(event.getProject())) {
              release(event.getSession());
            }
          });
    } catch (BadInputException e) {
      // No later task may run after a failed release, such as one that closes a staging repository.
      if (MavenExecutionRequest.REACTOR_FAIL_AT_END.equals(session.getReactorFailureBehavior())) {
        session.getRequest().setReactorFailureBehavior(MavenExecutionRequest.REACTOR_FAIL_FAST);
      }
      failure = new LifecycleExecutionException(e.getMessage(), e);
      throw failure;
    }
  }

  private void release(MavenSession own) throws IOException {
    release.writeForExtension(
        requests(
            reactor.modules().stream()
                .map(module -> mojos.configured(module, "encode", Executions.RELEASE))));
    if (reactor.tasks().nameGoal("verify")) {
      verifications.runWaiting();
    } else {
      // No check can follow, so what is unused now must keep the uploads from going.
      verifications.finish();
    }
    release.upload(own);
  }

  @Override
  public synchronized void afterProjectExecutionFailure(ProjectExecutionEvent event) {
    if (failure != null && failure.equals(event.getCause())) {
      release.correctSummary(event.getProject(), failure);
    }
  }

  @Override
  public void projectSucceeded(ExecutionEvent event) {
    act(() -> release.moduleEnds(event.getProject()));
    act(this::verifyIfWritten);
    super.projectSucceeded(event);
  }

  @Override
  public void sessionEnded(ExecutionEvent event) {
    moduleEvents.cancel();
    if (!session.getResult().hasExceptions()) {
      failOn(event, () -> act(release::requireComplete));
      failOn(event, () -> act(verifications::finish));
    }
    failOn(event, dependencies::finish);
    super.sessionEnded(event);
    act(release::end);
    dependencies.announce();
    if (dependencies.hasFailed() || verifications.hasUnusedPhrase()) {
      failNever.failBuild(
          session.getResult().getExceptions().stream()
              .map(Throwable::getMessage)
              .collect(Collectors.joining("\n")));
    }
  }

  /** A plugin may run another build in the same Maven. */
  private boolean isOwn(ProjectExecutionEvent event) {
    return event.getSession().getRequest().equals(session.getRequest());
  }

  /** An exception from a listener stops the build, and Maven prints its message. */
  private synchronized void act(Action action) {
    try {
      action.run();
    } catch (IOException e) {
      throw new BadInputException(FileErrors.describe(e), e);
    }
  }

  @Override
  public void beforeProjectExecution(ProjectExecutionEvent event) {}

  @Override
  public void afterMojoExecutionSuccess(MojoExecutionEvent event) {}

  @Override
  public void afterExecutionFailure(MojoExecutionEvent event) {}
}
