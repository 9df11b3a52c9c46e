package dev.wordprint.maven;

import dev.wordprint.wordlists.BadInputException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Writes one manifest for all modules, in the root project's build folder. Run it after a phase, or
 * bind it in the root POM.
 */
// Without requiresProject, Maven runs a goal once on the command line. As an aggregator it would
// too, but a bound aggregator stops all other modules of a parallel build while it runs.
@Mojo(
    name = "aggregate",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresProject = false,
    threadSafe = true)
public final class AggregateMojo extends ManifestMojo {
  @Override
  void run() {
    if (!workspace().hasProject()) {
      throw new BadInputException(
          "there is no project here; for files and CIDs alone, run words:encode");
    }
    Coordinator.call(this);
  }

  @Override
  boolean speaksForOtherModules() {
    return true;
  }

  @Override
  boolean isAggregate() {
    return true;
  }
}
