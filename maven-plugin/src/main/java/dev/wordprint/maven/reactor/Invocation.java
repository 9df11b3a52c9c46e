package dev.wordprint.maven.reactor;

import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/** One run of one of this plugin's goals, without its own parameters. */
public record Invocation(
    Workspace workspace, MojoExecution execution, boolean skip, Log log, Components components) {
  public MavenSession session() {
    return workspace.session();
  }

  public MavenProject project() {
    return workspace.project();
  }

  public boolean isOnCommandLine() {
    return execution.getSource() == MojoExecution.Source.CLI;
  }

  /** Tells whether this is the goal that the extension adds to the command line. */
  public boolean isAddedByExtension() {
    return Executions.isAddedByExtension(execution);
  }
}
