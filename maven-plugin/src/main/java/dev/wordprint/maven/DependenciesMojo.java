package dev.wordprint.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.files.WholeFiles;
import dev.wordprint.manifest.Manifest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
      throw new IllegalArgumentException(
          "dependencies are listed for a whole reactor or for one module; run the goal in a"
              + " project, without -pl or with one module");
    }
    Workspace home = whole ? reactor.workspace(reactor.root()) : workspace();
    DependencyList list = new DependencyList(scope.toLowerCase(Locale.ROOT), whole);
    Map<String, Deployable> files =
        new Dependencies(resolver, session, list.scope())
            .of(whole ? reactor.modules() : List.of(project));
    Path path = home.resolve(output);
    if (files.isEmpty()) {
      if (isOnCommandLine() || Files.exists(path)) {
        throw new IllegalArgumentException(
            "there is no dependency in the scope "
                + list.scope()
                + " from outside the reactor; choose a wider scope, or do without the manifest");
      }
      getLog().info("There are no dependencies to list");
      return;
    }
    Manifest.Builder builder = Manifest.builder().output(path, home.project().getFile().toPath());
    files.forEach((name, file) -> builder.addArtifact(name, file.coordinates(), file.file()));
    Manifest manifest = builder.build();
    WholeFiles.write(path, (list.comment() + manifest).getBytes(UTF_8));
    getLog()
        .info(
            "Wrote "
                + home.shown(path)
                + " with "
                + files.size()
                + (files.size() == 1 ? " dependency" : " dependencies"));
    getLog().info("Phrase of " + home.shown(path) + ": " + manifest.releasePhrase());
  }
}
