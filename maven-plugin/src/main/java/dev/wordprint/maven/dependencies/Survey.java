package dev.wordprint.maven.dependencies;

import dev.wordprint.maven.dependencies.Inventory.Duty;
import dev.wordprint.maven.reactor.Components;
import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Rereading;
import dev.wordprint.maven.reactor.ResolverWatch;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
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
import org.eclipse.aether.graph.DependencyFilter;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.repository.LocalArtifactRequest;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.DependencyRequest;

/**
 * Resolves what the POMs say that a build will use, and notes each file on the way. Nothing need be
 * built. Asked about further modules, it passes over the plugins and POMs that it has told of.
 */
public final class Survey {
  private static final DependencyFilter ALL = (node, parents) -> true;

  private final MavenSession build;
  private final Components components;
  private final OwnModules own;
  private final Rereading reader;
  private final RepositorySystemSession session;
  private final Set<Object> done = new HashSet<>();
  private final Set<String> takenAsOwn = new TreeSet<>();

  /** Where the resolver's files go, during one step. */
  private volatile Consumer<Resolved> notes = file -> {};

  public Survey(MavenSession build, Components components, OwnModules own) {
    this.build = build;
    this.components = components;
    this.own = own;
    reader = new Rereading(build, components, this::note);
    session = reader.session();
  }

  public OwnModules own() {
    return own;
  }

  private void note(RepositoryEvent event) {
    notes.accept(Resolved.of(event));
  }

  /** Returns the files of some modules that a list of some extent must have. */
  public Inventory of(List<MavenProject> modules, Extent extent) throws IOException {
    return of(modules, extent, Set.of(), true);
  }

  /**
   * Returns the files of some modules.
   *
   * @param inAnyScope the coordinates of those that are wanted outside the extent's scopes too
   * @param withNamesakes whether one with a module's coordinates can need an entry
   */
  public Inventory of(
      List<MavenProject> modules, Extent extent, Set<String> inAnyScope, boolean withNamesakes)
      throws IOException {
    Inventory found = new Inventory();
    for (MavenProject module : modules) {
      notes = extent == Extent.BUILD ? file -> found.add(file, own.duty(file)) : file -> {};
      DependencyFilter wanted =
          (node, parents) ->
              node.getDependency() != null
                  && (withNamesakes || own.namesake(Deployable.of(node.getArtifact())).isEmpty())
                  && (extent.holds(node.getDependency().getScope())
                      || inAnyScope.contains(Deployable.of(node.getArtifact()).coordinates()));
      resolve(wanted, filter -> classPath(module, filter, found))
          .forEach(file -> found.add(file, own.duty(file)));
    }
    if (extent == Extent.BUILD) {
      addLoaded(modules, found);
      for (MavenProject module : modules) {
        Tools.plugins(module)
            .forEach(plugin -> plugin(plugin, module.getRemotePluginRepositories(), ALL));
        new ProcessorPaths(module, session.getArtifactTypeRegistry())
            .requests()
            .forEach(this::processors);
      }
    }
    return found;
  }

  /** Adds what Maven reads and loads before any extension hears of it. */
  void addLoaded(List<MavenProject> modules, Inventory found) throws IOException {
    notes = file -> found.add(file, own.dutyAsTool(file));
    try {
      if (modules.size() > 1) {
        reader.read(Rereading.pomOf(new Reactor(build).root()), true);
      } else if (!done.contains(modules.get(0))) {
        reader.read(Rereading.pomOf(modules.get(0)), false);
      }
    } catch (ProjectBuildingException e) {
      throw failure(e);
    }
    done.addAll(modules);
    for (MavenProject module : modules) {
      Tools.extensions(module)
          .forEach(plugin -> plugin(plugin, module.getRemotePluginRepositories(), ALL));
    }
    for (Tools.CoreExtension extension : Tools.coreExtensions(build, components)) {
      plugin(
          extension.plugin(),
          RepositoryUtils.toRepos(build.getRequest().getPluginArtifactRepositories()),
          (node, parents) -> extension.jars().contains(Deployable.of(node.getArtifact()).name()));
    }
  }

  /** Adds the files of some coordinates. Returns those that are to be had nowhere. */
  public Set<String> addFiles(Set<String> coordinates, Inventory found) {
    notes = file -> found.add(file.latestDownload(), own.dutyAsTool(file));
    List<RemoteRepository> repositories = repositories();
    Set<String> absent = new TreeSet<>();
    for (String one : coordinates) {
      Artifact artifact = Resolved.artifact(one);
      if (done.add(one)
          && tryToResolve(new ArtifactRequest(artifact, repositories, "project")).isEmpty()) {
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
  void addAncestors(Artifact pom, Inventory found) {
    notes = file -> found.add(file, own.dutyAsTool(file));
    try {
      components
          .get(RepositorySystem.class)
          .readArtifactDescriptor(
              session, new ArtifactDescriptorRequest(pom.setFile(null), repositories(), "project"));
    } catch (RepositoryException theBuildHasDoneWithout) {
      // What was read before the fault is noted.
    }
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

  private void classPath(MavenProject module, DependencyFilter filter, Inventory found)
      throws org.apache.maven.project.DependencyResolutionException {
    components
        .get(ProjectDependenciesResolver.class)
        .resolve(
            new DefaultDependencyResolutionRequest(module, session).setResolutionFilter(filter))
        .getResolvedDependencies()
        .forEach(used -> found.add(Resolved.of(used.getArtifact(), null), Duty.MUST_LIST));
  }

  private void plugin(Plugin given, List<RemoteRepository> repositories, DependencyFilter wanted) {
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
    if (done.add(List.of(given.getKey() + ":" + given.getVersion(), dependencies, repositories))) {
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

  private void processors(CollectRequest request) {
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
   * is tried alone; returns the ones that were found.
   */
  private List<Resolved> resolve(DependencyFilter wanted, Resolution resolution) {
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
              + " available, or write a list without plugins, with -Dwords.scope=classpath",
          e);
    } catch (RepositoryException | org.apache.maven.project.DependencyResolutionException e) {
      throw failure(e);
    }
    List<Resolved> found = new ArrayList<>();
    for (DependencyNode node : namesakes) {
      Optional<Resolved> file = tryToResolve(new ArtifactRequest(node));
      file.ifPresent(found::add);
      Deployable name = Deployable.of(node.getArtifact());
      if (file.map(own::duty).orElse(Duty.IF_LISTED) == Duty.IF_LISTED && !own.isProduct(name)) {
        takenAsOwn.add(name.name());
      }
    }
    return found;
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
