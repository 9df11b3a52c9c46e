package dev.wordprint.maven.release;

import dev.wordprint.maven.reactor.KnownGoal;
import dev.wordprint.maven.reactor.Step;
import dev.wordprint.maven.reactor.Tasks;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What happens to the release at each of the goals that waited for the last module.
 *
 * @param <M> what stands for a module
 */
record UploadPlan<M>(List<Goal<M>> goals) {
  /**
   * A goal that waited.
   *
   * @param step null unless it is a known goal that will run
   */
  record Goal<M>(M module, @Nullable Step step) {}

  /**
   * Returns the index of the first goal of a module's plan that has to wait, or the plan's size.
   *
   * @param plan for each goal, the step that it is
   */
  static int cut(List<Optional<Step>> plan) {
    int first = plan.size();
    for (int i = 0; i < plan.size(); i++) {
      Step step = plan.get(i).filter(UploadPlan::isHeld).orElse(null);
      // What lies between a deploy that is skipped and the real upload may yet attach or sign.
      // The other uploaders send their bundle from the last module, even one that they skip.
      if (step != null
          && (step.uploads() || !step.goal().pluginKey.equals(KnownGoal.DEPLOY.pluginKey))) {
        return i;
      }
      first = step == null ? first : Math.min(first, i);
    }
    return first;
  }

  /**
   * A deploy-file before `install` cannot wait: other modules need what the goals after it make.
   */
  static boolean isHeld(Step step) {
    return step.is(KnownGoal.Role.UPLOADS)
        || (step.is(KnownGoal.Role.UPLOADS_OTHER_FILES) && Tasks.isFrom("install", step.phase()));
  }

  /**
   * Tells whether deployAtEnd would wait for ever for a module that the plugin cannot count, or
   * drop an upload, since it keeps one for each module.
   *
   * @param oneLoader whether the modules have the same extensions; version 2 counts in a static
   *     field
   */
  boolean waitsInVain(int modules, boolean oneLoader) {
    List<Step> deploys = steps(KnownGoal.DEPLOY);
    boolean countable = oneLoader && deploys.size() == modules;
    List<Step> uploads = deploys.stream().filter(Step::uploads).toList();
    boolean twice = uploads.size() > modules(goals, uploads::contains).size();
    return deploys.stream()
        .filter(Step::waits)
        .anyMatch(
            waiting ->
                twice
                    || !deploys.stream().allMatch(waiting::countsModulesWith)
                    || !(waiting.sendsOneRequest() || countable));
  }

  /** Returns the modules whose artifacts a goal reads. */
  List<M> takenBy(int index) {
    Goal<M> goal = goals.get(index);
    Step step = goal.step();
    if (step == null) {
      return List.of();
    }
    Set<M> taken = new LinkedHashSet<>();
    if (step.goal() == KnownGoal.DEPLOY
        && goals
            .get(last(other -> other.goal() == KnownGoal.DEPLOY))
            .module()
            .equals(goal.module())) {
      taken.addAll(modules(goals.subList(0, index + 1), other -> other.uploads() && other.waits()));
    }
    if (step.uploadsModule() && !step.waits()) {
      taken.add(goal.module());
    }
    return List.copyOf(taken);
  }

  /** Returns the modules that Maven would have uploaded before it went on to the next. */
  Set<M> dueAtOnce() {
    return modules(goals, step -> step.uploadsModule() && !step.waits());
  }

  /** Returns the modules that have an upload to make at a goal or after it. */
  Set<M> uploadingFrom(int index) {
    return modules(goals.subList(index, goals.size()), Step::uploads);
  }

  /** Returns the index of the goal that the manifests follow, or -1. */
  int lastUpload() {
    return last(UploadPlan::isHeld);
  }

  /**
   * Returns the modules in the bundle that a goal finishes, if that comes out as the build was
   * asked. The plugin's last module decides for all: it sends the bundle, or keeps it at home,
   * which is meant only if all agree.
   *
   * @param lastModule gives the last module that has an execution of a goal, even one switched off
   */
  Set<M> bundledBy(int index, Function<KnownGoal, Optional<M>> lastModule) {
    M module = goals.get(index).module();
    Step decides = goals.get(index).step();
    if (decides == null || index != last(step -> step.goal() == decides.goal())) {
      return Set.of();
    }
    boolean ends =
        decides.phase().isEmpty() || lastModule.apply(decides.goal()).orElse(module).equals(module);
    return ends
            && (!decides.keepsBundle()
                || steps(decides.goal()).stream().allMatch(Step::keepsBundle))
        ? modules(goals, step -> step.goal() == decides.goal() && step.uploads() && step.bundles())
        : Set.of();
  }

  List<Step> steps() {
    return goals.stream().flatMap(goal -> Stream.ofNullable(goal.step())).toList();
  }

  private List<Step> steps(KnownGoal goal) {
    return steps().stream().filter(step -> step.goal() == goal).toList();
  }

  private int last(Predicate<Step> test) {
    int index = goals.size() - 1;
    while (index >= 0 && !matches(goals.get(index), test)) {
      index--;
    }
    return index;
  }

  private Set<M> modules(List<Goal<M>> some, Predicate<Step> test) {
    Set<M> modules = new LinkedHashSet<>();
    some.stream().filter(goal -> matches(goal, test)).forEach(goal -> modules.add(goal.module()));
    return modules;
  }

  private boolean matches(Goal<M> goal, Predicate<Step> test) {
    Step step = goal.step();
    return step != null && test.test(step);
  }
}
