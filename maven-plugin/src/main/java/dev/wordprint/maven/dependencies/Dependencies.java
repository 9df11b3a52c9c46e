package dev.wordprint.maven.dependencies;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.maven.reactor.Invocation;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Names;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.DependencyFilter;

/** The files that modules depend on, without the reactor's own, so that nothing need be built. */
public record Dependencies(Invocation goal, String scope) {
  /**
   * For each scope, those that its class path holds, as in the dependency plugin's includeScope.
   */
  private static final Map<String, List<String>> SCOPES =
      Map.of(
          "compile", List.of("compile", "provided", "system"),
          "runtime", List.of("compile", "runtime"),
          "provided", List.of("provided"),
          "system", List.of("system"),
          "test", List.of());

  public Dependencies {
    if (!SCOPES.containsKey(scope)) {
      throw new BadInputException(
          Names.unknown(scope, "a scope", List.copyOf(new TreeSet<>(SCOPES.keySet()))));
    }
  }

  /**
   * Returns them by their coordinates, under which modules may have different files.
   *
   * @param inAnyScope the coordinates of those that are wanted outside the scope too
   */
  public SortedMap<String, Set<Path>> of(List<MavenProject> modules, Set<String> inAnyScope) {
    MavenSession session = goal.session();
    Set<String> own = new HashSet<>();
    requireNonNullElse(session.getAllProjects(), session.getProjects())
        .forEach(
            module ->
                own.add(
                    module.getGroupId()
                        + ":"
                        + module.getArtifactId()
                        + ":"
                        + module.getVersion()));
    List<String> scopes = requireNonNull(SCOPES.get(scope));
    DependencyFilter wanted =
        (node, parents) ->
            node.getDependency() != null
                && (scopes.isEmpty()
                    || scopes.contains(node.getDependency().getScope())
                    || inAnyScope.contains(coordinates(node.getArtifact())))
                && !own.contains(
                    node.getArtifact().getGroupId()
                        + ":"
                        + node.getArtifact().getArtifactId()
                        + ":"
                        + node.getArtifact().getBaseVersion());
    SortedMap<String, Set<Path>> files = new TreeMap<>();
    for (MavenProject module : modules) {
      for (Dependency dependency : resolve(module, wanted)) {
        Artifact found = dependency.getArtifact();
        Path file = found.getFile().toPath();
        Set<Path> paths = files.computeIfAbsent(coordinates(found), key -> new LinkedHashSet<>());
        paths.add(file);
        // Each build of a snapshot that is resolved is copied over one file, and kept beside it.
        Path build = file.resolveSibling(named(found, found.getVersion()).name());
        if (!found.getVersion().equals(found.getBaseVersion()) && Files.exists(build)) {
          paths.add(build);
        }
      }
    }
    return files;
  }

  private static String coordinates(Artifact artifact) {
    return named(artifact, artifact.getBaseVersion()).coordinates();
  }

  private static Deployable named(Artifact artifact, String version) {
    return new Deployable(
        artifact.getGroupId(),
        artifact.getArtifactId(),
        version,
        artifact.getExtension(),
        artifact.getClassifier(),
        Path.of(""));
  }

  private List<Dependency> resolve(MavenProject module, DependencyFilter wanted) {
    try {
      return goal.components()
          .get(ProjectDependenciesResolver.class)
          .resolve(
              new DefaultDependencyResolutionRequest(module, goal.session().getRepositorySession())
                  .setResolutionFilter(wanted))
          .getResolvedDependencies();
    } catch (DependencyResolutionException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
  }
}
