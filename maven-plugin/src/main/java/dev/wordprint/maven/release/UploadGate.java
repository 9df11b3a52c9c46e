package dev.wordprint.maven.release;

import dev.wordprint.maven.reactor.KnownGoal;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Roster;
import dev.wordprint.maven.reactor.Step;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * Stands before every upload of a build without the extension, which cannot make it wait, and lets
 * it go only with a manifest that is right.
 */
final class UploadGate {
  private final Reactor reactor;
  private final WrittenManifests manifests;
  private final Progress progress;

  /** By module, the step that has taken its artifacts or will when the last module is there. */
  private final Map<MavenProject, Step> steps = new LinkedHashMap<>();

  UploadGate(Reactor reactor, WrittenManifests manifests, Progress progress) {
    this.reactor = reactor;
    this.manifests = manifests;
    this.progress = progress;
  }

  /** Fails if the module that is to carry an unwritten aggregate manifest would leave now. */
  void requireWaiting(MavenProject module, Step step) {
    if (module.equals(reactor.roster().carrier()) && step.uploads() && !step.waits()) {
      throw new BadInputException(
          module.getArtifactId()
              + " would be deployed without the aggregate manifest, which needs every module: "
              + step.whyNotWaiting()
              + ". To mend this, "
              + Announcement.REMEDY
              + "; or set attach to false, to keep the manifest out of the repository");
    }
  }

  /** Seals the manifests that leave with a step, and checks those that have left. */
  void before(MavenProject module, Step step) throws IOException {
    if (step.uploads()) {
      steps.put(module, step);
    }
    for (BuildManifest manifest : manifests.all()) {
      Step own = upload(manifest.place.carrier());
      if (manifests.isUploaded(manifest)) {
        manifests.recheck(manifest);
      } else if (manifest.isAttached()
          && own != null
          && (own.waits() ? progress.isLastUpload() : manifest.place.carrier().equals(module))) {
        manifests.prepare(manifest);
        manifests.leaves(manifest);
      }
    }
    steps.forEach(
        (other, own) -> {
          if (own.waits() ? progress.isLastUpload() : other.equals(module)) {
            manifests.leaves(other);
          }
        });
  }

  /** Returns what is wrong with the release that the build has deployed. */
  List<String> review() {
    List<String> warnings = new ArrayList<>();
    Roster<MavenProject> roster = reactor.roster();
    for (BuildManifest manifest : manifests.all()) {
      MavenProject carrier = manifest.place.carrier();
      Step step = upload(carrier);
      if (!manifest.isAttached() || !roster.isReleased(carrier)) {
        continue;
      }
      if (!manifests.isUploaded(manifest)
          && (reactor.tasks().reach("deploy") || !steps.isEmpty())) {
        warnings.add(manifest.name() + " was not deployed: " + whyNotUploaded(carrier));
      } else if (step != null && step.waits()) {
        otherVersion(step)
            .ifPresent(
                other ->
                    warnings.add(
                        manifest.name()
                            + " was not deployed, nor any module that waited: deployAtEnd of "
                            + step.name()
                            + " never hears from "
                            + other.artifactId()
                            + ", which has "
                            + other.name()
                            + ". Give all modules one version, or "
                            + Announcement.REMEDY));
      }
    }
    return warnings;
  }

  private String whyNotUploaded(MavenProject carrier) {
    return reactor.roster().upload(carrier).isEmpty()
        ? "no plugin that Wordprint knows deploys " + carrier.getArtifactId()
        : "it was written after "
            + carrier.getArtifactId()
            + " was deployed, or that module's upload did not run. To mend this, "
            + Announcement.REMEDY;
  }

  private Optional<Step> otherVersion(Step waiting) {
    return reactor.modules().stream()
        .flatMap(module -> reactor.steps(module).that(KnownGoal.Role.UPLOADS).stream())
        .filter(other -> other.goal() == KnownGoal.DEPLOY && !other.countsModulesWith(waiting))
        .findFirst();
  }

  /** A module may have passed its step, and be waiting, before any goal of this plugin ran. */
  private @Nullable Step upload(MavenProject module) {
    Step seen = steps.get(module);
    return seen == null && progress.isFinished(module) && !steps.isEmpty()
        ? reactor.steps(module).that(KnownGoal.Role.UPLOADS).stream()
            .filter(Step::uploads)
            .findFirst()
            .filter(Step::waits)
            .orElse(null)
        : seen;
  }
}
