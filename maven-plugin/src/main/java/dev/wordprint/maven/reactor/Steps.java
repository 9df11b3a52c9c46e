package dev.wordprint.maven.reactor;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.artifact.ArtifactUtils;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/**
 * Reads a module's steps from its POM and the command line. So {@code mvn verify} knows what {@code
 * mvn deploy} would upload, and resolves no plugin for it.
 */
public record Steps(Workspace workspace) {
  /** Returns the steps of a role that are switched on. */
  public List<Step> that(KnownGoal.Role role) {
    MavenProject module = workspace.project();
    List<Step> steps = new ArrayList<>();
    for (KnownGoal goal : KnownGoal.that(role)) {
      Plugin plugin = module.getPlugin(goal.pluginKey);
      String version = plugin == null ? "" : requireNonNullElse(plugin.getVersion(), "");
      for (PluginExecution execution : Executions.of(module, goal.pluginKey, goal.goal)) {
        String phase = requireNonNullElse(execution.getPhase(), goal.defaultPhase());
        steps.add(
            step(goal, version, execution.getId(), phase, (Xpp3Dom) execution.getConfiguration()));
      }
      if (plugin != null && role == KnownGoal.Role.UPLOADS && lacksOwnExecution(plugin)) {
        steps.add(
            step(
                goal,
                version,
                "default",
                goal.defaultPhase(),
                (Xpp3Dom) plugin.getConfiguration()));
      }
      for (String task : Tasks.of(workspace.session()).all()) {
        if (goal.isRunBy(task)) {
          String id = task.contains("@") ? task.substring(task.indexOf('@') + 1) : "default-cli";
          steps.add(
              step(goal, version, id, "", Executions.configuration(module, goal.pluginKey, id)));
        }
      }
    }
    return steps;
  }

  /** Returns the step that a goal of Maven's plan is, if it is a known one. */
  public Optional<Step> of(MojoExecution execution) {
    String phase = requireNonNullElse(execution.getLifecyclePhase(), "");
    return KnownGoal.of(execution)
        .map(
            goal ->
                step(
                    goal,
                    execution.getVersion(),
                    execution.getExecutionId(),
                    phase,
                    execution.getConfiguration()));
  }

  /**
   * An uploader that is an extension puts an execution of its own in the deploy plugin's place, but
   * only in the modules that are built. On Maven 4, Central's removes that and adds none.
   */
  private boolean lacksOwnExecution(Plugin plugin) {
    Plugin deploy = workspace.project().getPlugin(KnownGoal.DEPLOY.pluginKey);
    return plugin.isExtensions()
        && plugin.getExecutions().isEmpty()
        && (!workspace.session().getProjects().contains(workspace.project())
            || (deploy != null && deploy.getExecutions().isEmpty()));
  }

  private Step step(
      KnownGoal goal, String version, String id, String phase, @Nullable Xpp3Dom configuration) {
    Map<String, List<String>> parameters = new HashMap<>();
    for (String name : goal.parameters()) {
      parameters.put(
          name,
          values(configuration == null ? null : configuration.getChild(name), goal.property(name)));
    }
    MavenProject module = workspace.project();
    return new Step(
        goal,
        version,
        id,
        phase,
        module.getArtifactId(),
        ArtifactUtils.isSnapshot(module.getVersion()),
        parameters);
  }

  /**
   * Returns a parameter's items as Maven injects them: from the POM, its property or its default.
   */
  private List<String> values(@Nullable Xpp3Dom given, String property) {
    Stream<String> texts =
        given == null || (given.getChildCount() == 0 && given.getValue() == null)
            ? Stream.of("${" + property + "}")
            : Stream.concat(Stream.of(given), Stream.of(given.getChildren()))
                .map(item -> requireNonNullElse(item.getValue(), ""));
    List<String> items =
        texts
            .map(this::evaluated)
            .flatMap(text -> Stream.of(text.split(",")))
            .map(String::strip)
            .filter(item -> !item.isEmpty())
            .toList();
    return items.isEmpty() && given != null
        ? Stream.ofNullable(given.getAttribute("default-value")).toList()
        : items;
  }

  /** Maven has filled in all but the properties that are unset, or that a plugin set since. */
  private String evaluated(String text) {
    return text.startsWith("${") && text.endsWith("}")
        ? requireNonNullElse(workspace.property(text.substring(2, text.length() - 1)), "")
        : text;
  }
}
