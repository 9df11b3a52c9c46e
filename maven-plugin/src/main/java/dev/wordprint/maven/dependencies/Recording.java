package dev.wordprint.maven.dependencies;

import dev.wordprint.maven.reactor.BuildListener;
import dev.wordprint.maven.reactor.Components;
import dev.wordprint.maven.reactor.ResolverWatch;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.MavenSession;
import org.eclipse.aether.RepositoryEvent;

/**
 * Notes what a build resolves while it runs. The extension and the goal may have different class
 * loaders, so the notes lie in the session as types of Maven's.
 */
final class Recording extends BuildListener {
  private static final String KEY = Recording.class.getName();

  private final ResolverWatch watch;

  private Recording(Components components, Queue<RepositoryEvent> events) {
    watch =
        ResolverWatch.start(
            components,
            event -> {
              if (!ResolverWatch.isSearchingPlugins()) {
                events.add(event);
              }
            });
  }

  static boolean isRunning(MavenSession session) {
    return session.getRepositorySession().getData().get(KEY) != null;
  }

  static void start(MavenSession session, Components components) {
    Queue<RepositoryEvent> events = new ConcurrentLinkedQueue<>();
    if (session.getRepositorySession().getData().set(KEY, null, events)) {
      new Recording(components, events).install(session.getRequest());
    }
  }

  /** Returns what was resolved so far, and is still there. */
  static List<RepositoryEvent> events(MavenSession session) {
    return session.getRepositorySession().getData().get(KEY) instanceof Queue<?> events
        ? events.stream()
            .map(RepositoryEvent.class::cast)
            .filter(event -> event.getArtifact().getFile().isFile())
            .toList()
        : List.of();
  }

  @Override
  public void sessionEnded(ExecutionEvent event) {
    watch.stop();
    super.sessionEnded(event);
  }
}
