package dev.wordprint.maven.dependencies;

import dev.wordprint.maven.reactor.BuildListener;
import dev.wordprint.maven.reactor.Checkpoint;
import dev.wordprint.maven.reactor.Components;
import dev.wordprint.maven.reactor.Executions;
import dev.wordprint.maven.reactor.ResolverWatch;
import dev.wordprint.wordlists.BadInputException;
import java.nio.file.Path;
import java.util.Set;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What the extension does for a list of dependencies: it has each file checked as it is resolved.
 */
public final class Guard extends BuildListener {
  private static final Logger LOG = LoggerFactory.getLogger(Guard.class);

  /** In the session, whether the guard has used the phrase on the command line. */
  private static final String KEY = Guard.class.getName();

  private final Components components;
  private final Gate gate;
  private final String names;

  /** The lists that let a build use other files, if it writes one of them. */
  private final Set<Path> deciding;

  private final ResolverWatch watch;
  private @Nullable Checkpoint checkpoint;

  Guard(Components components, Gate gate, String names, Set<Path> deciding) {
    this.components = components;
    this.gate = gate;
    this.names = names;
    this.deciding = deciding;
    watch = ResolverWatch.start(components, gate::admit);
  }

  public static boolean isOn(MavenSession session) {
    return session.getRepositorySession().getData().get(KEY) != null;
  }

  public static boolean hasUsedPhrase(MavenSession session) {
    return session.getRepositorySession().getData().get(KEY) instanceof Boolean used && used;
  }

  /** Follows the rest of a build. */
  void start(MavenSession session, boolean usesPhrase) {
    session.getRepositorySession().getData().set(KEY, usesPhrase);
    install(session.getRequest());
  }

  /** An IDE that only reads the project starts no session, and may fetch sources unhindered. */
  @Override
  public void sessionStarted(ExecutionEvent event) {
    super.sessionStarted(event);
    try {
      checkpoint =
          Checkpoint.install(event.getSession(), components, watch, gate::checkIfCodeWaits);
    } catch (BadInputException e) {
      gate.close(e);
    }
  }

  @Override
  public void mojoStarted(ExecutionEvent event) {
    gate.checkWaiting();
    super.mojoStarted(event);
  }

  @Override
  public void mojoSucceeded(ExecutionEvent event) {
    super.mojoSucceeded(event);
    MojoExecution goal = event.getMojoExecution();
    if (Executions.isOwn(goal)
        && goal.getGoal().equals("dependencies")
        && goal.getSource() == MojoExecution.Source.CLI
        && deciding.stream().noneMatch(list -> ListWriter.hasWritten(event.getSession(), list))) {
      LOG.warn(
          "The goal was skipped or wrote another file, so this build is still held to {}", names);
      gate.endRewriting();
    }
  }

  @Override
  public void sessionEnded(ExecutionEvent event) {
    watch.stop();
    if (checkpoint != null) {
      checkpoint.remove();
    }
    failOn(event, gate::checkWaiting);
    if (!event.getSession().getResult().hasExceptions()) {
      LOG.info("{}: {} of this build's files checked, no failures", names, gate.count());
    }
    super.sessionEnded(event);
  }
}
