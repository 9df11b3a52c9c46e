package dev.wordprint.maven;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.SessionData;
import org.jspecify.annotations.Nullable;

/**
 * Decides when the aggregate manifest is written. Maven has no step after all modules, so each
 * module's execution signs in, as with deployAtEnd, and the last one does the work.
 */
final class Reactor {
  /** By project id, the goal as that module configured it; empty if it was skipped there. */
  private static final class Arrivals {
    final Map<String, Optional<AggregateMojo>> goals = new HashMap<>();
  }

  private final MavenSession session;
  private final MojoExecution execution;

  Reactor(MavenSession session, MojoExecution execution) {
    this.session = session;
    this.execution = execution;
  }

  void arrive(MavenProject project, @Nullable AggregateMojo goal, Log log) throws IOException {
    // From the command line an aggregator runs once, after the phases that precede it.
    boolean bound = execution.getSource() != MojoExecution.Source.CLI;
    List<MavenProject> expected =
        bound
            ? session.getProjects().stream().filter(this::runsThisExecution).toList()
            : List.of(project);
    Arrivals arrivals = bound ? arrivals() : new Arrivals();
    synchronized (arrivals) {
      arrivals.goals.put(project.getId(), Optional.ofNullable(goal));
      if (!expected.stream().allMatch(module -> arrivals.goals.containsKey(module.getId()))) {
        log.info("The manifest is written after the last module");
        return;
      }
      Map<String, Optional<AggregateMojo>> goals = Map.copyOf(arrivals.goals);
      arrivals.goals.clear();
      // The first module's settings count, whichever module happens to finish last.
      Optional<AggregateMojo> lead =
          expected.stream()
              .flatMap(module -> requireNonNull(goals.get(module.getId())).stream())
              .findFirst();
      if (lead.isPresent()) {
        new Publication(lead.get(), new Workspace(session, root()), "all")
            .publish(modules(goals, bound));
        if (lead.get().attach && session.getProjects().size() > 1) {
          warnIfNotDeployed(bound, log);
        }
      }
    }
  }

  private List<MavenProject> modules(Map<String, Optional<AggregateMojo>> goals, boolean bound) {
    List<MavenProject> modules = new ArrayList<>();
    for (MavenProject module : session.getProjects()) {
      Optional<AggregateMojo> goal = goals.get(module.getId());
      if (goal == null
          ? Boolean.parseBoolean(module.getProperties().getProperty("words.skip"))
          : goal.isEmpty()) {
        continue;
      }
      if (bound && goal == null && session.getResult().getBuildSummary(module) == null) {
        throw new IllegalArgumentException(
            module.getId()
                + " has not finished and does not run this execution; let every module inherit it,"
                + " or run `mvn verify words:aggregate`");
      }
      modules.add(module);
    }
    return modules;
  }

  /** The root is built first, so its files are gone by now unless deployment waits. */
  private void warnIfNotDeployed(boolean bound, Log log) {
    MavenProject root = root();
    Plugin deploy = root.getPlugin("org.apache.maven.plugins:maven-deploy-plugin");
    String property =
        session
            .getUserProperties()
            .getProperty("deployAtEnd", root.getProperties().getProperty("deployAtEnd"));
    boolean waits =
        Boolean.parseBoolean(property)
            || (deploy != null
                && String.valueOf(deploy.getConfiguration()).contains("<deployAtEnd>true<"));
    if (session.getGoals().contains("deploy") && !(bound && waits)) {
      log.warn(
          "The aggregate manifest is deployed only if this goal is bound to a phase and deployAtEnd"
              + " is true");
    }
  }

  /** Under -pl the root may not be among the projects that are built. */
  private MavenProject root() {
    return session.getAllProjects().stream()
        .filter(MavenProject::isExecutionRoot)
        .findFirst()
        .orElse(session.getTopLevelProject());
  }

  private boolean runsThisExecution(MavenProject module) {
    Plugin plugin = module.getPlugin(execution.getPlugin().getKey());
    return plugin != null
        && plugin.getExecutions().stream()
            .anyMatch(
                run ->
                    run.getId().equals(execution.getExecutionId())
                        && run.getGoals().contains(execution.getGoal())
                        && !"none".equals(run.getPhase()));
  }

  /** Under -T each module has its own copy of the Maven session, but not of this data. */
  private Arrivals arrivals() {
    SessionData data = session.getRepositorySession().getData();
    String key = Reactor.class.getName() + ":" + execution.getExecutionId();
    data.set(key, null, new Arrivals());
    if (data.get(key) instanceof Arrivals arrivals) {
      return arrivals;
    }
    throw new IllegalArgumentException(
        "the modules load different copies of this plugin; give it one version and the same"
            + " dependencies in all");
  }
}
