package dev.wordprint.maven;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.maven.project.MavenProject;

/**
 * Decides when the verify goals of a build run. No goal is passed over in trust that another will
 * do its work, and what the command line gave must have been used before the build ends.
 */
final class VerifySchedule {
  private final Reactor reactor;
  private final Goals goals;
  private final Ledger ledger;
  private final List<VerifyMojo> waiting = new ArrayList<>();

  VerifySchedule(Reactor reactor, Goals goals) {
    this.reactor = reactor;
    this.goals = goals;
    ledger = new Ledger(goals.host().session);
  }

  /**
   * Runs a goal now or later.
   *
   * @param awaitsManifest whether the manifest that lists its module is yet to be written
   */
  void run(VerifyMojo goal, boolean awaitsManifest) throws IOException {
    if (goal.isOnCommandLine()) {
      runOnce(goal);
      return;
    }
    ledger.open(goal);
    if (ranByItself(goal)) {
      return;
    }
    if (goal.manifest == null && awaitsManifest) {
      goal.getLog().info("The manifest is verified after the last module");
      waiting.add(goal);
      return;
    }
    if (!goal.isInFirstProject()
        && goal.isFromCommandLine(VerifyMojo.Given.EXPECT)
        && firstProjectTakesPhrase()) {
      goal.leavePhrase();
    }
    new Verifying(List.of(goal), reactor, ledger).run();
  }

  /** A phrase on the command line reaches every module, but is that of one manifest. */
  private boolean firstProjectTakesPhrase() {
    return ledger.hasFirstProjectUsedPhrase()
        || waiting.stream()
            .anyMatch(
                goal -> goal.isInFirstProject() && goal.isFromCommandLine(VerifyMojo.Given.EXPECT));
  }

  /** Maven starts a goal of the command line once, so it speaks for every module. */
  private void runOnce(VerifyMojo lead) throws IOException {
    List<VerifyMojo> rest = new ArrayList<>();
    ledger.open(lead);
    boolean leadRan = ranByItself(lead);
    if (!leadRan) {
      rest.add(lead);
    }
    for (MavenProject module : reactor.modules()) {
      if (!module.equals(lead.project)) {
        VerifyMojo goal = (VerifyMojo) goals.configured(module, lead.execution);
        ledger.open(goal);
        if ((!leadRan || goal.asksMoreThan(lead)) && !ranByItself(goal)) {
          rest.add(goal);
        }
      }
    }
    if (!rest.isEmpty()) {
      new Verifying(rest, reactor, ledger).run();
    }
  }

  /** Runs a goal that is not about the manifests of this build, and tells whether it is one. */
  private boolean ranByItself(VerifyMojo goal) throws IOException {
    if (goal.skip) {
      return false;
    }
    if (goal.artifact != null) {
      new PublishedRelease(goal, ledger).check(goal.artifact.strip());
      return true;
    }
    Optional<DependencyCheck> check = DependencyCheck.of(goal);
    if (check.isPresent()) {
      check.get().run(ledger);
    }
    return check.isPresent();
  }

  void runWaiting() throws IOException {
    List<VerifyMojo> checks = List.copyOf(waiting);
    waiting.clear();
    if (!checks.isEmpty()) {
      new Verifying(checks, reactor, ledger).run();
    }
  }

  /** Runs what still waits, and fails if no pass has used all that the command line gave. */
  void finish() throws IOException {
    runWaiting();
    ledger.requireUsed();
  }
}
