package dev.wordprint.maven;

import dev.wordprint.files.FileErrors;
import dev.wordprint.maven.generate.TableWatch;
import dev.wordprint.maven.reactor.Components;
import dev.wordprint.maven.reactor.Invocation;
import dev.wordprint.maven.reactor.Workspace;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.PlexusContainer;

/**
 * What every goal shares: it can be skipped, and bad input fails the build with a plain message.
 */
@SuppressWarnings("NullAway.Init") // Maven injects the parameters.
abstract class WordsMojo extends AbstractMojo {
  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  MavenSession session;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  MojoExecution execution;

  @Inject PlexusContainer container;

  @Override
  public final void execute() throws MojoFailureException {
    try {
      if (isSkipped() && !speaksForOtherModules()) {
        getLog().info("Skipped");
      } else {
        TableWatch.join(session);
        run();
      }
    } catch (IOException e) {
      throw new MojoFailureException(FileErrors.describe(e), e);
    } catch (BadInputException e) {
      throw new MojoFailureException(e.getMessage(), e);
    }
  }

  abstract void run() throws IOException;

  abstract boolean isSkipped();

  /** Tells whether the goal has work to do even where this module skips it. */
  boolean speaksForOtherModules() {
    return false;
  }

  boolean isOnCommandLine() {
    return execution.getSource() == MojoExecution.Source.CLI;
  }

  Workspace workspace() {
    return new Workspace(session, project);
  }

  Invocation invocation() {
    return new Invocation(workspace(), execution, isSkipped(), getLog(), new Components(container));
  }

  /** Maven turns an empty element, or a trailing comma, into null or an empty string. */
  static List<String> given(List<String> values) {
    return values.stream()
        .filter(value -> value != null && !value.isBlank())
        .map(String::strip)
        .toList();
  }
}
