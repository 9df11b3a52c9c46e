package dev.wordprint.maven;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.artifact.ArtifactUtils;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/**
 * One execution of a {@link Tool} in a module. It is read from the POM and the command line, so
 * that {@code mvn verify} knows what {@code mvn deploy} would upload, and resolves no plugin for
 * it.
 *
 * @param task what runs it on the command line
 * @param version the plugin's, or empty if the POM does not say
 */
record Step(
    Workspace workspace, Tool tool, String task, String version, @Nullable Xpp3Dom configuration) {

  /** Returns the steps of a role that are switched on in a module. */
  static List<Step> all(Workspace workspace, Tool.Role role) {
    List<Step> steps = new ArrayList<>();
    for (Tool tool : Tool.that(role)) {
      Plugin plugin = workspace.project().getPlugin(tool.pluginKey);
      String version = plugin == null ? "" : requireNonNullElse(plugin.getVersion(), "");
      for (PluginExecution execution : Executions.of(workspace.project(), tool)) {
        String task =
            tool.pluginKey
                + (version.isEmpty() ? "" : ":" + version)
                + ":"
                + tool.goal
                + "@"
                + execution.getId();
        steps.add(new Step(workspace, tool, task, version, (Xpp3Dom) execution.getConfiguration()));
      }
      // Such an extension gives itself an execution, but only in the modules that are built.
      if (plugin != null
          && plugin.isExtensions()
          && plugin.getExecutions().isEmpty()
          && !workspace.session().getProjects().contains(workspace.project())) {
        String task = tool.pluginKey + ":" + tool.goal;
        steps.add(new Step(workspace, tool, task, version, (Xpp3Dom) plugin.getConfiguration()));
      }
      for (String task : Tasks.of(workspace.session()).all()) {
        if (tool.isRunBy(task)) {
          String id = task.contains("@") ? task.substring(task.indexOf('@') + 1) : "default-cli";
          Xpp3Dom configuration = Executions.configuration(workspace.project(), tool.pluginKey, id);
          steps.add(new Step(workspace, tool, task, version, configuration));
        }
      }
    }
    return steps;
  }

  /** Returns the step that Maven is about to run, if it is one of a known tool. */
  static Optional<Step> of(Workspace workspace, MojoExecution execution) {
    return Tool.of(execution)
        .map(
            tool ->
                new Step(
                    workspace,
                    tool,
                    tool.pluginKey + ":" + tool.goal,
                    execution.getVersion(),
                    execution.getConfiguration()));
  }

  /** Tells whether this step takes the module's artifacts to a repository or a bundle. */
  boolean uploads() {
    return switch (tool) {
      case DEPLOY, DEPLOY_FILE -> !deploySkips();
      // Before 0.9.0, skipPublishing leaves the bundle as it is and only keeps it at home.
      case CENTRAL ->
          !(isAtLeast("0.9.0") && isSet("skipPublishing"))
              && !values("excludeArtifacts", "excludeArtifacts")
                  .contains(workspace.project().getArtifactId());
      case NEXUS -> !isSet("skipNexusStagingDeployMojo");
      default -> false;
    };
  }

  /** Tells whether the artifacts are read only once every module has come this far. */
  boolean waits() {
    return tool == Tool.DEPLOY && isAtLeast("2.8") && isSet("deployAtEnd");
  }

  /** Tells whether a module's artifacts reach Maven's resolver in one request. */
  boolean sendsOneRequest() {
    return tool == Tool.DEPLOY && isAtLeast("3-alpha");
  }

  /** Returns why this step does not wait, for a message. */
  String whyNotWaiting() {
    if (tool != Tool.DEPLOY) {
      return name() + " takes each module's files as soon as it is built";
    }
    return name() + (isAtLeast("2.8") ? " runs without deployAtEnd" : " has no deployAtEnd");
  }

  String name() {
    return (tool.pluginKey.substring(tool.pluginKey.indexOf(':') + 1) + " " + version).strip();
  }

  boolean isSet(String parameter) {
    return values(parameter, parameter).stream().anyMatch(Boolean::parseBoolean);
  }

  private boolean deploySkips() {
    String kind =
        ArtifactUtils.isSnapshot(workspace.project().getVersion()) ? "snapshots" : "releases";
    return values("skip", tool == Tool.DEPLOY ? "maven.deploy.skip" : "maven.deploy.file.skip")
        .stream()
        .anyMatch(
            skip -> Boolean.parseBoolean(skip) || (skip.equals(kind) && isAtLeast("3-alpha")));
  }

  private boolean isAtLeast(String least) {
    return version.isEmpty()
        || new ComparableVersion(version).compareTo(new ComparableVersion(least)) >= 0;
  }

  /** Returns a parameter's items as Maven injects them: from the POM, else from its property. */
  private List<String> values(String parameter, String property) {
    Xpp3Dom given = configuration == null ? null : configuration.getChild(parameter);
    Stream<String> texts =
        given == null || (given.getChildCount() == 0 && given.getValue() == null)
            ? Stream.of("${" + property + "}")
            : Stream.concat(Stream.of(given), Stream.of(given.getChildren()))
                .map(item -> requireNonNullElse(item.getValue(), ""));
    return texts
        .map(this::evaluated)
        .flatMap(text -> Stream.of(text.split(",")))
        .map(String::strip)
        .toList();
  }

  /** Maven has filled in all but the properties that are unset, or that a plugin set since. */
  private String evaluated(String text) {
    return text.startsWith("${") && text.endsWith("}")
        ? requireNonNullElse(workspace.property(text.substring(2, text.length() - 1)), "")
        : text;
  }
}
