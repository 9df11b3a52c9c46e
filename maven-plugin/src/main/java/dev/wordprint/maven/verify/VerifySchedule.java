package dev.wordprint.maven.verify;

import dev.wordprint.maven.dependencies.DeclaredCheck;
import dev.wordprint.maven.dependencies.DependencyList;
import dev.wordprint.maven.dependencies.ListLocation;
import dev.wordprint.maven.reactor.GivenPhrase;
import dev.wordprint.maven.reactor.Reactor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;

/**
 * Decides when the verify goals of a build run. No goal is passed over in trust that another will
 * do its work, and what the command line gave must have been used before the build ends.
 */
public final class VerifySchedule {
  private final Reactor reactor;

  private final UnusedOptions options;
  private final PassedChecks passes = new PassedChecks();
  private final List<VerifyRequest> waiting = new ArrayList<>();

  public VerifySchedule(Reactor reactor, MavenSession session) {
    this.reactor = reactor;
    options = new UnusedOptions(session);
  }

  /** Notes that a dependency list was held to the phrase on the command line. */
  public void usePhrase() {
    options.usePhrase();
  }

  /** Tells whether the command line has a phrase that no pass rests on. */
  public boolean hasUnusedPhrase() {
    return options.hasUnusedPhrase();
  }

  /**
   * Runs a goal that is bound to a phase, now or later.
   *
   * @param awaitsManifest whether the manifest that lists its module is yet to be written
   */
  public void runBound(VerifyRequest goal, boolean awaitsManifest) throws IOException {
    options.open(goal);
    if (ranByItself(goal)) {
      return;
    }
    if (goal.manifest() == null && awaitsManifest) {
      goal.log().info("The manifest is verified after the last module");
      waiting.add(goal);
      return;
    }
    boolean leavesPhrase =
        !goal.isInFirstProject()
            && goal.isFromCommandLine(VerifyRequest.Given.EXPECT)
            && firstProjectTakesPhrase();
    new FileCheck(List.of(leavesPhrase ? goal.withoutPhrase() : goal), reactor, options, passes)
        .run();
  }

  /** A phrase on the command line reaches every module, but is that of one manifest. */
  private boolean firstProjectTakesPhrase() {
    return options.hasFirstProjectUsedPhrase()
        || waiting.stream()
            .anyMatch(
                goal ->
                    goal.isInFirstProject() && goal.isFromCommandLine(VerifyRequest.Given.EXPECT));
  }

  /** Maven starts a goal of the command line once, so it speaks for every module. */
  public void runOnce(VerifyRequest lead, List<VerifyRequest> others) throws IOException {
    List<VerifyRequest> rest = new ArrayList<>();
    options.open(lead);
    boolean leadRan = ranByItself(lead);
    if (!leadRan) {
      rest.add(lead);
    }
    for (VerifyRequest goal : others) {
      options.open(goal);
      if ((!leadRan || goal.asksMoreThan(lead)) && !ranByItself(goal)) {
        rest.add(goal);
      }
    }
    if (!rest.isEmpty()) {
      new FileCheck(rest, reactor, options, passes).run();
    }
  }

  /** Runs a goal that is not about the manifests of this build, and tells whether it is one. */
  private boolean ranByItself(VerifyRequest goal) throws IOException {
    if (goal.skip()) {
      return false;
    }
    if (goal.artifact() != null) {
      new RepositoryCheck(goal, options, passes).check(goal.artifact().strip());
      return true;
    }
    Optional<Path> list = dependencyList(goal);
    if (list.isPresent()) {
      checkDependencies(goal, list.get());
    }
    return list.isPresent();
  }

  private static Optional<Path> dependencyList(VerifyRequest goal) throws IOException {
    if (goal.manifest() == null || goal.dir() != null || !goal.workspace().hasProject()) {
      return Optional.empty();
    }
    Path own = goal.workspace().resolve(goal.manifest());
    Path list = ListLocation.of(goal.workspace(), goal.manifest());
    return DependencyList.isIn(Files.exists(own) ? own : list)
        ? Optional.of(list)
        : Optional.empty();
  }

  /** One check is of all modules, so only the first that inherits the goal runs it. */
  private void checkDependencies(VerifyRequest goal, Path list) throws IOException {
    PassedChecks.Work work = new PassedChecks.Work(list, null, goal.skipMissing(), goal.expect());
    Optional<MavenProject> earlier = passes.passedElsewhere(work, goal.project());
    if (earlier.isPresent()) {
      goal.log().info("The dependency list was checked in " + earlier.get().getArtifactId());
    } else {
      new DeclaredCheck(goal.goal(), list)
          .run(new GivenPhrase(goal.expect(), goal.repair()), goal.skipMissing(), goal.threads());
      passes.pass(work, goal.project());
    }
    options.use(goal, VerifyRequest.Given.MANIFEST, VerifyRequest.Given.EXPECT);
  }

  public void runWaiting() throws IOException {
    List<VerifyRequest> checks = List.copyOf(waiting);
    waiting.clear();
    if (!checks.isEmpty()) {
      new FileCheck(checks, reactor, options, passes).run();
    }
  }

  /** Runs what still waits, and fails if no pass has used all that the command line gave. */
  public void finish() throws IOException {
    runWaiting();
    options.requireUsed();
  }
}
