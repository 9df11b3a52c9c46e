package dev.wordprint.maven;

import dev.wordprint.maven.dependencies.ListWriter;
import java.io.IOException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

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

  @Override
  void run() throws IOException {
    new ListWriter(invocation(), scope, output).run();
  }
}
