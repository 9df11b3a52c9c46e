package dev.wordprint.maven.reactor;

import static java.util.Objects.requireNonNullElse;

import dev.wordprint.files.FileErrors;
import dev.wordprint.wordlists.BadInputException;
import java.io.File;
import java.io.IOException;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.AbstractExecutionListener;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.ExecutionListener;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenExecutionResult;

/**
 * Follows the rest of a build from the moment that it is installed, and passes every event on to
 * Maven's own listener. It is the one hook that a plugin has without being an extension.
 */
public abstract class BuildListener implements ExecutionListener {
  /** Work that may fail on a file. */
  public interface Action {
    void run() throws IOException;
  }

  private ExecutionListener next = new AbstractExecutionListener();

  public final void install(MavenExecutionRequest request) {
    next = requireNonNullElse(request.getExecutionListener(), next);
    request.setExecutionListener(this);
  }

  /**
   * Does some work at the end of a session, and fails the build with its fault unless that is
   * known. Call it before Maven sums up, so that it does not print a success.
   */
  protected static void failOn(ExecutionEvent end, Action work) {
    String fault;
    try {
      work.run();
      return;
    } catch (BadInputException e) {
      fault = String.valueOf(e.getMessage());
    } catch (IOException e) {
      fault = FileErrors.describe(e);
    }
    MavenExecutionResult result = end.getSession().getResult();
    if (result.getExceptions().stream()
        .noneMatch(known -> String.valueOf(known.getMessage()).contains(fault))) {
      result.addException(new MavenExecutionException(fault, (File) null));
    }
  }

  @Override
  public void projectDiscoveryStarted(ExecutionEvent event) {
    next.projectDiscoveryStarted(event);
  }

  @Override
  public void sessionStarted(ExecutionEvent event) {
    next.sessionStarted(event);
  }

  @Override
  public void sessionEnded(ExecutionEvent event) {
    next.sessionEnded(event);
  }

  @Override
  public void projectSkipped(ExecutionEvent event) {
    next.projectSkipped(event);
  }

  @Override
  public void projectStarted(ExecutionEvent event) {
    next.projectStarted(event);
  }

  @Override
  public void projectSucceeded(ExecutionEvent event) {
    next.projectSucceeded(event);
  }

  @Override
  public void projectFailed(ExecutionEvent event) {
    next.projectFailed(event);
  }

  @Override
  public void mojoSkipped(ExecutionEvent event) {
    next.mojoSkipped(event);
  }

  @Override
  public void mojoStarted(ExecutionEvent event) {
    next.mojoStarted(event);
  }

  @Override
  public void mojoSucceeded(ExecutionEvent event) {
    next.mojoSucceeded(event);
  }

  @Override
  public void mojoFailed(ExecutionEvent event) {
    next.mojoFailed(event);
  }

  @Override
  public void forkStarted(ExecutionEvent event) {
    next.forkStarted(event);
  }

  @Override
  public void forkSucceeded(ExecutionEvent event) {
    next.forkSucceeded(event);
  }

  @Override
  public void forkFailed(ExecutionEvent event) {
    next.forkFailed(event);
  }

  @Override
  public void forkedProjectStarted(ExecutionEvent event) {
    next.forkedProjectStarted(event);
  }

  @Override
  public void forkedProjectSucceeded(ExecutionEvent event) {
    next.forkedProjectSucceeded(event);
  }

  @Override
  public void forkedProjectFailed(ExecutionEvent event) {
    next.forkedProjectFailed(event);
  }
}
