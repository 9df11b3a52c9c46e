package dev.wordprint.maven.dependencies;

import static java.util.Objects.requireNonNullElse;

import dev.wordprint.maven.reactor.Executions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.artifact.ArtifactTypeRegistry;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.jspecify.annotations.Nullable;

/** Reads a module's `annotationProcessorPaths` as the compiler plugin does. */
record ProcessorPaths(MavenProject module, ArtifactTypeRegistry types) {
  /** Returns what the compiler will ask the resolver for. */
  List<CollectRequest> requests() {
    List<CollectRequest> requests = new ArrayList<>();
    for (Plugin plugin : module.getBuildPlugins()) {
      // Before 3.11 the compiler plugin resolves each path alone, as Kotlin's does.
      boolean together =
          plugin.getArtifactId().equals("maven-compiler-plugin")
              && !String.valueOf(plugin.getVersion()).matches("3\\.(\\d|10)(\\..*)?");
      for (Xpp3Dom setting : Executions.settings(plugin, "annotationProcessorPaths").toList()) {
        List<Dependency> paths =
            Stream.of(setting.getChildren()).flatMap(path -> dependency(path).stream()).toList();
        boolean managed =
            Executions.settings(plugin, "annotationProcessorPathsUseDepMgmt")
                .anyMatch(flag -> Boolean.parseBoolean(flag.getValue()));
        for (List<Dependency> some :
            together ? List.of(paths) : paths.stream().map(List::of).toList()) {
          requests.add(
              new CollectRequest(
                  some,
                  managed ? managed().map(this::converted).toList() : List.of(),
                  module.getRemoteProjectRepositories()));
        }
      }
    }
    return requests;
  }

  /** A path whose coordinates are known only once the build runs is left to a recording. */
  private Optional<Dependency> dependency(Xpp3Dom path) {
    var wanted = new org.apache.maven.model.Dependency();
    wanted.setGroupId(text(path, "groupId"));
    wanted.setArtifactId(text(path, "artifactId"));
    wanted.setClassifier(text(path, "classifier"));
    wanted.setType(requireNonNullElse(text(path, "type"), "jar"));
    wanted.setScope("runtime");
    wanted.setVersion(
        Optional.ofNullable(text(path, "version"))
            .or(
                () ->
                    managed()
                        .filter(known -> known.getManagementKey().equals(wanted.getManagementKey()))
                        .map(known -> known.getVersion())
                        .findFirst())
            .orElse(null));
    Xpp3Dom exclusions = path.getChild("exclusions");
    for (Xpp3Dom given : exclusions == null ? new Xpp3Dom[0] : exclusions.getChildren()) {
      var exclusion = new org.apache.maven.model.Exclusion();
      exclusion.setGroupId(text(given, "groupId"));
      exclusion.setArtifactId(text(given, "artifactId"));
      wanted.addExclusion(exclusion);
    }
    return Stream.of(wanted.getGroupId(), wanted.getArtifactId(), wanted.getVersion())
            .anyMatch(part -> part == null || part.contains("${"))
        ? Optional.empty()
        : Optional.of(converted(wanted));
  }

  private Stream<org.apache.maven.model.Dependency> managed() {
    return Stream.ofNullable(module.getDependencyManagement())
        .flatMap(management -> management.getDependencies().stream());
  }

  private Dependency converted(org.apache.maven.model.Dependency dependency) {
    return RepositoryUtils.toDependency(dependency, types);
  }

  private static @Nullable String text(Xpp3Dom parent, String name) {
    Xpp3Dom child = parent.getChild(name);
    return child == null || child.getValue() == null || child.getValue().isBlank()
        ? null
        : child.getValue().strip();
  }
}
