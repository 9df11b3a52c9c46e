package dev.wordprint.maven.dependencies;

import dev.wordprint.maven.dependencies.Inventory.Duty;
import dev.wordprint.maven.reactor.Components;
import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.maven.reactor.FreshResolver;
import dev.wordprint.maven.reactor.Invocation;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.ResolverWatch;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MavenPluginManager;
import org.apache.maven.plugin.PluginManagerException;
import org.apache.maven.plugin.PluginResolutionException;
import org.apache.maven.plugin.internal.PluginDependenciesResolver;
import org.apache.maven.plugin.version.DefaultPluginVersionRequest;
import org.apache.maven.plugin.version.PluginVersionResolutionException;
import org.apache.maven.plugin.version.PluginVersionResolver;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuildingException;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.RepositoryEvent;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.DependencyFilter;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.repository.LocalArtifactRequest;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.DependencyRequest;

/**
 * Resolves what the POMs say that a build will use, and notes each file on the way. Nothing need be
 * built.
 */
public final class DeclaredFiles {
  private static final DependencyFilter ALL = (node, parents) -> true;

  private final MavenSession build;
  private final Components components;
  private final OwnModules own;
  private final FreshResolver reader;
  private RepositorySystemSession session;
  private final Set<Object> done = new HashSet<>();
  private final Set<String> takenAsOwn = new TreeSet<>();

  /** Where the resolver's files go, during one step. */
  private volatile Consumer<Resolved> notes = file -> {};

  DeclaredFiles(MavenSession build, Components components, OwnModules own) {
    this.build = build;
    this.components = components;
    this.own = own;
    reader = new FreshResolver(build, components, this::note);
    session = reader.session();
  }

  private void note(RepositoryEvent event) {
    notes.accept(Resolved.of(event));
  }

  /** Returns the files of some modules that a list must have. */
  Inventory of(List<MavenProject> modules) {
    Inventory found = new Inventory();
    addLoaded(modules, found);
    graphs(modules, found).forEach(Runnable::run);
    return found;
  }

  /** Returns the dependencies of some modules, by their coordinates. */
  public static Map<String, Set<Path>> dependenciesOf(List<MavenProject> modules, Invocation goal) {
    OwnModules own =
        new OwnModules(
            goal.session(),
            goal.components(),
            new Reactor(goal.session()).root().getFile().toPath());
    DeclaredFiles declared = new DeclaredFiles(goal.session(), goal.components(), own);
    Inventory found = new Inventory();
    modules.forEach(module -> declared.classPath(module, false, found));
    return found.against(Set.of());
  }

  /** Adds what the other supported Mavens would take, as far as that is to be had. */
  void addForOtherMavens(List<MavenProject> modules, Inventory found) {
    addFiles(Set.of(OtherMavens.PLEXUS_UTILS), found);
    List<Runnable> graphs = graphs(modules, found);
    // Each Maven leaves out of a core extension the jars that it has itself.
    Tools.coreExtensions(build, components)
        .forEach(one -> graphs.add(() -> plugin(one.plugin(), coreRepositories(), ALL, found)));
    onEachMaven(graphs);
  }

  /** Adds a plugin that no POM declares, for each Maven. */
  void addPlugin(Plugin plugin, MavenProject module, Inventory found) {
    onEachMaven(List.of(() -> plugin(plugin, module.getRemotePluginRepositories(), ALL, found)));
  }

  private void onEachMaven(List<Runnable> graphs) {
    RepositorySystemSession usual = session;
    for (RepositorySystemSession other : OtherMavens.sessions(usual, components.isMaven4())) {
      session = other;
      for (Runnable graph : graphs) {
        try {
          graph.run();
        } catch (BadInputException thatMavenWouldFailToo) {
          // What was resolved before the fault is noted.
        }
      }
    }
    session = usual;
  }

  /** Returns a task for each dependency graph of some modules, which resolves it. */
  private List<Runnable> graphs(List<MavenProject> modules, Inventory found) {
    List<Runnable> graphs = new ArrayList<>();
    for (MavenProject module : modules) {
      graphs.add(() -> classPath(module, true, found));
      for (List<Plugin> some : List.of(Tools.extensions(module), Tools.plugins(module))) {
        some.forEach(
            plugin ->
                graphs.add(() -> plugin(plugin, module.getRemotePluginRepositories(), ALL, found)));
      }
      new ProcessorPaths(module, session.getArtifactTypeRegistry())
          .requests()
          .forEach(request -> graphs.add(() -> processors(request, found)));
    }

    return graphs;
  }

  /** Adds what Maven reads and loads before any extension hears of it. */
  void addLoaded(List<MavenProject> modules, Inventory found) {
    noteTools(found);
    try {
      MavenProject first = modules.size() > 1 ? new Reactor(build).root() : modules.get(0);
      reader.read(FreshResolver.pomOf(first), modules.size() > 1);
      for (MavenProject module : modules) {
        for (Plugin extension : Tools.extensions(module)) {
          plugin(extension, module.getRemotePluginRepositories(), ALL, found);
          components
              .get(MavenPluginManager.class)
              .setupExtensionsRealm(module, extension, build.getRepositorySession())
              .getArtifacts()
              .forEach(jar -> notes.accept(own.loaded(jar)));
        }
      }
    } catch (ProjectBuildingException | PluginManagerException e) {
      throw failure(e);
    }
    Tools.coreExtensions(build, components).forEach(extension -> place(extension, found));
  }

  /** Maven keeps only the paths of a core extension's jars, so its graph must give each a name. */
  private void place(Tools.CoreExtension extension, Inventory found) {
    Set<Path> unplaced = new TreeSet<>(extension.jars());
    plugin(
        extension.plugin(),
        coreRepositories(),
        (node, parents) -> {
          Deployable name = Deployable.of(node.getArtifact());
          Optional<Path> jar =
              extension.jars().stream().filter(one -> one.endsWith(name.path())).findFirst();
          jar.ifPresent(unplaced::remove);
          jar.map(path -> node.getArtifact().setFile(path.toFile()))
              .map(file -> Resolved.of(file, session.getLocalRepository()))
              .ifPresent(notes);
          return jar.isPresent();
        },
        found);
    if (!unplaced.isEmpty()) {
      throw new BadInputException(
          Printable.escape(
              "the core extension %s has loaded files that its POM does not lead to: %s. Give it a fixed version, and start Maven anew"
                  .formatted(extension.plugin().getId(), unplaced)));
    }
  }

  private List<RemoteRepository> coreRepositories() {
    return RepositoryUtils.toRepos(build.getRequest().getPluginArtifactRepositories());
  }

  private void noteTools(Inventory found) {
    notes = file -> found.add(file, own.dutyAsTool(file));
  }

  /** Adds the files of some coordinates. Returns those that are to be had nowhere. */
  Set<String> addFiles(Set<String> coordinates, Inventory found) {
    notes = file -> found.add(file.latestDownload(), own.dutyAsTool(file));
    List<RemoteRepository> repositories = repositories();
    Set<String> absent = new TreeSet<>();
    for (String one : coordinates) {
      Artifact artifact = Resolved.artifact(one);
      if (tryToResolve(new ArtifactRequest(artifact, repositories, "project")).isEmpty()) {
        localCopy(artifact).ifPresentOrElse(notes, () -> absent.add(one));
      }
    }
    return absent;
  }

  /** Maven hides a copy that came from another repository, such as one that a plugin names. */
  private Optional<Resolved> localCopy(Artifact artifact) {
    return Optional.ofNullable(
            session
                .getLocalRepositoryManager()
                .find(session, new LocalArtifactRequest().setArtifact(artifact))
                .getFile())
        .map(file -> Resolved.of(artifact.setFile(file), null));
  }

  /** Adds a POM's parents and BOMs, which a build does not resolve again if it knows them. */
  void addAncestors(String pom, Inventory found) {
    noteTools(found);
    try {
      components
          .get(RepositorySystem.class)
          .readArtifactDescriptor(
              session,
              new ArtifactDescriptorRequest(Resolved.artifact(pom), repositories(), "project"));
    } catch (RepositoryException theBuildHasDoneWithout) {
      // What was read before the fault is noted.
    }
  }

  /** Returns the POMs of some files, and of all that they depend on. */
  Set<String> pomsBehind(Set<String> files) {
    Inventory found = new Inventory();
    noteTools(found);
    for (String file : files) {
      try {
        if (!file.equals(Resolved.pomOf(file))) {
          Dependency root = new Dependency(Resolved.artifact(file), "runtime");
          components
              .get(RepositorySystem.class)
              .collectDependencies(
                  OtherMavens.sessions(session, components.isMaven4()).get(0),
                  new CollectRequest(root, repositories()));
        }
      } catch (RepositoryException notToBeHadHere) {
        // What was read before the fault is noted.
      }
    }
    return found.against(Set.of()).keySet();
  }

  /** Returns the files that no POM is seen to make, and that no remote repository has. */
  Set<String> takenAsOwn() {
    return takenAsOwn;
  }

  private List<RemoteRepository> repositories() {
    return own.all().stream()
        .flatMap(
            module ->
                Stream.concat(
                    module.getRemoteProjectRepositories().stream(),
                    module.getRemotePluginRepositories().stream()))
        .distinct()
        .toList();
  }

  private void classPath(MavenProject module, boolean withPoms, Inventory found) {
    notes =
        file -> {
          if (!file.isPom()) {
            found.add(file, own.duty(file));
          } else if (withPoms) {
            found.add(file, own.dutyAsTool(file));
          }
        };
    resolve(
        ALL,
        filter ->
            components
                .get(ProjectDependenciesResolver.class)
                .resolve(
                    new DefaultDependencyResolutionRequest(module, session)
                        .setResolutionFilter(filter))
                .getResolvedDependencies()
                .forEach(used -> found.add(Resolved.of(used.getArtifact(), null), Duty.MUST_LIST)));
  }

  private void plugin(
      Plugin given, List<RemoteRepository> repositories, DependencyFilter wanted, Inventory found) {
    noteTools(found);
    List<String> dependencies =
        given.getDependencies().stream()
            .map(
                one ->
                    RepositoryUtils.toDependency(one, session.getArtifactTypeRegistry())
                        + one.getExclusions().stream()
                            .map(out -> out.getGroupId() + ":" + out.getArtifactId())
                            .toList()
                            .toString())
            .toList();
    // The modules of a reactor share most plugins.
    if (done.add(List.of(given.getId(), dependencies, repositories, wanted, session))) {
      resolve(
          wanted,
          filter -> {
            Plugin plugin = given.clone();
            if (plugin.getVersion() == null) {
              plugin.setVersion(
                  components
                      .get(PluginVersionResolver.class)
                      .resolve(
                          new DefaultPluginVersionRequest(
                              plugin,
                              ResolverWatch.aside(build.getRepositorySession()),
                              repositories))
                      .getVersion());
            }
            components
                .get(PluginDependenciesResolver.class)
                .resolve(plugin, null, filter, repositories, session);
          });
    }
  }

  private void processors(CollectRequest request, Inventory found) {
    noteTools(found);
    resolve(
        ALL,
        filter ->
            components
                .get(RepositorySystem.class)
                .resolveDependencies(session, new DependencyRequest(request, filter)));
  }

  private interface Resolution {
    void run(DependencyFilter filter)
        throws RepositoryException,
            PluginResolutionException,
            PluginVersionResolutionException,
            org.apache.maven.project.DependencyResolutionException;
  }

  /**
   * Resolves a graph. A file with a module's coordinates may be yet to be built, so each of those
   * is tried alone.
   */
  private void resolve(DependencyFilter wanted, Resolution resolution) {
    List<DependencyNode> namesakes = new ArrayList<>();
    try {
      resolution.run(
          (node, parents) -> {
            if (node.getDependency() == null || !wanted.accept(node, parents)) {
              return false;
            }
            Deployable file = Deployable.of(node.getArtifact());
            if (own.namesake(file).isPresent() && !own.willMake(file)) {
              namesakes.add(node);
            }
            return own.namesake(file).isEmpty();
          });
    } catch (PluginResolutionException | PluginVersionResolutionException e) {
      throw new BadInputException(
          e.getMessage()
              + "\n"
              + "A list has every plugin of the build, also one that does not run now. Make it"
              + " available, or move it into a profile",
          e);
    } catch (RepositoryException | org.apache.maven.project.DependencyResolutionException e) {
      throw failure(e);
    }
    for (DependencyNode node : namesakes) {
      Optional<Resolved> file = tryToResolve(new ArtifactRequest(node));
      Deployable name = Deployable.of(node.getArtifact());
      if (file.map(own::duty).orElse(Duty.IF_LISTED) == Duty.IF_LISTED && !own.isProduct(name)) {
        takenAsOwn.add(name.name());
      }
    }
  }

  private Optional<Resolved> tryToResolve(ArtifactRequest request) {
    try {
      var result = components.get(RepositorySystem.class).resolveArtifact(session, request);
      return Optional.of(Resolved.of(result.getArtifact(), result.getRepository()));
    } catch (RepositoryException absent) {
      return Optional.empty();
    }
  }

  private static BadInputException failure(Exception e) {
    return new BadInputException(String.valueOf(e.getMessage()), e);
  }
}
