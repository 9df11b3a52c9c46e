package dev.wordprint.maven.reactor;

import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.util.List;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutionException;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.lifecycle.internal.ExecutionEventCatapult;
import org.apache.maven.lifecycle.internal.MojoExecutor;
import org.apache.maven.lifecycle.internal.ProjectIndex;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MavenPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.PluginConfigurationException;
import org.apache.maven.plugin.PluginIncompatibleException;
import org.apache.maven.plugin.PluginManagerException;
import org.apache.maven.project.MavenProject;

/** Runs goals in any module, not only in the one that Maven is building. */
public record Goals(MavenSession session, Components components) {
  /** Work in a module. Maven's dozen checked exceptions share no other type. */
  public interface Work<T> {
    T apply(MavenSession session) throws Exception;
  }

  public static String name(MojoExecution execution) {
    return Printable.escape(
        execution.getArtifactId()
            + ":"
            + execution.getVersion()
            + ":"
            + execution.getGoal()
            + " ("
            + execution.getExecutionId()
            + ")");
  }

  /** Runs a goal that is no part of the build's plan, so Maven's listeners hear nothing of it. */
  public void runAside(MavenProject module, String task) {
    in(
        module,
        task + " failed",
        own -> {
          List<MojoExecution> plan =
              components
                  .get(LifecycleExecutor.class)
                  .calculateExecutionPlan(own, task)
                  .getMojoExecutions();
          for (MojoExecution execution : plan) {
            requireNetwork(execution);
            components.get(BuildPluginManager.class).executeMojo(own, execution);
          }
          return plan;
        });
  }

  /** Tells whether Maven passes over a bound goal for want of the network. */
  public boolean skipsOffline(MojoExecution execution) {
    return session.isOffline()
        && execution.getMojoDescriptor().isOnlineRequired()
        && execution.getSource() != MojoExecution.Source.CLI;
  }

  /**
   * Runs a goal of a module's plan as Maven would have, with its forks, dependencies and events.
   *
   * <p>{@code MojoExecutor.execute} would do all that. But a build cache would take the goal for
   * the module's whole build, and under -T an aggregator would wait for a lock.
   */
  public void runPlanned(MavenProject module, MojoExecution execution)
      throws LifecycleExecutionException {
    asCurrent(
        module,
        () -> {
          if (skipsOffline(execution)) {
            fire(ExecutionEvent.Type.MojoSkipped, execution);
          } else {
            requireNetwork(execution);
            runWithForks(module, execution);
          }
        });
  }

  /** Tells Maven's listeners of a goal that is put off, as one under deployAtEnd does itself. */
  public void announce(MavenProject module, MojoExecution execution) {
    MavenSession own = session.clone();
    own.setCurrentProject(module);
    components
        .get(ExecutionEventCatapult.class)
        .fire(ExecutionEvent.Type.MojoStarted, own, execution);
    components
        .get(ExecutionEventCatapult.class)
        .fire(ExecutionEvent.Type.MojoSucceeded, own, execution);
  }

  /** Does the work of a goal that was announced before. */
  public void runAnnounced(MavenProject module, MojoExecution execution)
      throws LifecycleExecutionException {
    asCurrent(
        module,
        () -> {
          requireNetwork(execution);
          execute(module, execution);
        });
  }

  private interface Planned {
    void run() throws LifecycleExecutionException;
  }

  private void asCurrent(MavenProject module, Planned work) throws LifecycleExecutionException {
    MavenProject current = session.getCurrentProject();
    Thread thread = Thread.currentThread();
    ClassLoader loader = thread.getContextClassLoader();
    session.setCurrentProject(module);
    thread.setContextClassLoader(
        module.getClassRealm() == null
            ? components.container().getContainerRealm()
            : module.getClassRealm());
    try {
      work.run();
    } finally {
      thread.setContextClassLoader(loader);
      session.setCurrentProject(current);
    }
  }

  private void fire(ExecutionEvent.Type type, MojoExecution execution) {
    components.get(ExecutionEventCatapult.class).fire(type, session, execution);
  }

  /** Does some work with a module as the current project. */
  public <T> T in(MavenProject module, String failure, Work<T> work) {
    MavenSession own = session.clone();
    own.setCurrentProject(module);
    Thread thread = Thread.currentThread();
    ClassLoader loader = thread.getContextClassLoader();
    thread.setContextClassLoader(module.getClassRealm() == null ? loader : module.getClassRealm());
    try {
      return work.apply(own);
    } catch (Exception e) {
      throw new BadInputException(
          module.getArtifactId() + ": " + failure + ": " + e.getMessage(), e);
    } finally {
      thread.setContextClassLoader(loader);
    }
  }

  private void requireNetwork(MojoExecution execution) {
    if (session.isOffline() && execution.getMojoDescriptor().isOnlineRequired()) {
      throw new BadInputException(
          name(execution) + " needs the network, and Maven is offline; run without -o");
    }
  }

  @SuppressWarnings("deprecation") // Its successor is not in Maven 3.8.
  private void runWithForks(MavenProject module, MojoExecution execution)
      throws LifecycleExecutionException {
    try {
      components
          .get(MavenPluginManager.class)
          .checkRequiredMavenVersion(execution.getMojoDescriptor().getPluginDescriptor());
    } catch (PluginIncompatibleException e) {
      throw new LifecycleExecutionException(execution, module, e);
    }
    MojoExecutor executor = components.get(MojoExecutor.class);
    List<?> forked = fork(executor, execution);
    executor.ensureDependenciesAreResolved(
        execution.getMojoDescriptor(),
        session,
        executor.newDependencyContext(session, List.of(execution)));
    fire(ExecutionEvent.Type.MojoStarted, execution);
    try {
      execute(module, execution);
    } catch (LifecycleExecutionException e) {
      components
          .get(ExecutionEventCatapult.class)
          .fire(ExecutionEvent.Type.MojoFailed, session, execution, e);
      throw e;
    } finally {
      forked.forEach(project -> ((MavenProject) project).setExecutionProject(null));
    }
    fire(ExecutionEvent.Type.MojoSucceeded, execution);
  }

  private void execute(MavenProject module, MojoExecution execution)
      throws LifecycleExecutionException {
    try {
      components.get(BuildPluginManager.class).executeMojo(session, execution);
    } catch (MojoFailureException
        | MojoExecutionException
        | PluginConfigurationException
        | PluginManagerException
        | RuntimeException e) {
      throw new LifecycleExecutionException(execution, module, e);
    }
  }

  /** Runs the lifecycles that a goal forks, and returns the projects in which they ran. */
  private List<?> fork(MojoExecutor executor, MojoExecution execution)
      throws LifecycleExecutionException {
    if (!components.isMaven4()) {
      return executor.executeForkedExecutions(
          execution, session, new ProjectIndex(session.getProjects()));
    }
    try {
      return (List<?>)
          MojoExecutor.class
              .getMethod("executeForkedExecutions", MojoExecution.class, MavenSession.class)
              .invoke(executor, execution, session);
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof LifecycleExecutionException failure
          ? failure
          : new LifecycleExecutionException(execution, session.getCurrentProject(), e);
    }
  }
}
