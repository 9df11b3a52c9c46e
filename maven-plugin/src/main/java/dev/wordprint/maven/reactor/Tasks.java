package dev.wordprint.maven.reactor;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenSession;

/** The phases and goals that a build was started with. */
public record Tasks(List<String> all) {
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

  public static Tasks of(MavenSession session) {
    if (session.getRepositorySession().getData().get(Tasks.class.getName())
        instanceof String[] run) {
      return new Tasks(List.of(run));
    }
    String fallback = session.getTopLevelProject().getDefaultGoal();
    return new Tasks(
        session.getGoals().isEmpty() && fallback != null
            ? List.of(fallback.strip().split("\\s+"))
            : List.copyOf(session.getGoals()));
  }

  /**
   * Has Maven run these in place of those that it was given. Call the result once Maven has read
   * them: others must see the user's own, and the build cache takes the last for a phase.
   */
  public Runnable replaceIn(MavenSession session) {
    MavenExecutionRequest request = session.getRequest();
    List<String> given = new ArrayList<>(request.getGoals());
    session.getRepositorySession().getData().set(Tasks.class.getName(), all.toArray(String[]::new));
    request.setGoals(all);
    return () -> request.setGoals(given);
  }

  /** Tells whether an execution in this phase can run. Any other text switches it off. */
  public static boolean isPhase(String phase) {
    return rank(phase) >= 0;
  }

  /** Tells whether a phase is the first of two, or comes after it. */
  public static boolean isFrom(String first, String phase) {
    return rank(phase) >= rank(first);
  }

  public boolean reach(String phase) {
    return isPhase(phase) && all.stream().anyMatch(task -> isFrom(phase, task));
  }

  /** Tells whether some plugin's goal of this name is among them. */
  public boolean nameGoal(String goal) {
    return all.stream().anyMatch(task -> names(task, goal));
  }

  /** Tells whether a goal of this plugin's is among them. */
  public boolean nameOwnGoal(String goal) {
    return placeOfOwn(goal) >= 0;
  }

  /** Tells whether a task but `clean` comes before a goal of this plugin's. */
  public boolean precede(String goal) {
    return all.stream()
        .limit(Math.max(0, placeOfOwn(goal)))
        .anyMatch(task -> !task.equals("clean"));
  }

  /** Tells whether a task comes after a goal of this plugin's. */
  public boolean follow(String goal) {
    return nameOwnGoal(goal) && placeOfOwn(goal) < all.size() - 1;
  }

  private int placeOfOwn(String goal) {
    String task =
        "(words|" + Pattern.quote(Executions.OWN_PLUGIN) + ")(:[^:]+)?:" + goal + "(@.*)?";
    return IntStream.range(0, all.size())
        .filter(i -> all.get(i).matches(task))
        .findFirst()
        .orElse(-1);
  }

  /** Tells whether they ask for an upload, by its phase or by name. */
  public boolean upload() {
    return all.stream().anyMatch(Tasks::uploads);
  }

  /** Returns how often the extension has added its goal. */
  public long releases() {
    return all.stream().filter(task -> task.endsWith("@" + Executions.RELEASE)).count();
  }

  public boolean isExtended() {
    return releases() > 0;
  }

  /**
   * Returns these tasks with the extension's goal after each that uploads. The goal also follows
   * the lifecycle if nothing uploads, or if a goal that needs the manifest comes before the upload.
   */
  public Tasks extended(String version) {
    String goal = Executions.OWN_PLUGIN + ":" + version + ":encode@" + Executions.RELEASE;
    List<String> before = all.stream().takeWhile(task -> !uploads(task)).toList();
    int built = before.size() - 1;
    while (built >= 0 && !isFrom("verify", before.get(built))) {
      built--;
    }
    boolean needed =
        !upload()
            || before.stream()
                .skip(built + 1L)
                .anyMatch(task -> names(task, "verify|encode|aggregate"));
    List<String> tasks = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      tasks.add(all.get(i));
      if (uploads(all.get(i)) || (i == built && needed)) {
        tasks.add(goal);
      }
    }
    return new Tasks(tasks);
  }

  private static boolean uploads(String task) {
    return isFrom("deploy", task)
        || KnownGoal.that(KnownGoal.Role.UPLOADS).stream().anyMatch(goal -> goal.isRunBy(task));
  }

  private static boolean names(String task, String goals) {
    return !isPhase(task) && task.matches(".+:(" + goals + ")(@.*)?");
  }

  private static int rank(String phase) {
    return PHASES.indexOf(phase.replaceAll("^(before|after):|\\[-?\\d+]$", ""));
  }
}
