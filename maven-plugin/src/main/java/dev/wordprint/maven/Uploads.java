package dev.wordprint.maven;

import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.maven.artifact.ArtifactUtils;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** Stands before every upload, and lets it go only with a manifest that is right. */
final class Uploads {
  private final Reactor reactor;
  private final Manifests manifests;
  private final Progress progress;
  private final Log log;

  /** By module, the step that has taken its artifacts or will when the last module is there. */
  private final Map<MavenProject, Step> steps = new LinkedHashMap<>();

  private final Set<String> warnings = new LinkedHashSet<>();

  Uploads(Reactor reactor, Manifests manifests, Progress progress, Log log) {
    this.reactor = reactor;
    this.manifests = manifests;
    this.progress = progress;
    this.log = log;
  }

  /** Fails if an aggregate manifest that is to be deployed cannot go with this upload's release. */
  void requireWhole(Step step) {
    if (reactor.unbuilt().isEmpty() || !step.uploads()) {
      return;
    }
    String problem =
        "this build leaves out "
            + Printable.escape(String.join(", ", reactor.unbuilt()))
            + ", so no manifest would cover what it deploys; deploy the whole reactor, or pass"
            + " -Dwords.skip to deploy a part without one";
    if (!ArtifactUtils.isSnapshot(step.workspace().project().getVersion())) {
      throw new BadInputException(problem);
    }
    warnings.add(problem);
  }

  /** Fails if the module that is to carry an unwritten aggregate manifest would leave now. */
  void requireWaiting(Step step) {
    MavenProject module = step.workspace().project();
    if (module.equals(reactor.carrier()) && step.uploads() && !step.waits()) {
      throw new BadInputException(
          module.getArtifactId()
              + " would be deployed without the aggregate manifest, which needs every module: "
              + step.whyNotWaiting()
              + ". To mend this, "
              + Coordinator.REMEDY
              + "; or set attach to false, to keep the manifest out of the repository");
    }
  }

  /** Seals the manifests that leave with a step, and checks those that have left. */
  void before(Step step) throws IOException {
    MavenProject module = step.workspace().project();
    if (step.uploads()) {
      steps.put(module, step);
    }
    if (step.uploads() && step.isSet("ignorePublishedComponents")) {
      warnings.add(
          step.name()
              + " may keep earlier files in place of those that the manifest lists; switch off"
              + " ignorePublishedComponents");
    }
    for (Publication manifest : manifests.all()) {
      Step own = upload(manifest.place.carrier());
      if (manifests.isUploaded(manifest)) {
        manifests.recheck(manifest);
      } else if (manifest.isAttached()
          && own != null
          && (own.waits() ? progress.isLastUpload() : manifest.place.carrier().equals(module))) {
        manifests.seal(manifest);
      }
    }
    steps.forEach(
        (other, own) -> {
          if (own.waits() ? progress.isLastUpload() : other.equals(module)) {
            manifests.leaves(other);
          }
        });
  }

  /** Warns of deploy:deploy-file, whose files are no artifacts of the module. */
  void noteOtherFiles(Step step) {
    if (step.uploads()) {
      warnings.add(
          "deploy:deploy-file in "
              + step.workspace().project().getArtifactId()
              + " uploads files that the manifest may not list; attach them to the module instead");
    }
  }

  /** Says what is wrong with the release that the build has deployed. */
  void review(Tasks tasks) {
    for (Publication manifest : manifests.all()) {
      MavenProject carrier = manifest.place.carrier();
      Step step = upload(carrier);
      if (!manifest.isAttached() || !reactor.isReleased(carrier)) {
        continue;
      }
      if (!manifests.isUploaded(manifest) && (tasks.reach("deploy") || !steps.isEmpty())) {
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
                            + other.workspace().project().getArtifactId()
                            + ", which has "
                            + other.name()
                            + ". Give all modules one version, or "
                            + Coordinator.REMEDY));
      }
    }
    warnings.forEach(log::warn);
  }

  private String whyNotUploaded(MavenProject carrier) {
    return reactor.upload(carrier).isEmpty()
        ? "no plugin that Wordprint knows deploys " + carrier.getArtifactId()
        : "it was written after "
            + carrier.getArtifactId()
            + " was deployed, or that module's upload did not run. To mend this, "
            + Coordinator.REMEDY;
  }

  /** Versions 2.7, 2.8 and 3 of the deploy plugin each count the modules in their own way. */
  private Optional<Step> otherVersion(Step waiting) {
    return reactor.modules().stream()
        .flatMap(module -> Step.all(reactor.workspace(module), Tool.Role.UPLOADS).stream())
        .filter(other -> other.tool() == Tool.DEPLOY && !other.version().equals(waiting.version()))
        .filter(other -> !(other.sendsOneRequest() && waiting.sendsOneRequest()))
        .findFirst();
  }

  /** A module may have passed its step, and be waiting, before any goal of this plugin ran. */
  private @Nullable Step upload(MavenProject module) {
    Step seen = steps.get(module);
    return seen == null && progress.isFinished(module) && !steps.isEmpty()
        ? reactor.upload(module).filter(Step::waits).orElse(null)
        : seen;
  }
}
