package dev.wordprint.maven;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;

/**
 * What {@code <extensions>true</extensions>} switches on. It holds back every module's upload, and
 * adds a goal after the last module that writes the manifest and then lets the uploads go.
 */
public final class ReleaseExtension extends AbstractMavenLifecycleParticipant {
  /** The execution id of the added goal. */
  static final String EXECUTION = "words-release";

  @Override
  public void afterProjectsRead(MavenSession session) {
    // Other extensions, such as Central's, may still replace the goal that uploads.
    new BuildListener() {
      @Override
      public void sessionStarted(ExecutionEvent event) {
        super.sessionStarted(event);
        addGoal(session);
      }
    }.install(session.getRequest());
  }

  static boolean isActive(MavenSession session) {
    return session.getGoals().stream().anyMatch(task -> task.endsWith("@" + EXECUTION));
  }

  private static void addGoal(MavenSession session) {
    Optional<Plugin> plugin =
        session.getProjects().stream()
            .map(module -> module.getPlugin(Executions.OWN_PLUGIN))
            .filter(Objects::nonNull)
            .findFirst();
    Tasks tasks = Tasks.of(session);
    int place = place(tasks);
    if (plugin.isEmpty()
        || place < 0
        || isActive(session)
        || Boolean.parseBoolean(session.getUserProperties().getProperty("words.skip"))) {
      return;
    }
    HeldUploads.hold(session.getProjects(), tasks);
    List<String> goals = new ArrayList<>(tasks.all());
    goals.add(
        place, Executions.OWN_PLUGIN + ":" + plugin.get().getVersion() + ":encode@" + EXECUTION);
    session.getRequest().setGoals(goals);
  }

  /** Returns where the goal goes: after the lifecycle, or before an upload by name; else -1. */
  private static int place(Tasks tasks) {
    if (tasks.reach("verify")) {
      return tasks.lastReaching("verify") + 1;
    }
    for (int i = 0; i < tasks.all().size(); i++) {
      String task = tasks.all().get(i);
      if (Tool.that(Tool.Role.UPLOADS).stream().anyMatch(tool -> tool.isRunBy(task))) {
        return i;
      }
    }
    return -1;
  }
}
