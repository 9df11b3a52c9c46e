package dev.wordprint.maven.release;

import static java.util.Objects.requireNonNull;

import dev.wordprint.Cid;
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
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;

/**
 * What a manifest lists.
 *
 * @param modules the modules whose artifacts are listed, each with the goal that filters them
 */
record ManifestContents(
    Reactor reactor, Map<MavenProject, ManifestRequest> modules, List<Extras> extras) {

  /** Finds the files as they are now. */
  List<Source> sources(Path output, HiddenMatches hidden, Patterns patterns) throws IOException {
    List<Source> sources = new ArrayList<>(named(artifacts(modules.keySet())));
    Set<Source> listed = sources.stream().map(ManifestContents::bare).collect(Collectors.toSet());
    otherFiles(output, hidden, patterns).stream()
        .filter(file -> listed.add(bare(file)))
        .forEach(sources::add);
    return sources;
  }

  List<Cid> cids() {
    return extras.stream()
        .flatMap(extra -> extra.cids().stream())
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

  /** Returns the artifacts that the classifier patterns leave out. */
  Stream<Deployable> filteredOut() {
    return modules.entrySet().stream()
        .flatMap(
            module ->
                Artifacts.present(module.getKey()).stream()
                    .filter(file -> !keeps(module.getValue(), file)));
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
  private List<Source> otherFiles(Path output, HiddenMatches hidden, Patterns patterns)
      throws IOException {
    Map<Source, String> owners = new LinkedHashMap<>();
    Map<Path, String> firstOwners = new HashMap<>();
    for (Extras extra : extras) {
      String owner = extra.base().project().getArtifactId();
      for (Source file : extra.sources(output, hidden, patterns)) {
        // An inherited path may lead every module to the same file.
        if (firstOwners
            .computeIfAbsent(Workspace.absolute(file.path()), path -> owner)
            .equals(owner)) {
          owners.put(file, owner);
        }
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

  /** Returns what tells a file that is named twice, such as a jar that `files` names too. */
  private static Source bare(Source source) {
    return new Source(source.name(), "", Workspace.absolute(source.path()));
  }
}
