package dev.wordprint.maven.release;

import dev.wordprint.maven.reactor.Attachments;
import dev.wordprint.maven.reactor.BuildListener;
import dev.wordprint.maven.reactor.Components;
import dev.wordprint.maven.reactor.Executions;
import dev.wordprint.maven.reactor.Goals;
import dev.wordprint.maven.reactor.ModuleCounter;
import dev.wordprint.maven.reactor.Step;
import dev.wordprint.maven.reactor.Steps;
import dev.wordprint.maven.reactor.Tasks;
import dev.wordprint.maven.reactor.Workspace;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.File;
import java.util.HashSet;
import java.util.Set;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.execution.ProjectExecutionListener;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.PlexusContainer;
import org.slf4j.LoggerFactory;

/**
 * What the extension does to a build: it adds a goal to the command line, and has the uploads wait
 * for that. The projects' models stay as they are, since plugins publish them and caches hash them.
 */
public final class Extension extends BuildListener {
  private final Components components;
  private final PlanCutter cutter;
  private final Set<MavenProject> finished = new HashSet<>();

  /** How many of the added goals are yet to start. */
  private volatile long ahead;

  private Runnable restoreGoals = () -> {};

  private volatile boolean releasing;
  private volatile boolean owesUpload;

  private Extension(MavenSession session, Components components) {
    this.components = components;
    cutter = new PlanCutter(session.getRequest());
  }

  /** Joins a build whose projects have been read. */
  public static void join(MavenSession session, PlexusContainer container) {
    new Extension(session, new Components(container)).install(session.getRequest());
  }

  /** Until now, other extensions may have changed the goals. */
  @Override
  public void sessionStarted(ExecutionEvent event) {
    super.sessionStarted(event);
    MavenSession session = event.getSession();
    Tasks tasks = Tasks.of(session);
    if (tasks.isExtended()
        || !session.getRequest().isProjectPresent()
        || !(tasks.reach("verify") || tasks.upload())
        || Boolean.parseBoolean(session.getUserProperties().getProperty("words.skip"))) {
      return;
    }
    // The goal must be of the version that holds the uploads, whatever the POMs name.
    Tasks extended = tasks.extended(Executions.ownVersion());
    restoreGoals = extended.replaceIn(session);
    ahead = extended.releases();
    owesUpload = tasks.upload();
    components.listen(ProjectExecutionListener.class, cutter);
  }

  @Override
  public void mojoStarted(ExecutionEvent event) {
    MojoExecution execution = event.getMojoExecution();
    if (Executions.isAddedByExtension(execution)) {
      reachGoal();
    } else if (releasing || ahead > 0) {
      new Steps(new Workspace(event.getSession(), event.getProject()))
          .of(execution)
          .filter(Step::uploads)
          .ifPresent(step -> uploadStarts(step, execution));
    }
    super.mojoStarted(event);
  }

  @Override
  public void projectStarted(ExecutionEvent event) {
    synchronized (this) {
      restoreGoals.run();
      restoreGoals = () -> {};
      finished.remove(event.getProject());
    }
    releasing = false;
    super.projectStarted(event);
  }

  @Override
  public void projectSucceeded(ExecutionEvent event) {
    super.projectSucceeded(event);
    MavenSession session = event.getSession();
    synchronized (this) {
      finished.add(event.getProject());
      // Maven is about to start on the first project again, for the added goal.
      if (ahead > 0 && finished.size() == session.getProjects().size()) {
        finished.clear();
        Attachments.dropConsumerPom(session.getTopLevelProject());
        ModuleCounter.hide(session.getRequest().getExecutionListener());
      }
    }
  }

  @Override
  public void sessionEnded(ExecutionEvent event) {
    cutter.stop();
    MavenSession session = event.getSession();
    // A goal of an earlier version that ran first takes over all others, and knows of no tails.
    if (!session.getResult().hasExceptions()
        && !Tail.release(session, session.getProjects()).isEmpty()) {
      session
          .getResult()
          .addException(
              new MavenExecutionException(
                  "the uploads that Wordprint held back were never made; use one version of"
                      + " words-maven-plugin in all modules",
                  (File) null));
    }
    super.sessionEnded(event);
    if (owesUpload && session.getResult().hasExceptions() && session.getProjects().size() > 1) {
      LoggerFactory.getLogger(Extension.class).error(Advice.NOTHING_WENT);
    }
  }

  private synchronized void reachGoal() {
    releasing = true;
    ahead = ahead - 1;
    if (ahead <= 0) {
      cutter.stop();
    }
  }

  private void uploadStarts(Step step, MojoExecution execution) {
    if (!releasing && step.uploadsModule()) {
      throw new BadInputException(
          Goals.name(execution)
              + " would upload "
              + Printable.escape(step.artifactId())
              + " before the last module is built. Wordprint cannot make it wait under `-b"
              + " concurrent`, in a forked lifecycle, or if a plugin switches it on during the"
              + " build; do without that, or deploy without a manifest, with -Dwords.skip");
    }
    owesUpload = false;
  }
}
