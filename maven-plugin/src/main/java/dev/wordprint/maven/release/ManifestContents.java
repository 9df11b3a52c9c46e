package dev.wordprint.maven.release;

import static java.util.Objects.requireNonNull;

import dev.wordprint.Cid;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.maven.reactor.Artifacts;
import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.ReleasedModules;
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
import java.util.stream.Collectors;
import org.apache.maven.project.MavenProject;

/**
 * What a manifest lists.
 *
 * @param modules the modules whose artifacts are listed, each with the goal that filters them
 * @param extras the goals whose file sets are listed, each with where its paths count from
 * @param given those of them whose files and CIDs are listed too
 */
record ManifestContents(
    Reactor reactor,
    Map<MavenProject, ManifestRequest> modules,
    Map<Workspace, ManifestRequest> extras,
    List<ManifestRequest> given) {

  /** Finds the files as they are now. */
  List<Source> sources(Path output, Patterns patterns) throws IOException {
    List<Source> sources = new ArrayList<>(named(artifacts(modules.keySet())));
    Set<Source> listed = sources.stream().map(ManifestContents::bare).collect(Collectors.toSet());
    otherFiles(output, patterns).stream()
        .filter(file -> listed.add(bare(file)))
        .forEach(sources::add);
    return sources;
  }

  List<Cid> cids() {
    return given.stream()
        .flatMap(goal -> goal.cids().stream())
        .map(Cid::parseCidOrDigest)
        .distinct()
        .toList();
  }

  /** Returns the listed artifacts of some of the modules. */
  List<Deployable> artifacts(Collection<MavenProject> wanted) throws IOException {
    ReleasedModules<MavenProject> release = reactor.releasedModules();
    List<Deployable> files = new ArrayList<>();
    for (MavenProject module : wanted) {
      ManifestRequest goal = requireNonNull(modules.get(module));
      new Artifacts(reactor.workspace(module), reactor, release, goal.goal())
          .deployed().stream().filter(file -> keeps(goal, file)).forEach(files::add);
    }
    return files;
  }

  /** Whatever is uploaded must be listed, so a build that uploads filters nothing. */
  private boolean keeps(ManifestRequest goal, Deployable file) {
    return goal.classifiers().keeps(file) || reactor.tasks().upload();
  }

  /** Names artifacts as they are deployed. Where groups share an artifactId, each has a folder. */
  static List<Source> named(List<Deployable> files) {
    Map<String, Set<String>> groups = new HashMap<>();
    for (Deployable file : files) {
      groups.computeIfAbsent(file.artifact(), id -> new HashSet<>()).add(file.group());
    }
    List<Source> sources = new ArrayList<>();
    for (Deployable file : files) {
      String folder =
          requireNonNull(groups.get(file.artifact())).size() > 1 ? file.group() + "/" : "";
      sources.add(new Source(folder + file.name(), file.coordinates(), file.file()));
    }
    return sources;
  }

  /** Returns the files that are no artifacts. Where modules share a name, each has a folder. */
  private List<Source> otherFiles(Path output, Patterns patterns) throws IOException {
    Map<Source, String> owners = new LinkedHashMap<>();
    for (Map.Entry<Workspace, ManifestRequest> extra : extras.entrySet()) {
      for (Source file : files(extra.getKey(), extra.getValue(), output, patterns)) {
        owners.putIfAbsent(file, extra.getKey().project().getArtifactId());
      }
    }
    Map<String, Set<String>> claims = new HashMap<>();
    owners.forEach(
        (file, owner) -> claims.computeIfAbsent(file.name(), name -> new HashSet<>()).add(owner));
    List<Source> sources = new ArrayList<>();
    owners.forEach(
        (file, owner) ->
            sources.add(
                requireNonNull(claims.get(file.name())).size() > 1
                    ? new Source(owner + "/" + file.name(), "", file.path())
                    : file));
    return sources;
  }

  /** Returns where the names of given files count from. */
  static Path[] origins(Path output, Workspace workspace) {
    return new Path[] {output.resolveSibling(""), workspace.base()};
  }

  private List<Source> files(
      Workspace workspace, ManifestRequest goal, Path output, Patterns patterns)
      throws IOException {
    List<Source> sources = new ArrayList<>();
    for (String item : given.contains(goal) ? goal.files() : List.<String>of()) {
      for (Path path : Globs.expand(item, workspace, output)) {
        sources.add(new Source(Manifest.nameOf(path, origins(output, workspace)), "", path));
      }
    }
    for (FileSelection set : goal.fileSets()) {
      sources.addAll(set.scan(workspace, output, patterns));
    }
    return sources;
  }

  /** Returns what tells a file that is named twice, such as a jar that `files` names too. */
  private static Source bare(Source source) {
    return new Source(source.name(), "", Workspace.absolute(source.path()));
  }
}
