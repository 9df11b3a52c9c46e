package dev.wordprint.maven.reactor;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Reads the executions of a module's effective POM. */
public final class Executions {
  public static final String OWN_PLUGIN = "dev.wordprint:words-maven-plugin";

  /** The execution id under which the extension reads the parameters of {@code encode}. */
  public static final String RELEASE = "words-release";

  private static final String OWN_VERSION =
      "/META-INF/maven/dev.wordprint/words-maven-plugin/pom.properties";

  private static @Nullable String ownVersion;

  private Executions() {}

  /** Returns the version of the plugin that is running. */
  public static synchronized String ownVersion() {
    if (ownVersion == null) {
      ownVersion = readOwnVersion();
    }
    return ownVersion;
  }

  private static String readOwnVersion() {
    try (InputStream in = Executions.class.getResourceAsStream(OWN_VERSION)) {
      Properties jar = new Properties();
      jar.load(requireNonNull(in));
      return jar.getProperty("version");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static boolean isOwn(MojoExecution execution) {
    return OWN_PLUGIN.equals(execution.getGroupId() + ":" + execution.getArtifactId());
  }

  /** Tells whether a module has an execution of a goal, even one that is switched off. */
  public static boolean declares(MavenProject module, KnownGoal goal) {
    Plugin plugin = module.getPlugin(goal.pluginKey);
    return plugin != null
        && plugin.getExecutions().stream()
            .anyMatch(execution -> execution.getGoals().contains(goal.goal));
  }

  /** Returns the plugins that a module's POM has executions of, beside those of its packaging. */
  public static Stream<String> pluginsBeyondLifecycle(MavenProject module) {
    return module.getBuildPlugins().stream()
        .filter(
            plugin ->
                plugin.getExecutions().stream()
                    .anyMatch(
                        one -> !one.getGoals().isEmpty() && !one.getId().startsWith("default-")))
        .map(Plugin::getArtifactId);
  }

  /** Returns the executions of a goal that are not switched off. */
  public static List<PluginExecution> of(MavenProject module, String pluginKey, String goal) {
    Plugin plugin = module.getPlugin(pluginKey);
    return plugin == null
        ? List.of()
        : plugin.getExecutions().stream()
            .filter(execution -> execution.getGoals().contains(goal))
            .filter(
                execution -> execution.getPhase() == null || Tasks.isPhase(execution.getPhase()))
            .toList();
  }

  /** Returns what the POM configures for a goal that the command line runs under an id. */
  public static @Nullable Xpp3Dom configuration(MavenProject module, String pluginKey, String id) {
    Plugin plugin = module.getPlugin(pluginKey);
    if (plugin == null && module.getPluginManagement() != null) {
      plugin = module.getPluginManagement().getPluginsAsMap().get(pluginKey);
    }
    if (plugin == null) {
      return null;
    }
    for (PluginExecution execution : plugin.getExecutions()) {
      if (execution.getId().equals(id)) {
        return (Xpp3Dom) execution.getConfiguration();
      }
    }
    return (Xpp3Dom) plugin.getConfiguration();
  }

  /**
   * Returns the elements at a path such as `a/*`, in a plugin's configuration and its executions'.
   */
  public static Stream<Xpp3Dom> settings(Plugin plugin, String path) {
    Stream<Xpp3Dom> found =
        Stream.concat(
                Stream.ofNullable(plugin.getConfiguration()),
                plugin.getExecutions().stream().map(PluginExecution::getConfiguration))
            .filter(Xpp3Dom.class::isInstance)
            .map(Xpp3Dom.class::cast);
    for (String name : path.split("/", -1)) {
      found =
          found
              .flatMap(parent -> Stream.of(parent.getChildren()))
              .filter(child -> name.equals("*") || name.equals(child.getName()));
    }
    return found;
  }
}
