package dev.wordprint.maven.reactor;

import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.internal.LifecycleTaskSegmentCalculator;
import org.apache.maven.lifecycle.internal.TaskSegment;

/**
 * Tells which module is the last to run a segment of the command line. Maven runs each segment in
 * every module before it starts the next. A goal that runs only once is a segment of its own.
 */
public final class Segments {
  private record Segment(Tasks tasks, int modules) {}

  private final Deque<Segment> ahead = new ArrayDeque<>();
  private int ended;

  public Segments(MavenSession session, Components components) {
    if (isConcurrent(session)) {
      ahead.add(new Segment(Tasks.of(session), session.getProjects().size()));
      return;
    }
    LifecycleTaskSegmentCalculator maven = components.get(LifecycleTaskSegmentCalculator.class);
    for (TaskSegment segment :
        new Goals(session, components)
            .in(
                session.getTopLevelProject(),
                "cannot plan the build",
                maven::calculateTaskSegments)) {
      ahead.add(
          new Segment(
              new Tasks(segment.getTasks().stream().map(String::valueOf).toList()),
              segment.isAggregating() ? 1 : session.getProjects().size()));
    }
  }

  /**
   * Tells whether Maven 4's {@code -b concurrent} runs all tasks by one plan, which cannot be cut.
   */
  public static boolean isConcurrent(MavenSession session) {
    return "concurrent".equals(session.getRequest().getBuilderId());
  }

  /** Returns the tasks that the modules are running now. */
  public Tasks current() {
    return ahead.element().tasks();
  }

  /** Counts a module that has succeeded, and tells whether that ends the current segment. */
  public boolean endModule() {
    ended = (ended + 1) % ahead.element().modules();
    if (ended == 0) {
      ahead.remove();
    }
    return ended == 0;
  }
}
