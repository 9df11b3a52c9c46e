package dev.wordprint.maven;

import dev.wordprint.manifest.Manifest;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.ProjectDependenciesResolver;

/**
 * Writes a manifest of the resolved dependencies, to be committed; {@code words:verify} then holds
 * later builds to it. On the command line it lists the whole reactor's, and bound, each module's
 * own.
 */
@Mojo(name = "dependencies", requiresProject = false, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven injects the parameters.
public final class DependenciesMojo extends WordsMojo {
  /** Whose class path to list: compile, runtime, provided, system, or test for all. */
  @Parameter(property = "words.scope", defaultValue = "test")
  String scope;

  /** The manifest to write. */
  @Parameter(property = "words.output", defaultValue = "dependencies.words")
  String output;

  @Inject ProjectDependenciesResolver resolver;

  @Override
  void run() throws IOException {
    Reactor reactor = new Reactor(session);
    boolean whole = isOnCommandLine() && reactor.modules().size() > 1;
    if (!workspace().hasProject() || (whole && !reactor.isWhole())) {
      throw new BadInputException(
          "dependencies are listed for a whole reactor or for one module; run the goal in a"
              + " project, without -pl or with one module");
    }
    Workspace home = whole ? reactor.workspace(reactor.root()) : workspace();
    DependencyList list = new DependencyList(scope.toLowerCase(Locale.ROOT), whole);
    Map<String, Set<Path>> files =
        new Dependencies(resolver, session, list.scope())
            .of(whole ? reactor.modules() : List.of(project), Set.of());
    Path path = home.resolve(output);
    if (files.isEmpty()) {
      if (isOnCommandLine() || Files.exists(path)) {
        throw new BadInputException(
            "there is no dependency in the scope "
                + list.scope()
                + " from outside the reactor; choose a wider scope, or do without the manifest");
      }
      getLog().info("There are no dependencies to list");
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
    getLog()
        .info(
            "Wrote "
                + home.shown(path)
                + " with "
                + files.size()
                + (files.size() == 1 ? " dependency" : " dependencies"));
    getLog().info("Phrase of " + home.shown(path) + ": " + manifest.releasePhrase());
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
