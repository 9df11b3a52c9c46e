package dev.wordprint.maven.dependencies;

import dev.wordprint.maven.reactor.Components;
import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.maven.reactor.FreshResolver;
import dev.wordprint.maven.reactor.Invocation;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MavenPluginManager;
import org.apache.maven.plugin.PluginManagerException;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuildingException;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.repository.RemoteRepository;

/** Finds the files that the POMs say a build will use. Nothing need be built. */
public final class DeclaredFiles {
  private final MavenSession build;
  private final Components components;
  private final OwnModules own;
  private final Inventory found = new Inventory();
  private final FreshResolver fresh;
  private final GraphResolver resolver;

  DeclaredFiles(MavenSession build, Components components, OwnModules own) {
    this.build = build;
    this.components = components;
    this.own = own;
    fresh = new FreshResolver(build, components, event -> note(Resolved.of(event)));
    resolver = new GraphResolver(build, components, own, fresh.session());
  }

  /** Returns the dependencies of some modules, by their coordinates. */
  public static Map<String, Set<Path>> dependenciesOf(List<MavenProject> modules, Invocation goal) {
    Path root = new Reactor(goal.session()).root().getFile().toPath();
    OwnModules own = new OwnModules(goal.session(), goal.components(), root);
    GraphResolver resolver = new DeclaredFiles(goal.session(), goal.components(), own).resolver;
    Inventory found = new Inventory();
    modules.forEach(
        module -> resolver.classPath(module).forEach(file -> found.add(file, own.duty(file))));
    return found.against(Set.of());
  }

  private void note(Resolved file) {
    found.add(file, own.dutyAsTool(file));
  }

  /** Returns all that was added. */
  Inventory found() {
    return found;
  }

  /** Returns the files that no POM is seen to make, and that no remote repository has. */
  Set<String> takenAsOwn() {
    return resolver.takenAsOwn();
  }

  /** Adds the files of some modules that a list must have. */
  void addModules(List<MavenProject> modules) {
    addLoaded(modules);
    graphs(modules).forEach(graph -> graph.accept(resolver));
  }

  /** Adds what the other supported Mavens would take, as far as that is to be had. */
  void addForOtherMavens(List<MavenProject> modules) {
    addFiles(Set.of(OtherMavens.PLEXUS_UTILS));
    List<Consumer<GraphResolver>> graphs = graphs(modules);
    // Each Maven leaves out of a core extension the jars that it has itself.
    for (Tools.CoreExtension extension : Tools.coreExtensions(build, components)) {
      graphs.add(other -> other.plugin(extension.plugin(), coreRepositories()));
    }
    onEachMaven(graphs);
  }

  /** Adds a plugin that no POM declares, for each Maven. */
  void addPlugin(Plugin plugin, MavenProject module) {
    onEachMaven(List.of(other -> other.plugin(plugin, module.getRemotePluginRepositories())));
  }

  private void onEachMaven(List<Consumer<GraphResolver>> graphs) {
    for (GraphResolver other : resolver.ofEachMaven()) {
      for (Consumer<GraphResolver> graph : graphs) {
        try {
          graph.accept(other);
        } catch (BadInputException thatMavenWouldFailToo) {
          // What was resolved before the fault is noted.
        }
      }
    }
  }

  /** Returns a task for each dependency graph of some modules, which resolves it. */
  private List<Consumer<GraphResolver>> graphs(List<MavenProject> modules) {
    List<Consumer<GraphResolver>> graphs = new ArrayList<>();
    for (MavenProject module : modules) {
      graphs.add(maven -> maven.classPath(module).forEach(file -> found.add(file, own.duty(file))));
      for (Plugin plugin :
          Stream.concat(Tools.extensions(module).stream(), Tools.plugins(module).stream())
              .toList()) {
        graphs.add(maven -> maven.plugin(plugin, module.getRemotePluginRepositories()));
      }
      new ProcessorPaths(module, build.getRepositorySession().getArtifactTypeRegistry())
          .requests()
          .forEach(request -> graphs.add(maven -> maven.processors(request)));
    }
    return graphs;
  }

  /** Adds what Maven reads and loads before any extension hears of it. */
  void addLoaded(List<MavenProject> modules) {
    try {
      MavenProject first = modules.size() > 1 ? new Reactor(build).root() : modules.get(0);
      fresh.read(FreshResolver.pomOf(first), modules.size() > 1);
      for (MavenProject module : modules) {
        for (Plugin extension : Tools.extensions(module)) {
          resolver.plugin(extension, module.getRemotePluginRepositories());
          components
              .get(MavenPluginManager.class)
              .setupExtensionsRealm(module, extension, build.getRepositorySession())
              .getArtifacts()
              .forEach(jar -> note(own.loaded(jar)));
        }
      }
    } catch (ProjectBuildingException | PluginManagerException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
    Tools.coreExtensions(build, components).forEach(this::place);
  }

  /** Maven keeps only the paths of a core extension's jars, so its graph must give each a name. */
  private void place(Tools.CoreExtension extension) {
    List<Artifact> names = resolver.namesOf(extension.plugin(), coreRepositories());
    for (Path jar : extension.jars()) {
      Artifact name =
          names.stream()
              .filter(one -> jar.endsWith(Deployable.of(one).path()))
              .findFirst()
              .orElseThrow(
                  () ->
                      new BadInputException(
                          Printable.escape(
                              "the core extension %s has loaded %s, which its POM does not lead to. Give it a fixed version, and start Maven anew"
                                  .formatted(extension.plugin().getId(), jar))));
      note(
          Resolved.of(
              name.setFile(jar.toFile()), build.getRepositorySession().getLocalRepository()));
    }
  }

  private List<RemoteRepository> coreRepositories() {
    return RepositoryUtils.toRepos(build.getRequest().getPluginArtifactRepositories());
  }

  /** Adds the files of some coordinates. Returns those that are to be had nowhere. */
  Set<String> addFiles(Set<String> coordinates) {
    Set<String> absent = new TreeSet<>();
    for (String one : coordinates) {
      resolver
          .file(one)
          .map(Resolved::latestDownload)
          .ifPresentOrElse(this::note, () -> absent.add(one));
    }
    return absent;
  }

  /** Adds a POM's parents and BOMs, which a build does not resolve again if it knows them. */
  void addAncestors(String pom) {
    resolver.readAncestors(pom);
  }

  /** Returns the POMs of some files, and of all that they depend on. Use a new object for it. */
  Set<String> pomsBehind(Set<String> files) {
    onEachMaven(
        files.stream()
            .filter(file -> !file.equals(Resolved.pomOf(file)))
            .<Consumer<GraphResolver>>map(file -> maven -> maven.readGraph(file))
            .toList());
    return found.against(Set.of()).keySet();
  }
}
