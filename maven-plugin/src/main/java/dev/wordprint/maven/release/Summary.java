package dev.wordprint.maven.release;

import dev.wordprint.wordlists.BadInputException;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.BuildFailure;
import org.apache.maven.execution.BuildSuccess;
import org.apache.maven.execution.BuildSummary;
import org.apache.maven.execution.MavenExecutionResult;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutionException;
import org.apache.maven.project.MavenProject;

/**
 * Keeps Maven's summary true. The release runs at the end of the last module, so Maven would blame
 * that one for any fault, and advise resuming from it.
 */
final class Summary {
  private final MavenSession session;
  private MavenProject blamed;

  Summary(MavenSession session) {
    this.session = session;
    blamed = session.getTopLevelProject();
  }

  /** Notes whose upload has failed. Any other fault of the release is the first project's. */
  void blame(MavenProject module) {
    blamed = module;
  }

  /** Corrects what Maven has just noted of the last module. */
  void correct(MavenProject last, Throwable fault) {
    MavenExecutionResult result = session.getResult();
    result.addBuildSummary(new BuildSuccess(last, timeOf(last)));
    result.addBuildSummary(new BuildFailure(blamed, timeOf(blamed), fault));
    // Maven advises resuming after an exception that has a project.
    Throwable cause = fault.getCause() instanceof BadInputException own ? own.getCause() : null;
    MavenExecutionException plain =
        new MavenExecutionException(
            fault.getMessage(),
            cause instanceof LifecycleExecutionException ? cause.getCause() : cause);
    result.getExceptions().replaceAll(known -> known.equals(fault) ? plain : known);
  }

  private long timeOf(MavenProject module) {
    BuildSummary summary = session.getResult().getBuildSummary(module);
    return summary == null ? 0 : summary.getTime();
  }
}
