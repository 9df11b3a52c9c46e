package dev.wordprint.maven.release;

import java.util.List;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.BuildFailure;
import org.apache.maven.execution.BuildSummary;
import org.apache.maven.execution.MavenExecutionResult;
import org.apache.maven.lifecycle.LifecycleExecutionException;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * Keeps Maven's summary true. Maven counts the extension's goal as a build of the first project,
 * and would give that the goal's time, and the blame for any module's upload.
 */
final class Summary {
  private final MavenExecutionResult result;
  private @Nullable BuildSummary first;
  private @Nullable BuildFailure failure;

  Summary(MavenExecutionResult result) {
    this.result = result;
  }

  /** Notes how the first project stands before the extension's goal. */
  void remember(MavenProject project) {
    first = result.getBuildSummary(project);
  }

  void blame(MavenProject module, LifecycleExecutionException cause) {
    failure = new BuildFailure(module, result.getBuildSummary(module).getTime(), cause);
  }

  /** Corrects what Maven has just noted of a project. */
  void correct(boolean succeeded) {
    if (first != null && (succeeded || failure != null)) {
      result.addBuildSummary(first);
    }
    if (failure != null) {
      result.addBuildSummary(failure);
      // Not the goal's own exception, to which Maven would add the advice to resume.
      Throwable cause = failure.getCause();
      List<Throwable> exceptions = result.getExceptions();
      exceptions.set(
          exceptions.size() - 1, new MavenExecutionException(cause.getMessage(), cause.getCause()));
    }
    first = null;
    failure = null;
  }
}
