package dev.wordprint.maven.release;

import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Scope;
import dev.wordprint.maven.reactor.Step;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/** What has become of a release in a build that has failed, and how to finish it. */
record FailureReport(Reactor reactor, Manifests manifests, UploadLog uploads, Log log) {
  private static final String AGAIN =
      "To finish, mend the cause and run the whole build again, with `clean`. Do not resume it with"
          + " -rf: the manifest needs every module";

  /** Deletes the phrase of an unfinished release, and says how far the extension's uploads came. */
  void explain(Optional<Uploader> uploader) throws IOException {
    List<MavenProject> waiting = uploader.map(Uploader::waiting).orElse(List.of());
    List<Step> started = uploader.map(Uploader::started).orElse(List.of());
    List<String> missing = new ArrayList<>();
    waiting.forEach(module -> missing.add(module.getArtifactId()));
    for (WrittenManifest manifest :
        manifests.all().stream().filter(one -> one.plan().scope() != Scope.GIVEN).toList()) {
      Path phraseFile = manifest.plan().writer().phraseFile();
      if (waiting.isEmpty() && isOut(manifest)) {
        log.error(
            "%s and all that it lists were uploaded before the build failed, so run only the goals that are left. The phrase is in %s"
                .formatted(
                    manifest.plan().name(), reactor.workspace(reactor.root()).shown(phraseFile)));
      } else {
        Files.deleteIfExists(phraseFile);
        uploads.unpublished(manifest).forEach(module -> missing.add(module.getArtifactId()));
        missing.add(manifest.artifact().name());
      }
    }
    if (started.stream().anyMatch(Step::uploads)) {
      if (!missing.isEmpty()) {
        explainUnfinished(missing, started.stream().anyMatch(Step::bundles));
      }
    } else if (uploader.isPresent() && reactor.tasks().upload() && reactor.modules().size() > 1) {
      log.error("No module was uploaded, since uploads wait for the last module. " + AGAIN);
    }
  }

  private boolean isOut(WrittenManifest manifest) {
    return uploads.agreesWith(manifest)
        && uploads.ofRelease().stream()
            .filter(place -> place.hasAnyOf(manifest))
            .allMatch(place -> place.holds(manifest));
  }

  private void explainUnfinished(List<String> missing, boolean bundles) {
    log.error(
        "The release is not whole, so it has no phrase. Still to upload: "
            + Objections.list(missing.stream()));
    for (UploadLog.Destination place : uploads.all()) {
      log.error(
          "Uploaded to "
              + place.name
              + ": "
              + Objections.list(place.files.values().stream().map(UploadLog.Upload::name)));
    }
    log.error(AGAIN);
    if (!uploads.all().isEmpty()) {
      log.error(
          "If a repository takes no file twice, first delete there what was uploaded, or raise the"
              + " version");
    }
    if (bundles) {
      log.error(
          "If the server has a deployment or a staging repository from this build, drop that"
              + " first");
    }
  }
}
