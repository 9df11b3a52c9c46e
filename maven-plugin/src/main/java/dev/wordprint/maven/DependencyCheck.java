package dev.wordprint.maven;

import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.manifest.Verification;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.maven.project.MavenProject;

/** Holds a build's dependencies to a manifest that {@code words:dependencies} wrote. */
record DependencyCheck(VerifyMojo goal, Path path, DependencyList list) {
  /**
   * Returns the check, if the goal's manifest is such a list. A module may inherit the name of the
   * reactor's.
   */
  static Optional<DependencyCheck> of(VerifyMojo goal) throws IOException {
    if (goal.manifest == null || goal.dir != null || !goal.workspace().hasProject()) {
      return Optional.empty();
    }
    Reactor reactor = new Reactor(goal.session);
    Path own = goal.workspace().resolve(goal.manifest);
    boolean inherited = !Files.exists(own);
    Path path = inherited ? reactor.workspace(reactor.root()).resolve(goal.manifest) : own;
    return DependencyList.in(path)
        .filter(list -> list.ofReactor() || !inherited)
        .map(list -> new DependencyCheck(goal, path, list));
  }

  void run() throws IOException {
    Reactor reactor = new Reactor(goal.session);
    boolean all =
        goal.isOnCommandLine()
            ? list.ofReactor() || reactor.modules().size() > 1
            : list.ofReactor() && goal.project.equals(reactor.root());
    List<MavenProject> modules = all ? reactor.modules() : List.of(goal.project);
    Map<String, Deployable> files =
        new Dependencies(goal.dependencies, goal.session, list.scope()).of(modules);
    Manifest manifest = Manifest.read(path);
    Map<String, Path> places = new HashMap<>();
    files.forEach((name, file) -> places.put(name, file.file()));
    Verification result =
        goal.verifier(manifest)
            .skippingMissing()
            .withPlaces(places)
            .verify(path.resolveSibling(""));
    String name = reactor.workspace(reactor.root()).shown(path);
    if (result.phrase().isPresent() && !result.phrase().get().matches()) {
      throw new IllegalArgumentException(name + ": " + result);
    }
    // What one module does not use, another may.
    boolean seesAll = !list.ofReactor() || (all && reactor.isWhole() && !reactor.isBranch());
    List<String> changes = changes(manifest, files, seesAll);
    result.failures().forEach(finding -> changes.add(finding.toString()));
    if (!changes.isEmpty()) {
      throw new IllegalArgumentException(
          "the dependencies are not those of "
              + name
              + "; if that is meant, run `mvn words:dependencies` again\n"
              + String.join("\n", changes));
    }
    goal.getLog()
        .info(
            name
                + ": "
                + files.size()
                + (files.size() == 1 ? " dependency" : " dependencies")
                + " checked, no failures");
  }

  private static List<String> changes(
      Manifest manifest, Map<String, Deployable> files, boolean withRemoved) {
    List<String> changes = new ArrayList<>();
    Map<String, Deployable> added = new TreeMap<>(files);
    for (Entry entry : manifest.entries()) {
      if (added.remove(entry.name()) == null && withRemoved) {
        changes.add("REMOVED    " + entry);
      }
    }
    added.keySet().forEach(name -> changes.add("ADDED      " + Printable.escape(name)));
    return changes;
  }
}
