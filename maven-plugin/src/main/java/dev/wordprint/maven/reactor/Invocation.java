package dev.wordprint.maven.reactor;

import static java.util.Objects.requireNonNullElse;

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

  /** Tells whether the module has had its chance to be packaged in this build. */
  public boolean followsPackage() {
    if (!isOnCommandLine()) {
      return Tasks.isFrom("package", requireNonNullElse(execution.getLifecyclePhase(), "verify"));
    }
    return Tasks.of(session()).reach("package")
        && (isExtension() || session().getResult().getBuildSummary(project()) != null);
  }

  /** Tells whether this is no goal of the build, and stands for the extension. */
  public boolean isExtension() {
    return Executions.RELEASE.equals(execution.getExecutionId());
  }
}
