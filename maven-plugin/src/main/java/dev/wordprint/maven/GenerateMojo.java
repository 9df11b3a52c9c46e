package dev.wordprint.maven;

import dev.wordprint.maven.generate.Generation;
import dev.wordprint.maven.reactor.Workspace;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Compiles each word list of a folder to a class, without an annotation. */
@Mojo(
    name = "generate",
    defaultPhase = LifecyclePhase.GENERATE_SOURCES,
    requiresDependencyCollection = ResolutionScope.COMPILE,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven injects the parameters.
public final class GenerateMojo extends WordsMojo {
  /** The folder of the word lists. The file sea-birds.txt gives the class SeaBirdsWordlist. */
  @Parameter(property = "words.sourceDirectory", defaultValue = "src/main/wordlists")
  String sourceDirectory;

  /** The package of the classes; by default the group id, with underscores for hyphens. */
  @Parameter(property = "words.package")
  @Nullable String packageName;

  /** The scheme of each class's codec. */
  @Parameter(property = "words.scheme", defaultValue = "radix")
  String scheme;

  /** By file name, the fingerprint that a word list must have. */
  @Parameter Map<String, String> sha256 = Map.of();

  /** Whether this execution does nothing. */
  @Parameter(defaultValue = "false")
  boolean skip;

  @Override
  boolean isSkipped() {
    return skip;
  }

  @Override
  void run() throws IOException {
    Workspace workspace = workspace();
    requireRuntime(workspace);
    // Each execution owns its directory, so that it can delete what it no longer generates.
    String id = execution.getExecutionId();
    Path sources =
        workspace
            .target()
            .resolve("generated-sources")
            .resolve(id == null || id.matches("default(-cli)?") ? "words" : "words-" + id);
    String name = packageName == null ? project.getGroupId().replace('-', '_') : packageName;
    new Generation(name, scheme, sha256, getLog())
        .run(
            workspace.resolve(sourceDirectory),
            sources,
            workspace.resolve(project.getBuild().getOutputDirectory()));
    project.addCompileSourceRoot(sources.toString());
  }

  /** Without it, the compiler would give a page of errors in code that the user did not write. */
  private void requireRuntime(Workspace workspace) throws IOException {
    boolean present =
        project.getArtifacts().stream()
            .anyMatch(
                artifact ->
                    artifact.getGroupId().equals("dev.wordprint")
                        && artifact.getArtifactId().matches("words-(runtime|cli)"));
    if (!present && Generation.hasLists(workspace.resolve(sourceDirectory))) {
      throw new BadInputException(
          "the generated codecs need dev.wordprint:words-runtime; add it as a dependency of "
              + project.getArtifactId());
    }
  }
}
