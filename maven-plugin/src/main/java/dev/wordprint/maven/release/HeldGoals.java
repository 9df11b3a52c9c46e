package dev.wordprint.maven.release;

import dev.wordprint.maven.reactor.Executions;
import dev.wordprint.maven.reactor.Goals;
import dev.wordprint.maven.reactor.KnownGoal;
import dev.wordprint.maven.reactor.Step;
import dev.wordprint.maven.reactor.Steps;
import dev.wordprint.maven.reactor.Tasks;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;

/**
 * The goals of a module from its first upload on, which wait for the last module.
 *
 * @param due the module's files at the moment when Maven would have uploaded them, unless it would
 *     have waited too
 */
record HeldGoals(MavenProject module, List<Goal> goals, Optional<Fingerprints> due) {
  /** A goal of a module, and the step that it is if Wordprint knows it. */
  record Goal(MavenProject module, MojoExecution execution, Optional<Step> step) {
    boolean is(Predicate<Step> test) {
      return step.filter(test).isPresent();
    }
  }

  /**
   * Takes the goals that have to wait out of a module's plan.
   *
   * @param lastGoals how many goals at the end of the command line wait even if nothing uploads
   */
  static List<MojoExecution> cut(List<MojoExecution> plan, Steps steps, int lastGoals) {
    int first = firstToWait(plan.stream().map(steps::of).toList());
    List<MojoExecution> rest =
        plan.subList(Math.max(0, Math.min(first, plan.size() - lastGoals)), plan.size());
    // This plugin's own goals decide what is uploaded, so they do not wait.
    List<MojoExecution> held = rest.stream().filter(goal -> !Executions.isOwn(goal)).toList();
    rest.removeIf(goal -> !Executions.isOwn(goal));
    return held;
  }

  /** Returns the index of the first goal that has to wait, or the plan's size. */
  static int firstToWait(List<Optional<Step>> plan) {
    int skipped = plan.size();
    for (int i = 0; i < plan.size(); i++) {
      Step step = plan.get(i).filter(Step::isHeld).orElse(null);
      // What lies between a deploy that is skipped and the real upload may yet attach or sign.
      // The other uploaders send their bundle from the last module, even one that they skip.
      if (step != null
          && (step.uploads() || !step.goal().pluginKey.equals(KnownGoal.DEPLOY.pluginKey))) {
        return i;
      }
      skipped = step == null ? skipped : Math.min(skipped, i);
    }
    return skipped;
  }

  /** Holds the goals of a module that has just run all others. */
  static HeldGoals of(
      MavenProject module, List<MojoExecution> executions, Steps steps, Goals runner)
      throws IOException {
    List<Goal> goals =
        executions.stream()
            .map(
                one ->
                    new Goal(module, one, steps.of(one).filter(step -> !runner.skipsOffline(one))))
            .toList();
    boolean isDue =
        goals.stream().anyMatch(goal -> goal.is(step -> step.uploadsModule() && !step.waits()));
    return new HeldGoals(
        module, goals, isDue ? Optional.of(Fingerprints.of(module)) : Optional.empty());
  }

  /**
   * Splits the goals after each task of the command line that uploads. So in {@code mvn deploy
   * site}, every module is uploaded before any makes its site.
   */
  List<List<Goal>> byTask() {
    List<List<Goal>> tasks = new ArrayList<>();
    int start = 0;
    for (int i = 1; i < goals.size(); i++) {
      String previous = goals.get(i - 1).execution().getLifecyclePhase();
      String phase = goals.get(i).execution().getLifecyclePhase();
      boolean goesOn = previous != null && phase != null && Tasks.isFrom(previous, phase);
      List<Goal> task = goals.subList(start, i);
      if (!goesOn
          && task.stream().anyMatch(goal -> goal.is(step -> step.is(KnownGoal.Role.UPLOADS)))) {
        tasks.add(task);
        start = i;
      }
    }
    tasks.add(goals.subList(start, goals.size()));
    return tasks;
  }

  /** Fails unless the module would upload what it would have without waiting. */
  void requireUnchanged() throws IOException {
    List<String> changes = due.isEmpty() ? List.of() : due.get().changesTo(Fingerprints.of(module));
    if (!changes.isEmpty()) {
      throw new BadInputException(
          Printable.escape(String.join(", ", changes) + " while " + module.getArtifactId())
              + " waited for its upload, so it would not be published as it was built. Have each"
              + " module write only files of its own, in its own build directory; or deploy without"
              + " a manifest, with -Dwords.skip");
    }
  }
}
