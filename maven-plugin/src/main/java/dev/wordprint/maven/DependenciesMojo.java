package dev.wordprint.maven;

import dev.wordprint.maven.dependencies.ListWriter;
import java.io.IOException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Lists the files that a build uses, to be committed; the extension or {@code words:verify} then
 * holds later builds to this dependency list. On the command line it lists all modules' files, and
 * bound, each module's own.
 */
@Mojo(name = "dependencies", requiresProject = false, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven injects the parameters.
public final class DependenciesMojo extends WordsMojo {
  /**
   * What to list: test for all, with plugins and POMs; classpath for the dependencies alone; or
   * compile, runtime, provided or system for that class path alone.
   */
  @Parameter(property = "words.scope", defaultValue = "test")
  String scope;

  /** The manifest to write. */
  @Parameter(property = "words.output", defaultValue = "dependencies.words")
  String output;

  /** Whether to keep the entries that this build does not use, and refuse new bytes for any. */
  @Parameter(property = "words.add", defaultValue = "false")
  boolean add;

  /** Whether this execution does nothing. */
  @Parameter(defaultValue = "false")
  boolean skip;

  @Override
  boolean isSkipped() {
    return skip;
  }

  @Override
  void run() throws IOException {
    ListWriter.run(invocation(), scope, output, add);
  }
}
