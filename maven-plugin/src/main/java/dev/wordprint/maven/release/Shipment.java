package dev.wordprint.maven.release;

import dev.wordprint.maven.reactor.Alarm;
import dev.wordprint.maven.reactor.Executions;
import dev.wordprint.maven.reactor.Goals;
import dev.wordprint.maven.reactor.Invocation;
import dev.wordprint.maven.reactor.KnownGoal;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Roster;
import dev.wordprint.maven.reactor.Scratch;
import dev.wordprint.maven.reactor.Step;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.maven.lifecycle.LifecycleExecutionException;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.RepositoryListener;

/** Runs the goals that waited for the last module, as their {@link UploadPlan} says. */
final class Shipment {
  private final Reactor reactor;
  private final WrittenManifests manifests;
  private final Summary summary;
  private final Log log;
  private final Receipts receipts;
  private final Delivery delivery;

  /** The steps that have started. */
  private final List<Step> started = new ArrayList<>();

  /** The modules with an upload that has not succeeded yet. */
  private Set<MavenProject> waiting = Set.of();

  private boolean hasHeld;

  Shipment(Reactor reactor, WrittenManifests manifests, Summary summary, Log log) {
    this.reactor = reactor;
    this.manifests = manifests;
    this.summary = summary;
    this.log = log;
    receipts =
        new Receipts(
            file -> manifests.all().stream().anyMatch(manifest -> manifest.contradicts(file)));
    delivery = new Delivery(reactor, manifests, receipts, log);
  }

  /**
   * Runs them.
   *
   * @param admit is shown every step before the first runs, and may refuse it
   */
  void run(Invocation host, Consumer<Step> admit) throws IOException {
    List<Tail> tails = Tail.release(host.session(), reactor.modules());
    if (tails.isEmpty()) {
      return;
    }
    if (!hasHeld) {
      host.components().listen(RepositoryListener.class, receipts);
      hasHeld = true;
    }
    Goals goals = new Goals(host.session(), host.components());
    boolean oneLoader =
        reactor.modules().stream().map(MavenProject::getClassRealm).distinct().count() == 1;
    if (plan(tails, goals).waitsInVain(reactor.modules().size(), oneLoader)) {
      tails.forEach(tail -> tail.goals().forEach(Shipment::stopWaiting));
    }
    UploadPlan<MavenProject> plan = plan(tails, goals);
    waiting = plan.uploadingFrom(0);
    plan.steps().forEach(admit);
    Roster<MavenProject> roster = reactor.roster();
    Set<MavenProject> due = plan.dueAtOnce();
    for (Tail tail : tails.stream().filter(one -> due.contains(one.module())).toList()) {
      tail.requireUnchanged();
    }
    try (Scratch scratch = Scratch.create()) {
      delivery.prepare(scratch.directory());
      int index = 0;
      for (Tail tail : tails) {
        if (index > 0 && due.contains(tail.module())) {
          tail.requireUnchanged();
        }
        for (MojoExecution execution : tail.goals()) {
          for (MavenProject module : plan.takenBy(index)) {
            delivery.take(module, roster, scratch.directory());
          }
          run(goals, plan.goals().get(index), execution);
          waiting = plan.uploadingFrom(index + 1);
          delivery.noteBundled(plan.bundledBy(index, this::lastModuleWith));
          if (index == plan.lastUpload()) {
            requireListedBytes();
            delivery.send(host, plan.steps().stream().mapToInt(Step::attempts).max().orElse(1));
          }
          index++;
        }
      }
    }
  }

  /** Fails if a repository of the release has taken other bytes than a manifest lists. */
  void requireListedBytes() {
    if (!receipts.wrong().isEmpty()) {
      throw new BadInputException(Advice.replaced(receipts.wrong()));
    }
  }

  /** Says what is amiss at the end of the build, and returns the manifests that get no phrase. */
  List<BuildManifest> review(boolean failed) throws IOException {
    if (!hasHeld && !reactor.tasks().upload()) {
      return List.of();
    }
    Roster<MavenProject> roster = reactor.roster();
    List<BuildManifest> unfinished = new ArrayList<>();
    Set<String> missing = new LinkedHashSet<>();
    waiting.forEach(module -> missing.add(module.getArtifactId()));
    for (BuildManifest manifest : manifests.all()) {
      List<String> outstanding = delivery.outstanding(manifest, roster);
      missing.addAll(outstanding);
      if (!outstanding.isEmpty() || !waiting.isEmpty()) {
        unfinished.add(manifest);
        // A pipeline must not find the phrase of a release that is not there.
        Files.deleteIfExists(manifest.phraseFile());
      } else if (failed && delivery.hasSent(manifest)) {
        log.error(
            Advice.whole(
                manifest.name(), reactor.workspace(reactor.root()).shown(manifest.phraseFile())));
      } else if (!failed && manifest.isAttached() && roster.isReleased(manifest.place.carrier())) {
        qualify(manifest);
      }
    }
    if (!failed) {
      warnOfOtherFiles(roster);
    }
    if (!missing.isEmpty()) {
      explain(List.copyOf(missing), failed);
    }
    receipts.clear();
    return unfinished;
  }

  private void warnOfOtherFiles(Roster<MavenProject> roster) {
    List<String> strays = delivery.strays(roster);
    if (!strays.isEmpty()) {
      Alarm.raise(log, Advice.strays(strays));
    }
    receipts
        .wrongElsewhere()
        .forEach((repository, files) -> Alarm.raise(log, Advice.namesakes(repository, files)));
  }

  /** Warns of what a manifest's phrase might be taken to mean, and does not. */
  private void qualify(BuildManifest manifest) {
    List<String> elsewhere = delivery.outsideBundle(manifest);
    if (!delivery.hasSent(manifest)) {
      Alarm.raise(log, Advice.skipped(manifest.name()));
    } else if (!elsewhere.isEmpty()) {
      Alarm.raise(log, Advice.split(manifest.name(), elsewhere));
    }
    receipts
        .lacking(manifest.listed().cids().keySet())
        .forEach(
            (repository, files) ->
                Alarm.raise(log, Advice.partial(manifest.name(), repository, files)));
    started.stream()
        .filter(Step::bundles)
        .reduce((earlier, later) -> later)
        .filter(Step::keepsBundle)
        .map(Advice::keptAtHome)
        .ifPresent(line -> Alarm.raise(log, line));
  }

  private void explain(List<String> missing, boolean failed) {
    if (!failed) {
      Alarm.raise(log, Advice.neverWent(missing, hasHeld));
    } else if (started.stream().anyMatch(Step::uploads)) {
      Advice.unfinished(delivery.arrived(), missing, started.stream().anyMatch(Step::bundles))
          .forEach(log::error);
    }
  }

  private void run(Goals goals, UploadPlan.Goal<MavenProject> goal, MojoExecution execution) {
    Step step = goal.step();
    boolean uploader = step != null && step.is(KnownGoal.Role.UPLOADS);
    List<Runnable> undo = List.of();
    if (step != null && step.uploads() && step.bundles()) {
      delivery.bundleWith(goal.module());
    } else if (uploader) {
      undo = delivery.hide();
    }
    Stream.ofNullable(step).forEach(started::add);
    receipts.open();
    try {
      goals.runPlanned(goal.module(), execution);
      if (step != null && uploader) {
        receipts.confirm(step.bundles());
      }
      if (step != null
          && step.ignoresPublished()
          && !receipts.hasStaged(goal.module())
          && manifests.lists(goal.module())) {
        throw new BadInputException(Advice.ignored(step));
      }
    } catch (LifecycleExecutionException e) {
      summary.blame(goal.module(), e);
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    } finally {
      undo.forEach(Runnable::run);
    }
  }

  private UploadPlan<MavenProject> plan(List<Tail> tails, Goals goals) {
    List<UploadPlan.Goal<MavenProject>> all = new ArrayList<>();
    for (Tail tail : tails) {
      for (MojoExecution execution : tail.goals()) {
        Step step =
            goals.skipsOffline(execution)
                ? null
                : reactor.steps(tail.module()).of(execution).orElse(null);
        all.add(new UploadPlan.Goal<>(tail.module(), step));
      }
    }
    return new UploadPlan<>(all);
  }

  private Optional<MavenProject> lastModuleWith(KnownGoal goal) {
    return reactor.modules().stream()
        .filter(module -> Executions.declares(module, goal))
        .reduce((earlier, later) -> later);
  }

  private static void stopWaiting(MojoExecution execution) {
    Xpp3Dom configuration = execution.getConfiguration();
    if (KnownGoal.of(execution).isPresent() && configuration.getChild("deployAtEnd") != null) {
      configuration.getChild("deployAtEnd").setValue("false");
      execution.setConfiguration(configuration);
    }
  }
}
