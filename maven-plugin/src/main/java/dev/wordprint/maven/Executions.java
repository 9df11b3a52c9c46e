package dev.wordprint.maven;

import java.util.List;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Reads the executions of a module's effective POM. */
final class Executions {
  static final String OWN_PLUGIN = "dev.wordprint:words-maven-plugin";

  private Executions() {}

  static List<PluginExecution> of(MavenProject module, Tool tool) {
    return of(module, tool.pluginKey, tool.goal);
  }

  /** Returns the executions of a goal that are not switched off. */
  static List<PluginExecution> of(MavenProject module, String pluginKey, String goal) {
    Plugin plugin = module.getPlugin(pluginKey);
    return plugin == null
        ? List.of()
        : plugin.getExecutions().stream()
            .filter(execution -> execution.getGoals().contains(goal))
            .filter(
                execution ->
                    execution.getPhase() == null
                        || Tasks.isPhase(HeldUploads.ownPhase(execution.getPhase())))
            .toList();
  }

  /** Returns what the POM configures for a goal that the command line runs under an id. */
  static @Nullable Xpp3Dom configuration(MavenProject module, String pluginKey, String id) {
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
}
