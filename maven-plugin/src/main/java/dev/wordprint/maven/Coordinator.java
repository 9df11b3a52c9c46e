package dev.wordprint.maven;

import dev.wordprint.files.FileErrors;
import dev.wordprint.wordlists.BadInputException;
import java.io.File;
import java.io.IOException;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.execution.MojoExecutionListener;
import org.apache.maven.plugin.MojoExecutionException;
import org.eclipse.aether.SessionData;

/**
 * Connects the goals of all modules, and Maven's events, to the one {@link Release} of a build.
 *
 * <p>A module with a build extension loads this plugin anew, so the first goal to run leaves its
 * coordinator in the session, and later ones know it only by an interface of Maven's.
 */
final class Coordinator extends BuildListener implements MojoExecutionListener {
  static final String REMEDY =
      "declare words-maven-plugin in the root with <extensions>true</extensions>, which holds"
          + " every upload until the manifest is written";

  private final Goals goals;
  private final Release release;

  private Coordinator(WordsMojo first) {
    goals = new Goals(first);
    release = new Release(first, goals);
  }

  /** Hands a goal over. */
  static void call(WordsMojo goal) {
    MavenExecutionRequest request = goal.session.getRequest();
    // Under -T each module has its own copy of the session, but not of this data.
    SessionData data = goal.session.getRepositorySession().getData();
    String key = Coordinator.class.getName();
    MojoExecutionListener coordinator;
    synchronized (request) {
      if (data.get(key) == null) {
        Coordinator first = new Coordinator(goal);
        first.install(request);
        data.set(key, first);
      }
      coordinator = (MojoExecutionListener) data.get(key);
    }
    try {
      coordinator.beforeMojoExecution(
          new MojoExecutionEvent(goal.session, goal.project, goal.execution, goal));
    } catch (MojoExecutionException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
  }

  @Override
  public void beforeMojoExecution(MojoExecutionEvent event) throws MojoExecutionException {
    try {
      act(
          () ->
              release.run(
                  event.getMojo() instanceof WordsMojo own
                      ? own
                      : goals.adopted(event.getProject(), event.getExecution())));
    } catch (BadInputException e) {
      // The caller may know that class from another loader.
      throw new MojoExecutionException(e.getMessage(), e);
    }
  }

  @Override
  public void afterMojoExecutionSuccess(MojoExecutionEvent event) {}

  @Override
  public void afterExecutionFailure(MojoExecutionEvent event) {}

  @Override
  public void projectStarted(ExecutionEvent event) {
    super.projectStarted(event);
    act(() -> release.moduleStarts(event.getProject()));
  }

  @Override
  public void mojoStarted(ExecutionEvent event) {
    // Before Maven's heading, so that what is logged does not seem to come from that goal.
    act(() -> release.goalStarts(event.getProject(), event.getMojoExecution()));
    super.mojoStarted(event);
  }

  @Override
  public void mojoSucceeded(ExecutionEvent event) {
    super.mojoSucceeded(event);
    act(() -> release.goalEnds(event.getProject(), event.getMojoExecution()));
  }

  @Override
  public void projectSucceeded(ExecutionEvent event) {
    act(() -> release.moduleEnds(event.getProject()));
    super.projectSucceeded(event);
  }

  @Override
  public void sessionEnded(ExecutionEvent event) {
    try {
      act(release::lastModuleHasEnded);
    } catch (BadInputException e) {
      // Before Maven sums up, so that it does not print a success.
      event
          .getSession()
          .getResult()
          .addException(new MavenExecutionException(e.getMessage(), (File) null));
    }
    super.sessionEnded(event);
    act(release::buildEnds);
  }

  private interface Action {
    void run() throws IOException;
  }

  /** An exception from a listener stops the build, and Maven prints its message. */
  private synchronized void act(Action action) {
    try {
      action.run();
    } catch (IOException e) {
      throw new BadInputException(FileErrors.describe(e), e);
    }
  }
}
