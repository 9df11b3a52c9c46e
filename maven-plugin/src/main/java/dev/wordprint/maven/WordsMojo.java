package dev.wordprint.maven;

import dev.wordprint.files.FileErrors;
import java.io.IOException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/**
 * What every goal shares: it can be skipped, and bad input fails the build with a plain message.
 */
@SuppressWarnings("NullAway.Init") // Maven injects the parameters.
abstract class WordsMojo extends AbstractMojo {
  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  MavenSession session;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  /** Does nothing if true. */
  @Parameter(property = "words.skip", defaultValue = "false")
  boolean skip;

  @Override
  public final void execute() throws MojoFailureException {
    try {
      if (skip) {
        getLog().info("Skipped, as words.skip asks");
        skipped();
      } else {
        run();
      }
    } catch (IOException e) {
      throw new MojoFailureException(FileErrors.describe(e), e);
    } catch (IllegalArgumentException e) {
      throw new MojoFailureException(e.getMessage(), e);
    }
  }

  abstract void run() throws IOException;

  void skipped() throws IOException {}

  Workspace workspace() {
    return new Workspace(session, project);
  }
}
