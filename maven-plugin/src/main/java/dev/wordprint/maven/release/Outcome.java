package dev.wordprint.maven.release;

import dev.wordprint.maven.reactor.Executions;
import dev.wordprint.maven.reactor.KnownGoal;
import dev.wordprint.maven.reactor.QuietLog;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Scope;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugin.logging.Log;

/** What has become of a release in a build that has succeeded. */
record Outcome(
    Reactor reactor, Manifests manifests, UploadLog uploads, Objections objections, Log log) {
  /** Returns the phrases, and warns of what they do not cover. */
  Announcement announcement() throws IOException {
    boolean aggregated = manifests.all().stream().anyMatch(one -> one.plan().isAggregate());
    List<WrittenManifest> whole =
        manifests.all().stream().filter(one -> one.plan().isWhole()).toList();
    // Of several, the one that goes with the artifacts is the release's.
    List<WrittenManifest> deployed =
        whole.stream().filter(one -> uploads.hasTaken(one) || one.isAttached()).toList();
    List<Announcement.Phrase> phrases = new ArrayList<>();
    for (WrittenManifest manifest : manifests.all()) {
      ManifestPlan plan = manifest.plan();
      // The aggregate speaks for the manifests of the modules.
      if (!aggregated || plan.scope() != Scope.MODULE) {
        boolean isRelease = (deployed.isEmpty() ? whole : deployed).contains(manifest);
        boolean isModules =
            !plan.isWhole()
                && plan.isDeployed()
                && reactor.releasedModules().isReleased(plan.carrier());
        boolean stands = (isRelease || isModules) && review(manifest);
        phrases.add(
            new Announcement.Phrase(
                plan.name(),
                plan.scope(),
                isRelease && stands,
                manifest.manifest().releasePhrase()));
      }
    }
    return Announcement.of(phrases, reactor.modules().size());
  }

  /**
   * Tells whether a manifest stands for what its modules release, and says where it falls short.
   */
  private boolean review(WrittenManifest manifest) throws IOException {
    Optional<String> objection = objections.to(manifest);
    if (objection.isPresent()) {
      warn(
          "There is no release phrase for "
              + manifest.plan().name()
              + ", since "
              + objection.get());
      // A pipeline must not find the phrase of a release that is not there.
      Files.deleteIfExists(manifest.plan().writer().phraseFile());
      return false;
    }
    Objections.missingProduct(manifest)
        .ifPresent(reason -> warn("The phrase falls short, since " + reason));
    if (uploads.areExpected() && manifest.plan().isDeployed()) {
      warnIfNotDeployed(manifest);
    }
    for (UploadLog.Destination place :
        manifest.plan().isWhole() ? uploads.all() : List.<UploadLog.Destination>of()) {
      compare(manifest, place).ifPresent(this::warn);
    }
    return true;
  }

  private void warnIfNotDeployed(WrittenManifest manifest) {
    ManifestPlan plan = manifest.plan();
    if (uploads.ofRelease().stream().noneMatch(place -> place.holds(manifest))) {
      warn(
          "%s was not deployed: it was written after %s was deployed, or that upload did not run. To mend this, upload in the phase `deploy`, and %s"
              .formatted(plan.name(), plan.carrier().getArtifactId(), Announcement.REMEDY));
    }
    if (!uploads.hasSentBundle()
        && plan.modules().stream()
            .anyMatch(
                module ->
                    Executions.declares(module, KnownGoal.CENTRAL) && uploads.hasStaged(module))) {
      warn("The release is not published in Maven Central: its bundle is still on this machine");
    }
  }

  /**
   * Says how a place differs from the manifest, since the phrase might be taken to speak for it.
   */
  private Optional<String> compare(WrittenManifest manifest, UploadLog.Destination place) {
    if (!uploads.ofRelease().contains(place)) {
      return Objections.naming(
          place.uncovered(manifest),
          "The phrase does not cover %s in "
              + place.name
              + ". If that is a repository of the release under another address, the release will"
              + " not verify");
    }
    return Objections.naming(
        manifest.hashes().keySet().stream()
            .filter(listed -> objections.unwatched().isEmpty() && !place.files.containsKey(listed)),
        manifest.plan().name()
            + " also lists %s, which did not go to "
            + place.name
            + ". Whoever checks that alone needs --skip-missing");
  }

  private void warn(String text) {
    QuietLog.warn(log, text);
  }
}
