package dev.wordprint.maven.release;

import dev.wordprint.files.FileErrors;
import dev.wordprint.maven.reactor.Executions;
import dev.wordprint.maven.reactor.Steps;
import dev.wordprint.maven.reactor.Workspace;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.ProjectExecutionEvent;
import org.apache.maven.execution.ProjectExecutionListener;
import org.apache.maven.lifecycle.LifecycleExecutionException;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** Takes each module's {@link Tail} out of the plan that Maven is about to run. */
final class PlanCutter implements ProjectExecutionListener {
  private final Map<MavenProject, List<MojoExecution>> cut = new ConcurrentHashMap<>();
  private volatile @Nullable MavenExecutionRequest build;

  PlanCutter(MavenExecutionRequest build) {
    this.build = build;
  }

  /** Lets the rest of the build run as Maven plans it. */
  void stop() {
    build = null;
    cut.clear();
  }

  @Override
  public void beforeProjectLifecycleExecution(ProjectExecutionEvent event) {
    if (!event.getSession().getRequest().equals(build)) {
      return;
    }
    Steps steps = new Steps(new Workspace(event.getSession(), event.getProject()));
    List<MojoExecution> plan = event.getExecutionPlan();
    List<MojoExecution> rest =
        plan.subList(UploadPlan.cut(plan.stream().map(steps::of).toList()), plan.size());
    // This plugin's own goals decide what is uploaded, so they come first.
    List<MojoExecution> tail = rest.stream().filter(goal -> !Executions.isOwn(goal)).toList();
    rest.removeIf(goal -> !Executions.isOwn(goal));
    if (!tail.isEmpty()) {
      cut.put(event.getProject(), tail);
    }
  }

  @Override
  public void afterProjectExecutionSuccess(ProjectExecutionEvent event)
      throws LifecycleExecutionException {
    MavenProject module = event.getProject();
    List<MojoExecution> tail = cut.remove(module);
    try {
      if (tail != null) {
        new Tail(module, tail, Fingerprints.of(module)).hold(event.getSession());
      }
    } catch (IOException e) {
      throw new LifecycleExecutionException(FileErrors.describe(e), module);
    }
  }

  @Override
  public void beforeProjectExecution(ProjectExecutionEvent event) {}

  @Override
  public void afterProjectExecutionFailure(ProjectExecutionEvent event) {
    cut.remove(event.getProject());
  }
}
