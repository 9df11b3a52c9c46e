package dev.wordprint.maven.dependencies;

import dev.wordprint.manifest.Manifest;
import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.maven.reactor.Invocation;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Workspace;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Writes the manifest of a build's dependencies. */
public record ListWriter(Invocation goal, String scope, String output) {
  public void run() throws IOException {
    Reactor reactor = new Reactor(goal.session());
    boolean whole = goal.isOnCommandLine() && reactor.modules().size() > 1;
    if (!goal.workspace().hasProject() || (whole && !reactor.isWhole())) {
      throw new BadInputException(
          "dependencies are listed for a whole reactor or for one module; run the goal in a"
              + " project, without -pl or with one module");
    }
    Workspace home = whole ? reactor.workspace(reactor.root()) : goal.workspace();
    DependencyList list = new DependencyList(scope.toLowerCase(Locale.ROOT), whole);
    Map<String, Set<Path>> files =
        new Dependencies(goal, list.scope())
            .of(whole ? reactor.modules() : List.of(goal.project()), Set.of());
    Path path = home.resolve(output);
    if (files.isEmpty()) {
      if (goal.isOnCommandLine() || Files.exists(path)) {
        throw new BadInputException(
            "there is no dependency in the scope "
                + list.scope()
                + " from outside the reactor; choose a wider scope, or do without the manifest");
      }
      goal.log().info("There are no dependencies to list");
      return;
    }
    Manifest.Builder builder =
        Manifest.builder()
            .dependencies(list.covered())
            .output(path, home.project().getFile().toPath());
    for (Map.Entry<String, Set<Path>> artifact : files.entrySet()) {
      builder.addArtifact(
          Deployable.pathOf(artifact.getKey()).orElseThrow(),
          artifact.getKey(),
          only(artifact.getKey(), artifact.getValue()));
    }
    Manifest manifest = builder.build();
    manifest.write(path);
    goal.log()
        .info(
            "Wrote "
                + home.shown(path)
                + " with "
                + files.size()
                + (files.size() == 1 ? " dependency" : " dependencies"));
    goal.log().info("Phrase of " + home.shown(path) + ": " + manifest.releasePhrase());
  }

  private static Path only(String coordinates, Set<Path> files) throws IOException {
    Path first = files.iterator().next();
    for (Path other : files) {
      if (Files.mismatch(first, other) >= 0) {
        throw new BadInputException(
            Printable.escape(
                    "the build has different files as "
                        + coordinates
                        + ": "
                        + first
                        + " and "
                        + other)
                + "; have all modules use one");
      }
    }
    return first;
  }
}
