package dev.wordprint.maven.reactor;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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
    String fallback = session.getTopLevelProject().getDefaultGoal();
    return new Tasks(
        session.getGoals().isEmpty() && fallback != null
            ? List.of(fallback.strip().split("\\s+"))
            : List.copyOf(session.getGoals()));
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
    return all.stream().anyMatch(task -> !isPhase(task) && task.matches(".+:" + goal + "(@.*)?"));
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

  /** Tells whether an upload comes before a goal of this plugin's. */
  public boolean uploadBefore(String goal) {
    return new Tasks(all.subList(0, Math.max(0, placeOfOwn(goal)))).upload();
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

  /**
   * Tells whether they run to have their files listed, so that a release's phrases would mislead.
   */
  public boolean onlyRecord() {
    return nameOwnGoal("dependencies")
        && !upload()
        && !nameOwnGoal("encode")
        && !nameOwnGoal("aggregate");
  }

  /** Tells whether the extension writes a manifest after them. */
  public boolean release() {
    return reach("verify") || upload();
  }

  /** Tells whether they name no phase. */
  public boolean areAllGoals() {
    return lastGoals() == all.size();
  }

  /** Returns how many goals come after the last phase. */
  public int lastGoals() {
    int end = all.size();
    while (end > 0 && all.get(end - 1).matches("(?!before:|after:).*:.*")) {
      end--;
    }
    return all.size() - end;
  }

  private static boolean uploads(String task) {
    return isFrom("deploy", task)
        || KnownGoal.that(KnownGoal.Role.UPLOADS).stream().anyMatch(goal -> goal.isRunBy(task));
  }

  private static int rank(String phase) {
    return PHASES.indexOf(phase.replaceAll("^(before|after):|\\[-?\\d+]$", ""));
  }
}
