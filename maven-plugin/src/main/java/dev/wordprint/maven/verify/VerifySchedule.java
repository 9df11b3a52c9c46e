package dev.wordprint.maven.verify;

import dev.wordprint.maven.reactor.Reactor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;

/**
 * Decides when the verify goals of a build run. No goal is passed over in trust that another will
 * do its work, and what the command line gave must have been used before the build ends.
 */
public final class VerifySchedule {
  private final Reactor reactor;

  private final Ledger ledger;
  private final List<VerifyRequest> waiting = new ArrayList<>();

  public VerifySchedule(Reactor reactor, MavenSession session) {
    this.reactor = reactor;
    ledger = new Ledger(session);
  }

  /** Tells whether the command line gives a phrase, which some check must use. */
  public static boolean awaitsPhrase(MavenSession session) {
    return Ledger.awaitsPhrase(session);
  }

  /**
   * Runs a goal that is bound to a phase, now or later.
   *
   * @param awaitsManifest whether the manifest that lists its module is yet to be written
   */
  public void runBound(VerifyRequest goal, boolean awaitsManifest) throws IOException {
    ledger.open(goal);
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
    new FileCheck(List.of(leavesPhrase ? goal.withoutPhrase() : goal), reactor, ledger).run();
  }

  /** A phrase on the command line reaches every module, but is that of one manifest. */
  private boolean firstProjectTakesPhrase() {
    return ledger.hasFirstProjectUsedPhrase()
        || waiting.stream()
            .anyMatch(
                goal ->
                    goal.isInFirstProject() && goal.isFromCommandLine(VerifyRequest.Given.EXPECT));
  }

  /** Maven starts a goal of the command line once, so it speaks for every module. */
  public void runOnce(VerifyRequest lead, List<VerifyRequest> others) throws IOException {
    List<VerifyRequest> rest = new ArrayList<>();
    ledger.open(lead);
    boolean leadRan = ranByItself(lead);
    if (!leadRan) {
      rest.add(lead);
    }
    for (VerifyRequest goal : others) {
      ledger.open(goal);
      if ((!leadRan || goal.asksMoreThan(lead)) && !ranByItself(goal)) {
        rest.add(goal);
      }
    }
    if (!rest.isEmpty()) {
      new FileCheck(rest, reactor, ledger).run();
    }
  }

  /** Runs a goal that is not about the manifests of this build, and tells whether it is one. */
  private boolean ranByItself(VerifyRequest goal) throws IOException {
    if (goal.skip()) {
      return false;
    }
    if (goal.artifact() != null) {
      new RepositoryCheck(goal, ledger).check(goal.artifact().strip());
      return true;
    }
    Optional<DependencyCheck> check = DependencyCheck.of(goal);
    if (check.isPresent()) {
      check.get().run(ledger);
    }
    return check.isPresent();
  }

  public void runWaiting() throws IOException {
    List<VerifyRequest> checks = List.copyOf(waiting);
    waiting.clear();
    if (!checks.isEmpty()) {
      new FileCheck(checks, reactor, ledger).run();
    }
  }

  /** Runs what still waits, and fails if no pass has used all that the command line gave. */
  public void finish() throws IOException {
    runWaiting();
    ledger.requireUsed();
  }
}
