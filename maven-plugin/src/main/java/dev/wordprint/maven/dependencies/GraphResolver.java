package dev.wordprint.maven.dependencies;

import dev.wordprint.maven.dependencies.Inventory.Duty;
import dev.wordprint.maven.reactor.Components;
import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.maven.reactor.ResolverWatch;
import dev.wordprint.wordlists.BadInputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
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
import org.apache.maven.project.ProjectDependenciesResolver;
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
 * Resolves dependency graphs as a build would, but for the files that the build makes. Whoever
 * listens to its session hears of each file and POM.
 */
final class GraphResolver {
  private final MavenSession build;
  private final Components components;
  private final OwnModules own;
  private final RepositorySystemSession session;
  private final Set<Object> plugins = new HashSet<>();
  private final Set<String> takenAsOwn = new TreeSet<>();

  private interface Resolution {
    void run(DependencyFilter filter)
        throws RepositoryException,
            PluginResolutionException,
            PluginVersionResolutionException,
            org.apache.maven.project.DependencyResolutionException;
  }

  GraphResolver(
      MavenSession build, Components components, OwnModules own, RepositorySystemSession session) {
    this.build = build;
    this.components = components;
    this.own = own;
    this.session = session;
  }

  /** Returns one for the rules of each supported Maven, with the same listener. */
  List<GraphResolver> ofEachMaven() {
    return OtherMavens.sessions(session, components.isMaven4()).stream()
        .map(other -> new GraphResolver(build, components, own, other))
        .toList();
  }

  Set<String> takenAsOwn() {
    return takenAsOwn;
  }

  /** Returns a module's dependencies of every scope. */
  List<Resolved> classPath(MavenProject module) {
    List<Resolved> files = new ArrayList<>();
    List<Resolved> namesakes =
        resolve(
            filter ->
                components
                    .get(ProjectDependenciesResolver.class)
                    .resolve(
                        new DefaultDependencyResolutionRequest(module, session)
                            .setResolutionFilter(filter))
                    .getResolvedDependencies()
                    .forEach(used -> files.add(Resolved.of(used.getArtifact(), null))));
    files.addAll(namesakes);
    return files;
  }

  void plugin(Plugin plugin, List<RemoteRepository> repositories) {
    List<String> dependencies =
        plugin.getDependencies().stream()
            .map(
                one ->
                    RepositoryUtils.toDependency(one, session.getArtifactTypeRegistry())
                        + one.getExclusions().stream()
                            .map(out -> out.getGroupId() + ":" + out.getArtifactId())
                            .toList()
                            .toString())
            .toList();
    // The modules of a reactor share most plugins.
    if (plugins.add(List.of(plugin.getId(), dependencies, repositories))) {
      resolve(filter -> resolvePlugin(plugin, repositories, filter));
    }
  }

  /** Returns the artifacts of a plugin's graph, and resolves only their POMs. */
  List<Artifact> namesOf(Plugin plugin, List<RemoteRepository> repositories) {
    List<Artifact> names = new ArrayList<>();
    DependencyFilter noting =
        (node, parents) -> {
          names.add(node.getArtifact());
          return false;
        };
    resolve(unused -> resolvePlugin(plugin, repositories, noting));
    return names;
  }

  private void resolvePlugin(
      Plugin given, List<RemoteRepository> repositories, DependencyFilter filter)
      throws PluginResolutionException, PluginVersionResolutionException {
    Plugin plugin = given.clone();
    if (plugin.getVersion() == null) {
      var request =
          new DefaultPluginVersionRequest(
              plugin, ResolverWatch.aside(build.getRepositorySession()), repositories);
      plugin.setVersion(components.get(PluginVersionResolver.class).resolve(request).getVersion());
    }
    components
        .get(PluginDependenciesResolver.class)
        .resolve(plugin, null, filter, repositories, session);
  }

  void processors(CollectRequest request) {
    resolve(
        filter -> system().resolveDependencies(session, new DependencyRequest(request, filter)));
  }

  /** Reads the POMs of all that a file depends on. */
  void readGraph(String coordinates) {
    Dependency root = new Dependency(Resolved.artifact(coordinates), "runtime");
    resolve(
        unused -> system().collectDependencies(session, new CollectRequest(root, repositories())));
  }

  void readAncestors(String pom) {
    try {
      system()
          .readArtifactDescriptor(
              session,
              new ArtifactDescriptorRequest(Resolved.artifact(pom), repositories(), "project"));
    } catch (RepositoryException theBuildHasDoneWithout) {
      // What was read before the fault is noted.
    }
  }

  /** Returns one file, from any repository of the project. */
  Optional<Resolved> file(String coordinates) {
    Artifact artifact = Resolved.artifact(coordinates);
    return tryToResolve(new ArtifactRequest(artifact, repositories(), "project"))
        .or(() -> localCopy(artifact));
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

  /**
   * Resolves a graph. A file with a module's coordinates may be yet to be built, so each of those
   * is tried alone; returns the ones that were found.
   */
  private List<Resolved> resolve(Resolution resolution) {
    List<DependencyNode> namesakes = new ArrayList<>();
    try {
      resolution.run(
          (node, parents) -> {
            if (node.getDependency() == null) {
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
      throw new BadInputException(String.valueOf(e.getMessage()), e);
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
      var result = system().resolveArtifact(session, request);
      return Optional.of(Resolved.of(result.getArtifact(), result.getRepository()));
    } catch (RepositoryException absent) {
      return Optional.empty();
    }
  }

  private RepositorySystem system() {
    return components.get(RepositorySystem.class);
  }
}
