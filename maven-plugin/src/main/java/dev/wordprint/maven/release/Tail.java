package dev.wordprint.maven.release;

import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.execution.ProjectExecutionEvent;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.SessionData;

/**
 * The goals of a module from its first upload on, which wait for the last module.
 *
 * @param due the module's files at the moment when the first of the goals would have run
 */
record Tail(MavenProject module, List<MojoExecution> goals, Fingerprints due) {
  private static final String KEY = Tail.class.getName();

  /**
   * The extension and the goal may each have their own class loader, so only others' types pass.
   */
  void hold(MavenSession session) {
    held(session).add(Map.entry(new ProjectExecutionEvent(session, module, goals), due.byName()));
  }

  /** Returns those that are held, in the order of the modules, and forgets them. */
  static List<Tail> release(MavenSession session, List<MavenProject> modules) {
    List<Tail> tails = new ArrayList<>();
    for (Map.Entry<ProjectExecutionEvent, Map<String, String>> tail : held(session)) {
      tails.add(
          new Tail(
              tail.getKey().getProject(),
              tail.getKey().getExecutionPlan(),
              new Fingerprints(tail.getValue())));
    }
    held(session).clear();
    tails.sort(Comparator.comparing(tail -> modules.indexOf(tail.module())));
    return tails;
  }

  /** Fails unless the module would upload what it would have without waiting. */
  void requireUnchanged() throws IOException {
    List<String> changes = due.changesTo(Fingerprints.of(module));
    if (!changes.isEmpty()) {
      throw new BadInputException(
          Printable.escape(String.join(", ", changes) + " while " + module.getArtifactId())
              + " waited for its upload, so it would not be published as it was built. Have each"
              + " module write only files of its own, in its own build directory; or deploy without"
              + " a manifest, with -Dwords.skip");
    }
  }

  @SuppressWarnings("unchecked") // Only this class puts a value under its key.
  private static Queue<Map.Entry<ProjectExecutionEvent, Map<String, String>>> held(
      MavenSession session) {
    SessionData data = session.getRepositorySession().getData();
    data.set(KEY, null, new ConcurrentLinkedQueue<>());
    return (Queue<Map.Entry<ProjectExecutionEvent, Map<String, String>>>) data.get(KEY);
  }
}
