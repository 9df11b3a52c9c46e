package dev.wordprint.maven.release;

import static java.util.Objects.requireNonNull;

import dev.wordprint.manifest.Manifest;
import dev.wordprint.maven.reactor.Artifacts;
import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Roster;
import dev.wordprint.maven.reactor.Source;
import dev.wordprint.maven.reactor.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.maven.project.MavenProject;

/**
 * What a manifest lists.
 *
 * @param modules the modules whose artifacts are listed, each with the goal that filters them
 * @param extras the goals whose file sets are listed, each with where its paths count from
 * @param given those of them whose files and CIDs are listed too
 */
record Listing(
    Reactor reactor,
    Map<MavenProject, ManifestRequest> modules,
    Map<Workspace, ManifestRequest> extras,
    List<ManifestRequest> given) {

  List<Source> sources(Path output, Patterns patterns) throws IOException {
    List<Source> sources = new ArrayList<>(artifacts(modules.keySet(), reactor.roster()));
    Set<Source> artifacts = sources.stream().map(Listing::bare).collect(Collectors.toSet());
    extraFiles(output, patterns).stream()
        .filter(file -> !artifacts.contains(bare(file)))
        .forEach(sources::add);
    return sources;
  }

  private static Source bare(Source source) {
    return new Source(source.name(), "", Workspace.absolute(source.path()));
  }

  /** Returns the files that are no artifacts. Where modules share a name, each has a folder. */
  List<Source> extraFiles(Path output, Patterns patterns) throws IOException {
    List<Source> sources = new ArrayList<>();
    Map<Source, String> owners = new LinkedHashMap<>();
    for (Map.Entry<Workspace, ManifestRequest> extra : extras.entrySet()) {
      for (Source file : files(extra.getKey(), extra.getValue(), output, patterns)) {
        owners.putIfAbsent(file, extra.getKey().project().getArtifactId());
      }
    }
    Map<String, Set<String>> claims = new HashMap<>();
    owners.forEach(
        (file, owner) -> claims.computeIfAbsent(file.name(), name -> new HashSet<>()).add(owner));
    owners.forEach(
        (file, owner) ->
            sources.add(
                requireNonNull(claims.get(file.name())).size() > 1
                    ? new Source(owner + "/" + file.name(), "", file.path())
                    : file));
    return sources;
  }

  /** Returns the artifacts of some of the modules. */
  List<Source> artifacts(Collection<MavenProject> wanted, Roster<MavenProject> roster)
      throws IOException {
    List<Deployable> files = new ArrayList<>();

    for (MavenProject module : wanted) {
      ManifestRequest request = requireNonNull(modules.get(module));
      Predicate<String> filter = Patterns.classifierFilter(request);
      for (Deployable file :
          new Artifacts(reactor.workspace(module), reactor, roster, request.goal()).deployed()) {
        boolean isPom =
            file.extension().equals("pom") && file.classifier().matches("build|consumer");
        if (isPom || filter.test(file.classifier())) {
          files.add(file);
        }
      }
    }
    Map<String, Set<String>> groups =
        files.stream()
            .collect(
                Collectors.groupingBy(
                    Deployable::artifact,
                    Collectors.mapping(Deployable::group, Collectors.toSet())));
    return files.stream()
        .map(
            file ->
                new Source(
                    (requireNonNull(groups.get(file.artifact())).size() > 1
                            ? file.group() + "/"
                            : "")
                        + file.name(),
                    file.coordinates(),
                    file.file()))
        .toList();
  }

  /** Returns where the names of given files count from. */
  static Path[] origins(Path output, Workspace workspace) {
    return new Path[] {output.resolveSibling(""), workspace.base()};
  }

  private List<Source> files(
      Workspace workspace, ManifestRequest goal, Path output, Patterns patterns)
      throws IOException {
    List<Source> sources = new ArrayList<>();
    for (String file : given.contains(goal) ? goal.files() : List.<String>of()) {
      Path path = workspace.resolve(file);
      sources.add(new Source(Manifest.nameOf(path, origins(output, workspace)), "", path));
    }
    for (FileSelection set : goal.fileSets()) {
      sources.addAll(set.scan(workspace, output, patterns));
    }
    return sources;
  }
}
