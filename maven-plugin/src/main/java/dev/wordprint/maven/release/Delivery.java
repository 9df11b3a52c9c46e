package dev.wordprint.maven.release;

import static java.util.Objects.requireNonNull;

import dev.wordprint.maven.reactor.Artifacts;
import dev.wordprint.maven.reactor.Attachments;
import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.maven.reactor.Invocation;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Roster;
import dev.wordprint.maven.reactor.Step;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.deployment.DeployRequest;
import org.eclipse.aether.deployment.DeploymentException;

/**
 * Keeps the manifests true to what the uploads take, and sends each once its files have all gone.
 */
final class Delivery {
  private final Reactor reactor;
  private final WrittenManifests manifests;
  private final Receipts receipts;
  private final Log log;
  private final Map<BuildManifest, Parcel> parcels = new HashMap<>();

  /** By manifest and module, what the manifest said of the artifacts when they were taken. */
  private final Map<BuildManifest, Map<MavenProject, ListedArtifacts>> taken = new HashMap<>();

  private final Set<MavenProject> bundled = new LinkedHashSet<>();

  /** By the path of a manifest, the phrase that it had when it left. */
  private final Map<Path, String> sent = new HashMap<>();

  /** The manifests that a repository is still owed. */
  private final Set<BuildManifest> owed = new HashSet<>();

  Delivery(Reactor reactor, WrittenManifests manifests, Receipts receipts, Log log) {
    this.reactor = reactor;
    this.manifests = manifests;
    this.receipts = receipts;
    this.log = log;
  }

  /** Makes every manifest ready to leave, so that a fault shows before the first upload. */
  void prepare(Path scratch) throws IOException {
    parcels.clear();
    for (BuildManifest manifest : manifests.all()) {
      prepare(manifest, Set.of(), scratch);
    }
  }

  private void prepare(BuildManifest manifest, Set<MavenProject> mayGrow, Path scratch)
      throws IOException {
    manifests.prepare(manifest);
    taken
        .getOrDefault(manifest, Map.of())
        .forEach(
            (module, cids) -> {
              ListedArtifacts now = manifest.listed().within(module);
              if (!(mayGrow.contains(module) ? now.holdAll(cids) : now.equals(cids))) {
                throw new BadInputException(
                    "the files of "
                        + module.getArtifactId()
                        + " were changed after their upload, so "
                        + manifest.name()
                        + " cannot list what went. Run the goals that change artifacts in an"
                        + " earlier phase");
              }
            });
    if (manifest.isAttached()) {
      parcels.put(manifest, Parcel.of(manifest, scratch));
    }
  }

  /** Compares a module with its manifests, just before an upload reads its files. */
  void take(MavenProject module, Roster<MavenProject> roster, Path scratch) throws IOException {
    // A second upload may add files, such as sources that are attached in the phase `deploy`.
    boolean goesAgain =
        manifests.hasGone(module) && roster.uploads(module).stream().noneMatch(Step::bundles);
    if (goesAgain) {
      manifests.leaves(module);
    }
    for (BuildManifest manifest : manifests.all()) {
      Parcel parcel = parcels.get(manifest);
      boolean lists = manifest.modules().contains(module);
      if ((parcel != null && !parcel.phrase().equals(manifest.phrase()))
          || (lists && !manifest.isCurrent(module, roster))) {
        prepare(manifest, goesAgain ? Set.of(module) : Set.of(), scratch);
      }
      if (lists) {
        taken
            .computeIfAbsent(manifest, key -> new HashMap<>())
            .put(module, manifest.listed().within(module));
      }
    }
    manifests.leaves(module);
  }

  /** Lets the manifests that are attached to a module go into a bundle with it. */
  void bundleWith(MavenProject module) {
    for (BuildManifest manifest : parcels.keySet()) {
      if (manifest.place.carrier().equals(module)) {
        leaves(manifest);
      }
    }
  }

  /**
   * Detaches the manifests, so that an upload goes without them, and returns what puts them back.
   */
  List<Runnable> hide() {
    List<Runnable> undo = new ArrayList<>();
    parcels
        .keySet()
        .forEach(
            manifest ->
                undo.add(0, Attachments.hide(manifest.place.carrier(), manifest.attachments())));
    return undo;
  }

  void noteBundled(Set<MavenProject> modules) {
    bundled.addAll(modules);
  }

  /** Uploads each manifest to the repositories that have taken a file that it lists. */
  void send(Invocation host, int attempts) {
    Roster<MavenProject> roster = reactor.roster();
    List<BuildManifest> ready = manifests.all().stream().filter(parcels::containsKey).toList();
    // A later task of the command line may upload the rest.
    if (ready.stream().anyMatch(manifest -> !missing(manifest, roster).isEmpty())) {
      return;
    }
    ready.stream()
        .filter(manifest -> !receipts.awaiting(modules(manifest)).isEmpty())
        .forEach(owed::add);
    for (BuildManifest manifest : ready) {
      for (Receipts.Destination destination : receipts.awaiting(modules(manifest))) {
        log.info(
            "Uploading "
                + Printable.escape(manifest.files().get(0).name())
                + " to "
                + Printable.escape(destination.name()));
        for (List<Deployable> files : requireNonNull(parcels.get(manifest)).requests()) {
          deploy(host, request(host, destination, manifest.place.carrier(), files), attempts);
        }
        leaves(manifest);
      }
      owed.remove(manifest);
    }
    receipts.cover();
  }

  /** Returns the modules, or else the manifest, that a build which uploads has yet to. */
  List<String> outstanding(BuildManifest manifest, Roster<MavenProject> roster) {
    List<String> names = new ArrayList<>(missing(manifest, roster));
    names.addAll(receipts.wrong());
    boolean due =
        manifest.isAttached()
            && modules(manifest).stream().anyMatch(module -> roster.upload(module).isPresent());
    if (due && (!names.isEmpty() || owed.contains(manifest) || !hasSent(manifest))) {
      names.add(manifest.files().get(0).name());
    }
    return names;
  }

  /**
   * Returns the names of the files that went with the modules, and that this build did not mean to.
   */
  List<String> strays(Roster<MavenProject> roster) {
    Set<String> meant = new HashSet<>();
    for (BuildManifest manifest : manifests.all()) {
      meant.addAll(manifest.listed().cids().keySet());
      manifest.files().forEach(file -> meant.add(file.coordinates()));
    }
    reactor.modules().stream()
        .filter(module -> roster.upload(module).isPresent())
        .flatMap(module -> Artifacts.present(module).stream())
        .forEach(file -> meant.add(file.coordinates()));
    Map<String, List<Deployable>> byModule =
        receipts.uploaded().stream().collect(Collectors.groupingBy(Deployable::artifact));
    return byModule.values().stream()
        .flatMap(
            files ->
                files.stream()
                    .filter(
                        file ->
                            !meant.contains(file.coordinates())
                                && files.stream().noneMatch(file::accompanies)))
        .map(Deployable::name)
        .distinct()
        .sorted()
        .toList();
  }

  /** Returns, by repository, what it has taken. */
  Map<String, List<String>> arrived() {
    Map<String, List<String>> arrived = receipts.arrived();
    if (!bundled.isEmpty()) {
      arrived.put(
          "a bundle, with the manifest",
          bundled.stream().map(MavenProject::getArtifactId).toList());
    }
    return arrived;
  }

  /** Returns the modules that a manifest lists, and that the bundle which holds it does not. */
  List<String> outsideBundle(BuildManifest manifest) {
    return modules(manifest).stream()
        .filter(module -> bundled.contains(manifest.place.carrier()) && !bundled.contains(module))
        .map(MavenProject::getArtifactId)
        .toList();
  }

  boolean hasSent(BuildManifest manifest) {
    return manifest.phrase().equals(sent.get(manifest.place.output()));
  }

  private List<String> missing(BuildManifest manifest, Roster<MavenProject> roster) {
    return modules(manifest).stream()
        .filter(
            module ->
                !roster.uploads(module).stream()
                    .allMatch(
                        step ->
                            step.bundles() ? bundled.contains(module) : receipts.hasGone(module)))
        .map(MavenProject::getArtifactId)
        .toList();
  }

  private static List<MavenProject> modules(BuildManifest manifest) {
    return manifest.modules().isEmpty()
        ? List.of(manifest.place.carrier())
        : List.copyOf(manifest.modules());
  }

  private void leaves(BuildManifest manifest) {
    manifests.leaves(manifest);
    sent.put(manifest.place.output(), requireNonNull(parcels.get(manifest)).phrase());
  }

  /** Returns the request that adds files to those that a module has in a repository. */
  private DeployRequest request(
      Invocation host,
      Receipts.Destination destination,
      MavenProject module,
      List<Deployable> files) {
    DeployRequest request = new DeployRequest().setRepository(destination.repository);
    for (Deployable file : files) {
      request.addArtifact(new DefaultArtifact(file.coordinates()).setFile(file.file().toFile()));
    }
    RepositorySystem resolver = host.components().get(RepositorySystem.class);
    receipts
        .snapshot(destination, module)
        .filter(build -> build.isLatest(resolver, host.session().getRepositorySession()))
        .ifPresent(build -> request.addMetadata(build.metadata()));
    return request;
  }

  private void deploy(Invocation host, DeployRequest request, int attempts) {
    try {
      host.components()
          .get(RepositorySystem.class)
          .deploy(host.session().getRepositorySession(), request);
    } catch (DeploymentException e) {
      if (attempts <= 1) {
        throw new BadInputException(String.valueOf(e.getMessage()), e);
      }
      log.warn(e.getMessage() + "; trying again");
      deploy(host, request, attempts - 1);
    }
  }
}
