package dev.wordprint.maven;

import java.util.List;
import org.apache.maven.execution.MavenSession;

/** The phases and goals that a build was started with. */
record Tasks(List<String> all) {
  /** The default lifecycle. Maven 4 adds {@code all}. */
  private static final List<String> PHASES =
      List.of(
          ("validate initialize generate-sources process-sources generate-resources"
                  + " process-resources compile process-classes generate-test-sources"
                  + " process-test-sources generate-test-resources process-test-resources"
                  + " test-compile process-test-classes test prepare-package package"
                  + " pre-integration-test integration-test post-integration-test verify install"
                  + " deploy all")
              .split(" "));

  static Tasks of(MavenSession session) {
    String fallback = session.getTopLevelProject().getDefaultGoal();
    return new Tasks(
        session.getGoals().isEmpty() && fallback != null
            ? List.of(fallback.strip().split("\\s+"))
            : List.copyOf(session.getGoals()));
  }

  /** Tells whether an execution in this phase can run. Any other text switches it off. */
  static boolean isPhase(String phase) {
    return rank(phase) >= 0;
  }

  /** Returns the index of the last task that runs a phase, or -1. */
  int lastReaching(String phase) {
    int last = all.size() - 1;
    while (last >= 0 && rank(all.get(last)) < rank(phase)) {
      last--;
    }
    return last;
  }

  /** Tells whether some plugin's goal of this name is among them. */
  boolean nameGoal(String goal) {
    return all.stream().anyMatch(task -> task.matches(".+:" + goal + "(@.*)?"));
  }

  boolean reach(String phase) {
    return isPhase(phase) && lastReaching(phase) >= 0;
  }

  private static int rank(String phase) {
    return PHASES.indexOf(phase.replaceAll("^(before|after):|\\[-?\\d+]$", ""));
  }
}
