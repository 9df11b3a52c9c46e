package dev.wordprint.maven.release;

import dev.wordprint.maven.reactor.Goals;
import dev.wordprint.maven.reactor.KnownGoal;
import dev.wordprint.maven.reactor.Step;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.maven.lifecycle.LifecycleExecutionException;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Runs the goals that waited for the last module, and has the manifests follow their uploads. */
final class Uploader {
  private final Manifests manifests;
  private final UploadChecks checks;
  private final UploadLog uploads;
  private final ManifestSender sender;
  private final Summary summary;

  /** The goals that have not succeeded yet. */
  private final List<HeldGoals.Goal> left = new ArrayList<>();

  private final List<Step> started = new ArrayList<>();

  Uploader(
      Manifests manifests,
      UploadChecks checks,
      UploadLog uploads,
      ManifestSender sender,
      Summary summary) {
    this.manifests = manifests;
    this.checks = checks;
    this.uploads = uploads;
    this.sender = sender;
    this.summary = summary;
  }

  /** Returns the modules that have an upload still to make. */
  List<MavenProject> waiting() {
    return left.stream()
        .filter(goal -> goal.is(Step::uploads))
        .map(HeldGoals.Goal::module)
        .toList();
  }

  List<Step> started() {
    return started;
  }

  /** Runs them, in the order of the modules. All that can be checked before the first upload is. */
  void run(List<HeldGoals> held, Goals goals) throws IOException {
    List<List<HeldGoals.Goal>> tasks = new ArrayList<>();
    Map<MavenProject, HeldGoals> unchecked = new HashMap<>();
    for (HeldGoals module : held) {
      module.requireUnchanged();
      unchecked.put(module.module(), module);
      left.addAll(module.goals());
      List<List<HeldGoals.Goal>> own = module.byTask();
      for (int i = 0; i < own.size(); i++) {
        if (i == tasks.size()) {
          tasks.add(new ArrayList<>());
        }
        tasks.get(i).addAll(own.get(i));
      }
    }
    Optional<Step> first =
        left.stream()
            .flatMap(goal -> goal.step().stream())
            .filter(Step::uploadsModule)
            .min(Comparator.comparing(Step::snapshot));
    if (first.isPresent()) {
      if (checks.hasPart()) {
        checks.refusePart(first.get());
      }
      sender.prepare();
    }
    for (List<HeldGoals.Goal> task : tasks) {
      runTask(task, unchecked, goals);
    }
  }

  /**
   * Runs one task of the command line in every module.
   *
   * @param unchecked the modules that have run no goal yet, and whose files others may have changed
   */
  private void runTask(
      List<HeldGoals.Goal> task, Map<MavenProject, HeldGoals> unchecked, Goals goals)
      throws IOException {
    int lastDeploy = last(task, step -> step.goal() == KnownGoal.DEPLOY);
    int lastUpload = last(task, Step::isHeld);
    List<HeldGoals.Goal> atEnd = new ArrayList<>();
    for (int i = 0; i < task.size(); i++) {
      HeldGoals.Goal goal = task.get(i);
      HeldGoals module = unchecked.remove(goal.module());
      if (module != null && i > 0) {
        module.requireUnchanged();
      }
      // The deploy plugin loses uploads under deployAtEnd in some builds, so the waiting is done
      // here.
      if (goal.is(step -> step.waits() && step.uploads())) {
        goals.announce(goal.module(), goal.execution());
        atEnd.add(goal);
      } else {
        run(goal, goals::runPlanned);
      }
      for (HeldGoals.Goal waited : i == lastDeploy ? atEnd : List.<HeldGoals.Goal>of()) {
        switchOffDeployAtEnd(waited.execution());
        run(waited, goals::runAnnounced);
      }
      if (i == lastUpload) {
        sender.send(goals.session(), started.stream().mapToInt(Step::attempts).max().orElse(1));
      }
    }
  }

  private interface Runner {
    void run(MavenProject module, MojoExecution execution) throws LifecycleExecutionException;
  }

  private void run(HeldGoals.Goal goal, Runner runner) throws IOException {
    MavenProject module = goal.module();
    if (goal.is(step -> step.uploads() && step.bundles())) {
      // A bundle is published whole or not at all, so the manifest has to be inside it.
      manifests.all().stream()
          .filter(one -> one.plan().carrier().equals(module))
          .forEach(manifests::attach);
    }
    if (goal.is(Step::uploadsModule)) {
      checks.beforeUpload(module);
    }
    goal.step().ifPresent(started::add);
    goal.step()
        .filter(step -> step.is(KnownGoal.Role.UPLOADS))
        .ifPresent(step -> uploads.stepStarts(module, step));
    try {
      runner.run(module, goal.execution());
    } catch (LifecycleExecutionException e) {
      summary.blame(module);
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
    uploads.stepSucceeds(module);
    if (goal.is(step -> step.goal() == KnownGoal.CENTRAL && step.uploads() && step.bundles())
        && !uploads.hasStaged(module)
        && !manifests.listing(module).isEmpty()) {
      throw new BadInputException(
          ("Central's plugin has left %s out of its bundle, as ignorePublishedComponents does if"
                  + " Central has it already. The manifest would list files that are not published;"
                  + " name the module in excludeArtifacts, or raise its version")
              .formatted(module.getArtifactId()));
    }
    left.remove(goal);
  }

  private static int last(List<HeldGoals.Goal> goals, Predicate<Step> test) {
    return IntStream.range(0, goals.size()).filter(i -> goals.get(i).is(test)).max().orElse(-1);
  }

  private static void switchOffDeployAtEnd(MojoExecution execution) {
    Xpp3Dom configuration = execution.getConfiguration();
    configuration.getChild("deployAtEnd").setValue("false");
    execution.setConfiguration(configuration);
  }
}
