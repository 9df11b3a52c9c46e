package dev.wordprint.maven.release;

import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.maven.reactor.Executions;
import dev.wordprint.maven.reactor.KnownGoal;
import dev.wordprint.maven.reactor.QuietLog;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.ReleasedModules;
import dev.wordprint.maven.reactor.Scope;
import dev.wordprint.maven.reactor.Source;
import dev.wordprint.maven.reactor.Step;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/**
 * What has become of a release in a build that has succeeded. This is the only code that lets a
 * phrase be called the release phrase.
 *
 * @param unwatched the modules that may have been uploaded before Wordprint could see it
 */
record Outcome(
    Reactor reactor, Manifests manifests, UploadLog uploads, Set<MavenProject> unwatched, Log log) {
  private static final String FILE_SET =
      "<fileSets><fileSet><directory>target</directory><includes><include>quarkus-app/**</include></includes></fileSet></fileSets>";

  /** Returns the phrases of a build that has succeeded, and warns of what they do not cover. */
  Announcement announcement() throws IOException {
    boolean aggregated = manifests.all().stream().anyMatch(one -> one.plan().isAggregate());
    List<Announcement.Phrase> phrases = new ArrayList<>();
    for (WrittenManifest manifest : manifests.all()) {
      ManifestPlan plan = manifest.plan();
      boolean whole = plan.isWhole();
      // The aggregate speaks for the manifests of the modules.
      if (!aggregated || plan.scope() != Scope.MODULE) {
        Optional<String> objection = whole ? objectionTo(manifest) : Optional.empty();
        if (objection.isPresent()) {
          QuietLog.warn(log, "There is no release phrase, since " + objection.get());
          // A pipeline must not find the phrase of a release that is not there.
          Files.deleteIfExists(plan.writer().phraseFile());
        } else {
          warnOfGaps(manifest);
        }
        phrases.add(
            new Announcement.Phrase(
                plan.name(),
                plan.scope(),
                whole && objection.isEmpty(),
                manifest.manifest().releasePhrase()));
      }
    }
    return Announcement.of(phrases, reactor.modules().size());
  }

  /** Returns why a manifest of the whole project does not stand for its release. */
  private Optional<String> objectionTo(WrittenManifest manifest) {
    if (!withoutArtifact(manifest).isEmpty()
        && manifest.sources().stream().allMatch(Outcome::isPom)) {
      return Optional.of(noArtifact(manifest));
    }
    if (!uploads.areExpected()) {
      return Optional.of(
              "this is the trial build of release:prepare. The phrase comes with release:perform")
          .filter(text -> reactor.isBeingPrepared());
    }
    List<MavenProject> missing = unpublished(manifest);
    if (!missing.isEmpty()) {
      return Optional.of(
          ("these were not published: %s. See that Maven is online, and that no setting skips an"
                  + " upload or keeps a bundle on this machine. On Maven 4, the plugins of Maven"
                  + " Central and Nexus upload only if their goal has an execution")
              .formatted(names(missing.stream().map(MavenProject::getArtifactId))));
    }
    for (MavenProject module : unwatched) {
      if (reactor.steps(module).that(KnownGoal.Role.UPLOADS_OTHER_FILES).stream()
          .anyMatch(step -> step.uploads() && step.isRunBy(reactor.tasks()))) {
        return Optional.of(
            "deploy:deploy-file ran in %s before Wordprint could see what it published. To mend this, %s"
                .formatted(module.getArtifactId(), Announcement.REMEDY));
      }
    }
    List<Deployable> unlisted = UploadLog.unlisted(manifest, uploads.ofRelease());
    return Optional.of(
            ("these were published too, and %s does not list them: %s. Attach each to a module. If"
                    + " an earlier build had staged them, delete them from the repository, and use"
                    + " `clean` from now on")
                .formatted(manifest.plan().name(), names(unlisted.stream().map(Deployable::name))))
        .filter(text -> !unlisted.isEmpty());
  }

  /** For an upload that went before the first goal of this plugin, the POM has to be believed. */
  private List<MavenProject> unpublished(WrittenManifest manifest) {
    ReleasedModules<MavenProject> release = reactor.releasedModules();
    return uploads.unpublished(manifest).stream()
        .filter(
            module ->
                !unwatched.contains(module)
                    || release.uploads(module).stream().allMatch(Step::keepsBundle))
        .toList();
  }

  /** Warns of what a manifest's phrase might be taken to mean, and does not. */
  private void warnOfGaps(WrittenManifest manifest) {
    ManifestPlan plan = manifest.plan();
    if (!withoutArtifact(manifest).isEmpty()) {
      QuietLog.warn(log, noArtifact(manifest));
    }
    if (!uploads.areExpected()
        || !plan.isDeployed()
        || !reactor.releasedModules().isReleased(plan.carrier())) {
      return;
    }
    List<UploadLog.Destination> places = uploads.ofRelease();
    if (places.stream().noneMatch(place -> place.holds(manifest))) {
      QuietLog.warn(
          log,
          "%s was not deployed: it was written after %s was deployed, or that upload did not run. To mend this, %s"
              .formatted(plan.name(), plan.carrier().getArtifactId(), Announcement.REMEDY));
    }
    if (!uploads.hasSentBundle() && plan.modules().stream().anyMatch(this::isStagedForCentral)) {
      QuietLog.warn(
          log,
          "The release is not published in Maven Central: its bundle is still on this machine");
    }
    for (UploadLog.Destination place :
        plan.isWhole() ? uploads.all() : List.<UploadLog.Destination>of()) {
      if (places.contains(place)) {
        Stream<String> lacking =
            manifest.hashes().keySet().stream().filter(listed -> !place.files.containsKey(listed));
        warn(
            unwatched.isEmpty() ? lacking : Stream.of(),
            plan.name() + " also lists ",
            ", which did not go to "
                + place.name
                + ". Whoever checks that alone needs --skip-missing");
      } else {
        Stream<String> others =
            Stream.concat(
                place.contradicting(manifest),
                UploadLog.unlisted(manifest, List.of(place)).stream().map(Deployable::coordinates));
        warn(
            others,
            "The phrase does not cover ",
            " in "
                + place.name
                + ". If that is a repository of the release under another address, the release will"
                + " not verify");
      }
    }
  }

  private boolean isStagedForCentral(MavenProject module) {
    return Executions.declares(module, KnownGoal.CENTRAL) && uploads.hasStaged(module);
  }

  private void warn(Stream<String> files, String before, String after) {
    String names = names(files);
    if (!names.isEmpty()) {
      QuietLog.warn(log, before + names + after);
    }
  }

  /** Returns the modules that build something, of which the manifest has only the POM. */
  private static List<MavenProject> withoutArtifact(WrittenManifest manifest) {
    if (manifest.manifest().entries().stream().anyMatch(entry -> entry.artifact().isEmpty())) {
      return List.of();
    }
    List<Deployable> built =
        manifest.sources().stream()
            .filter(source -> !isPom(source))
            .flatMap(source -> Deployable.parse(source.artifact()).stream())
            .toList();
    return manifest.plan().modules().stream()
        .filter(module -> !module.getPackaging().matches("pom|bom"))
        .filter(module -> built.stream().noneMatch(file -> file.belongsTo(module)))
        .toList();
  }

  private static boolean isPom(Source source) {
    return source.name().endsWith(".pom");
  }

  private static String noArtifact(WrittenManifest manifest) {
    return ("%s lists only the POM of %s. Add what that module builds to the configuration of"
            + " words-maven-plugin, as for Quarkus: %s")
        .formatted(
            manifest.plan().name(),
            names(withoutArtifact(manifest).stream().map(MavenProject::getArtifactId)),
            FILE_SET);
  }

  static String names(Stream<String> names) {
    return Printable.escape(names.distinct().collect(Collectors.joining(", ")));
  }
}
