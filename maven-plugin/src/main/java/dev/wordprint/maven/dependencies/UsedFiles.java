package dev.wordprint.maven.dependencies;

import dev.wordprint.maven.reactor.Components;
import dev.wordprint.maven.reactor.ResolverWatch;
import dev.wordprint.wordlists.BadInputException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.PluginManagerException;
import org.apache.maven.plugin.PluginResolutionException;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.project.MavenProject;

/**
 * Notes the files that a build resolves and loads. The resolver does not tell of all: a Maven
 * daemon keeps class paths from one build to the next.
 */
final class UsedFiles {
  private final Components components;
  private final OwnModules own;
  private final ResolverWatch watch;
  private final Inventory all = new Inventory();
  private final Map<Plugin, MavenProject> plugins = new ConcurrentHashMap<>();
  private Inventory resolved = new Inventory();
  private boolean hasResolvedCode;

  /**
   * Makes one, whose watch is yet to be started.
   *
   * @param listed the coordinates of which it need not be asked why Maven resolves them
   */
  UsedFiles(Components components, OwnModules own, Set<String> listed) {
    this.components = components;
    this.own = own;
    watch = new ResolverWatch(event -> hear(Resolved.of(event), listed));
  }

  private void hear(Resolved file, Set<String> listed) {
    if (listed.contains(file.coordinates()) || !ResolverWatch.isSearchingPlugins()) {
      Inventory.Duty duty = own.dutyAsTool(file);
      all.add(file, duty);
      synchronized (this) {
        resolved.add(file, duty);
        hasResolvedCode |= !file.isPom();
      }
    }
  }

  ResolverWatch watch() {
    return watch;
  }

  /** Tells whether a file other than a POM was resolved since they were last taken. */
  synchronized boolean hasResolvedCode() {
    return hasResolvedCode;
  }

  /** Returns the files that were resolved since the last call. */
  synchronized Inventory takeResolved() {
    Inventory taken = resolved;
    resolved = new Inventory();
    hasResolvedCode = false;
    return taken;
  }

  /** Returns the dependencies that a goal is given. */
  Inventory classPath(MavenSession session, MojoExecution goal) {
    Inventory found = new Inventory();
    MojoDescriptor mojo = goal.getMojoDescriptor();
    List<MavenProject> modules =
        mojo.isAggregator() ? session.getProjects() : List.of(session.getCurrentProject());
    if (mojo.getDependencyResolutionRequired() != null) {
      modules.stream()
          .flatMap(module -> module.getArtifacts().stream())
          .filter(artifact -> artifact.getFile() != null)
          .map(own::loaded)
          .forEach(file -> found.add(file, own.duty(file)));
    }
    all.addAll(found);
    return found;
  }

  /** Returns the jar of a goal's plugin, which Maven has opened but need not have loaded. */
  Inventory pluginJar(MojoExecution goal) {
    return tools(List.of(goal.getMojoDescriptor().getPluginDescriptor().getPluginArtifact()));
  }

  /** Returns the class path of a goal's plugin, which Maven sets up now if it has not yet. */
  Inventory pluginClassPath(MavenSession session, MojoExecution goal) {
    PluginDescriptor plugin = goal.getMojoDescriptor().getPluginDescriptor();
    try {
      components.get(BuildPluginManager.class).getPluginRealm(session, plugin);
    } catch (PluginResolutionException | PluginManagerException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
    plugins.put(plugin.getPlugin(), session.getCurrentProject());
    return tools(plugin.getArtifacts());
  }

  private Inventory tools(List<Artifact> artifacts) {
    Inventory found = new Inventory();
    artifacts.stream().map(own::loaded).forEach(file -> found.add(file, own.dutyAsTool(file)));
    all.addAll(found);
    return found;
  }

  Inventory all() {
    return all;
  }

  /** Returns the plugins that have run, each with a module that it ran in. */
  Map<Plugin, MavenProject> plugins() {
    return plugins;
  }
}
