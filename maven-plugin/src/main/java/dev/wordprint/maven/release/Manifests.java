package dev.wordprint.maven.release;

import static java.util.Objects.requireNonNull;

import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.maven.reactor.Goals;
import dev.wordprint.maven.reactor.KnownGoal;
import dev.wordprint.maven.reactor.ManifestNote;
import dev.wordprint.maven.reactor.QuietLog;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Scope;
import dev.wordprint.maven.reactor.Source;
import dev.wordprint.maven.reactor.Workspace;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/** The manifests of a build. Until one is uploaded, it is written again if its files change. */
final class Manifests {
  private final Reactor reactor;
  private final Goals goals;
  private final UploadLog uploads;
  private final Signing signing;
  private final Log log;
  private final boolean holdsUploads;
  private final Map<Path, WrittenManifest> written = new LinkedHashMap<>();

  /**
   * The paths of all manifests that were to be deployed, also of those that gave way to another.
   */
  private final Set<Path> claimed = new HashSet<>();

  Manifests(Reactor reactor, Goals goals, UploadLog uploads, Log log, boolean holdsUploads) {
    this.holdsUploads = holdsUploads;
    this.reactor = reactor;
    this.goals = goals;
    this.uploads = uploads;
    this.log = log;
    signing = new Signing(reactor, goals, log);
  }

  List<WrittenManifest> all() {
    return List.copyOf(written.values());
  }

  List<WrittenManifest> listing(MavenProject module) {
    return all().stream().filter(one -> one.plan().modules().contains(module)).toList();
  }

  /** Writes manifests, the aggregate last. A pattern need match in only one of them. */
  void write(List<ManifestPlan> planned) throws IOException {
    List<ManifestPlan> plans = planned.stream().map(this::completed).toList();
    Patterns patterns = new Patterns();
    List<List<Source>> sources = new ArrayList<>();
    for (ManifestPlan plan : plans) {
      sources.add(plan.contents().sources(plan.output(), plan.hidden(), patterns));
    }
    ManifestPlan last = plans.get(plans.size() - 1);
    if (last.scope() == Scope.PART) {
      log.warn(
          ("%s is not the release: this build leaves out %s. It is not attached; for a release"
                  + " phrase, build the whole reactor, or declare the part to be the release with"
                  + " -Dwords.subset")
              .formatted(
                  last.name(),
                  Printable.escape(String.join(", ", reactor.releasedModules().unbuilt()))));
    } else {
      patterns.requireMatches();
      checkClassifierFilters(last);
    }
    List<Manifest> made = new ArrayList<>();
    for (int i = 0; i < plans.size(); i++) {
      made.add(plans.get(i).writer().make(sources.get(i), plans.get(i).contents().cids()));
      refuseToShrink(plans.get(i), made.get(i));
    }
    for (int i = 0; i < plans.size(); i++) {
      ManifestPlan plan = plans.get(i);
      WrittenManifest earlier = written.get(plan.output());
      if (earlier != null && uploads.hasTaken(earlier)) {
        log.info(plan.name() + " is deployed, and stays as it is");
      } else {
        write(plan, made.get(i), sources.get(i), plan.isAggregate() || !last.isAggregate());
        attachAndSign(requireNonNull(written.get(plan.output())));
      }
    }
  }

  private ManifestPlan completed(ManifestPlan plan) {
    return plan.withExtrasOf(all().stream().map(WrittenManifest::plan).toList());
  }

  /**
   * A manifest that the extension will upload last is not attached, or it would go with its
   * carrier. But a module's own plugins may follow a bound goal, such as one that signs. So that
   * manifest is attached, unless deploy:deploy-file may add to it.
   */
  private void attachAndSign(WrittenManifest manifest) throws IOException {
    boolean isBound = !manifest.plan().settings().goal().isOnCommandLine();
    boolean goesLast = holdsUploads && reactor.releasedModules().areUploaded();
    if (!goesLast || (isBound && manifest.plan().modules().size() == 1 && !hasDeployFile())) {
      attach(manifest);
    }
    if (!isBound) {
      sign(manifest);
    }
  }

  private boolean hasDeployFile() {
    return reactor.modules().stream()
        .anyMatch(
            module -> !reactor.steps(module).that(KnownGoal.Role.UPLOADS_OTHER_FILES).isEmpty());
  }

  /**
   * A goal that follows no packaging finds fewer files, and must not replace a release with them.
   */
  private static void refuseToShrink(ManifestPlan plan, Manifest made) throws IOException {
    if (plan.modules().isEmpty()
        || plan.settings().goal().followsPackage()
        || plan.settings().goal().isExtension()) {
      return;
    }
    Set<String> names = made.entries().stream().map(Entry::name).collect(Collectors.toSet());
    for (ManifestNote note : ManifestNote.all(plan.home())) {
      if (!note.manifest().equals(plan.output()) || !Files.exists(plan.output())) {
        continue;
      }
      String lost =
          Objections.list(
              note.places(made).keySet().stream().filter(name -> !names.contains(name)).sorted());
      if (!lost.isEmpty()) {
        throw new BadInputException(
            "%s lists %s, which this build has not made and would leave out; run `mvn package words:encode`"
                .formatted(plan.name(), lost));
      }
    }
  }

  private void checkClassifierFilters(ManifestPlan plan) {
    for (ManifestRequest goal : plan.contents().modules().values()) {
      if (goal.classifiers().isSet() && reactor.tasks().upload()) {
        log.warn(
            "The manifest lists all that is deployed, whatever includeClassifiers and"
                + " excludeClassifiers say");
        return;
      }
      if (goal.classifiers().isSet()
          && goal.goal().followsPackage()
          && reactor.isWhole()
          && (plan.isAggregate() || reactor.isSingle())) {
        goal.classifiers().requireMatches(reactor.modules());
      }
    }
  }

  private void write(ManifestPlan plan, Manifest made, List<Source> sources, boolean withEntries)
      throws IOException {
    claimCoordinates(plan);
    WrittenManifest now = WrittenManifest.write(plan, made, sources);
    WrittenManifest earlier = written.put(plan.output(), now);
    if (earlier != null && !earlier.manifest().equals(made)) {
      signing.discard(earlier);
    }
    if (plan.scope() == Scope.RELEASE) {
      for (ManifestNote note : ManifestNote.all(plan.home())) {
        if (note.scope() == Scope.PART) {
          Files.deleteIfExists(note.file());
        }
      }
    }
    if (withEntries && !reactor.tasks().onlyRecord()) {
      now.logEntries(log);
    }
    log.info("Wrote " + reactor.workspace(reactor.root()).shown(plan.output()));
  }

  /**
   * Only one file can be deployed under a manifest's coordinates. Of two manifests, it is the
   * later.
   */
  private void claimCoordinates(ManifestPlan plan) throws IOException {
    if (!plan.isDeployed()) {
      return;
    }
    String coordinates = plan.files().get(0).coordinates();
    claimed.add(plan.output());
    for (Deployable attached : Deployable.attached(plan.carrier())) {
      if (attached.coordinates().equals(coordinates)
          && !claimed.contains(Workspace.absolute(attached.file()))) {
        throw new BadInputException(
            "the manifest would be deployed in place of %s; give that attachment a classifier"
                .formatted(plan.home().shown(attached.file())));
      }
    }
    for (WrittenManifest other : all()) {
      Path output = other.plan().output();
      if (other.plan().isDeployed()
          && other.artifact().coordinates().equals(coordinates)
          && !output.equals(plan.output())
          && !uploads.hasTaken(other)) {
        log.warn(plan.name() + " is deployed in place of " + other.plan().name());
        Files.deleteIfExists(other.plan().writer().phraseFile());
        written.remove(output);
      }
    }
  }

  /** Hashes a manifest's files again, and signs it if they are signed. */
  void update(WrittenManifest manifest) throws IOException {
    if (!uploads.hasTaken(manifest)) {
      ManifestPlan plan = completed(manifest.plan());
      Patterns patterns = new Patterns();
      List<Source> sources = plan.contents().sources(plan.output(), plan.hidden(), patterns);
      if (plan.isWhole()) {
        patterns.requireMatches();
      }
      sign(rewrite(manifest, plan, sources));
    }
  }

  /** Makes a manifest list some files as they are now, and returns it. */
  WrittenManifest rewrite(WrittenManifest manifest, ManifestPlan plan, List<Source> sources)
      throws IOException {
    Manifest made = plan.writer().make(sources, plan.contents().cids());
    if (!made.equals(manifest.manifest())) {
      Set<Entry> earlier = new HashSet<>(manifest.manifest().entries());
      List<String> changed =
          made.entries().stream()
              .filter(entry -> !earlier.contains(entry))
              .map(Entry::toString)
              .toList();
      QuietLog.warn(
          log,
          "%s came or changed after %s was written, so it is written again and has another phrase"
              .formatted(
                  changed.isEmpty() ? "Its files" : String.join(", ", changed), plan.name()));
      write(plan, made, sources, true);
    }
    return requireNonNull(written.get(plan.output()));
  }

  void sign(WrittenManifest manifest) throws IOException {
    if (manifest.plan().isDeployed() && !uploads.hasTaken(manifest)) {
      signing.catchUp(manifest);
      if (manifest.isAttached()) {
        attach(manifest);
      }
    }
  }

  void requireSigned(WrittenManifest manifest) {
    signing.require(manifest);
  }

  /** Returns all that is deployed for a manifest, itself first. */
  List<Deployable> filesOf(WrittenManifest manifest) {
    return Stream.concat(manifest.files().stream(), signing.companions(manifest).stream()).toList();
  }

  /** Lets a manifest go wherever its carrier goes. */
  void attach(WrittenManifest manifest) {
    if (manifest.plan().isDeployed()) {
      filesOf(manifest)
          .forEach(file -> file.attachTo(manifest.plan().carrier(), goals.components()));
    }
  }
}
