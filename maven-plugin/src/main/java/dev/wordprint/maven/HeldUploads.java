package dev.wordprint.maven;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * Keeps the uploading goals out of the lifecycle, by renaming their phase, and runs them later. The
 * name carries all that there is to remember, so any class loader can pick it up.
 */
final class HeldUploads {
  private static final String PREFIX = "words-held-";

  /** A goal as Maven would have run it in a module. */
  record Upload(MavenProject module, MojoExecution execution) {}

  private record Held(MavenProject module, Tool tool, String id, String phase) {}

  private HeldUploads() {}

  static String ownPhase(String phase) {
    return phase.startsWith(PREFIX) ? phase.substring(PREFIX.length()) : phase;
  }

  static void hold(List<MavenProject> modules, Tasks tasks) {
    for (MavenProject module : modules) {
      for (Tool tool : Tool.that(Tool.Role.UPLOADS)) {
        for (PluginExecution execution : Executions.of(module, tool)) {
          String phase = requireNonNullElse(execution.getPhase(), tool.defaultPhase());
          if (tasks.reach(phase)) {
            execution.setPhase(PREFIX + phase);
          }
        }
      }
    }
  }

  /** Gives the goals their phases back, and returns them in the order of the build. */
  static List<Upload> release(List<MavenProject> modules, Goals goals) {
    List<Held> held = new ArrayList<>();
    for (MavenProject module : modules) {
      for (Tool tool : Tool.that(Tool.Role.UPLOADS)) {
        for (PluginExecution execution : Executions.of(module, tool)) {
          String phase = requireNonNullElse(execution.getPhase(), "");
          if (phase.startsWith(PREFIX)) {
            execution.setPhase(ownPhase(phase));
            held.add(new Held(module, tool, execution.getId(), ownPhase(phase)));
          }
        }
      }
    }
    List<Upload> uploads = new ArrayList<>();
    for (Held step : held) {
      for (MojoExecution execution : goals.plan(step.module(), step.phase())) {
        if (step.tool().pluginKey.equals(execution.getPlugin().getKey())
            && step.id().equals(execution.getExecutionId())
            && step.phase().equals(execution.getLifecyclePhase())) {
          uploads.add(new Upload(step.module(), withoutWaiting(execution)));
        }
      }
    }
    return uploads;
  }

  /** The wait is over, and deployAtEnd never ends where modules differ in the plugin's version. */
  private static MojoExecution withoutWaiting(MojoExecution execution) {
    Xpp3Dom configuration = execution.getConfiguration();
    Xpp3Dom deployAtEnd = configuration.getChild("deployAtEnd");
    if (deployAtEnd != null) {
      deployAtEnd.setValue("false");
      execution.setConfiguration(configuration);
    }
    return execution;
  }
}
