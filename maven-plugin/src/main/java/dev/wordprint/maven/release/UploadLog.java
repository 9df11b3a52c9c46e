package dev.wordprint.maven.release;

import dev.wordprint.maven.reactor.Addresses;
import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.maven.reactor.Executions;
import dev.wordprint.maven.reactor.KnownGoal;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Step;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.AbstractRepositoryListener;
import org.eclipse.aether.RepositoryEvent;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.metadata.Metadata;
import org.eclipse.aether.repository.RemoteRepository;
import org.jspecify.annotations.Nullable;

/**
 * What each repository has taken, as Maven's resolver reports it. This shows what was published,
 * and where a manifest has to go with which credentials, whatever plugin chose the repository.
 */
final class UploadLog extends AbstractRepositoryListener {
  /**
   * A file as it went.
   *
   * @param name as the repository has it, so with the time of a snapshot
   */
  record Upload(Deployable file, String name, String hash) {}

  /** A repository or a bundle, and what has gone there. */
  static final class Destination {
    final String name;

    /** By coordinates, the last upload. */
    final Map<String, Upload> files = new LinkedHashMap<>();

    /** Whether a module's own upload went here. */
    private boolean hasRelease;

    /** Null for the bundle. */
    @Nullable RemoteRepository repository;

    /** By group and artifactId, the last build of a snapshot. */
    private final Map<String, SnapshotBuild> snapshots = new HashMap<>();

    private Destination(String name) {
      this.name = name;
    }

    /** Returns the coordinates that a manifest lists, and that are here with other bytes. */
    private Stream<String> contradicting(WrittenManifest manifest) {
      return manifest.hashes().entrySet().stream()
          .filter(
              listed ->
                  files.containsKey(listed.getKey()) && !holds(listed.getKey(), listed.getValue()))
          .map(Map.Entry::getKey);
    }

    /** Returns the files here that a manifest ought to list, and does not. */
    List<Deployable> unlisted(WrittenManifest manifest) {
      ManifestPlan plan = manifest.plan();
      boolean isWhole = plan.isWhole();
      return Deployable.withoutDerived(files.values().stream().map(Upload::file).toList()).stream()
          .filter(file -> !manifest.hashes().containsKey(file.coordinates()))
          .filter(file -> isWhole || plan.modules().stream().anyMatch(file::belongsTo))
          .toList();
    }

    /** Returns the coordinates here that a manifest does not vouch for, and ought to. */
    Stream<String> uncovered(WrittenManifest manifest) {
      return Stream.concat(
              contradicting(manifest), unlisted(manifest).stream().map(Deployable::coordinates))
          .sorted();
    }

    private boolean hasFileOf(MavenProject module) {
      return files.values().stream().anyMatch(upload -> upload.file().belongsTo(module));
    }

    boolean hasAnyOf(WrittenManifest manifest) {
      return manifest.hashes().keySet().stream().anyMatch(files::containsKey);
    }

    boolean holds(WrittenManifest manifest) {
      return holds(manifest.artifact().coordinates(), manifest.hash());
    }

    private boolean holds(String coordinates, String hash) {
      Upload upload = files.get(coordinates);
      return upload != null && upload.hash().equals(hash);
    }
  }

  private final Reactor reactor;
  private final Map<String, Destination> byAddress = new LinkedHashMap<>();

  /** What the plugins of Central and Nexus have staged. They do so by installing it elsewhere. */
  private final Destination bundle = new Destination("the bundle");

  /** The coordinates and hash of each file that has gone anywhere. */
  private final Set<String> taken = new HashSet<>();

  private final Map<MavenProject, Step> running = new HashMap<>();
  private UnaryOperator<Deployable> keeper = file -> file;

  UploadLog(Reactor reactor) {
    this.reactor = reactor;
  }

  /** Shows each uploaded file to a function, which may put a copy in its place. */
  synchronized void keepWith(UnaryOperator<Deployable> copier) {
    keeper = copier;
  }

  /** Counts what goes from now on as part of the release, since a module's upload starts. */
  synchronized void stepStarts(MavenProject module, Step step) {
    running.put(module, step);
  }

  synchronized void stepSucceeds(MavenProject module) {
    Step step = running.remove(module);
    // Central's bundle does not pass through the resolver. Its plugin's last module sends it.
    if (step != null && step.goal() == KnownGoal.CENTRAL && !step.keepsBundle()) {
      bundle.hasRelease |=
          step.phase().isEmpty()
              || reactor.modules().stream()
                  .dropWhile(other -> !other.equals(module))
                  .skip(1)
                  .noneMatch(later -> Executions.declares(later, KnownGoal.CENTRAL));
    }
  }

  @Override
  public synchronized void artifactDeployed(RepositoryEvent event) {
    if (event.getException() == null
        && event.getRepository() instanceof RemoteRepository repository) {
      Destination destination = destination(repository);
      destination.hasRelease |= !running.isEmpty();
      Artifact artifact = event.getArtifact();
      // A new build of a snapshot needs the manifest again, under its own number.
      if (artifact.isSnapshot()
          && destination.files.containsKey(Deployable.of(artifact).coordinates())) {
        destination.files.values().removeIf(upload -> upload.file().extension().equals("words"));
      }
      note(destination, artifact);
    }
  }

  @Override
  public synchronized void artifactInstalled(RepositoryEvent event) {
    Deployable file = Deployable.of(event.getArtifact());
    if (running.entrySet().stream()
        .anyMatch(step -> step.getValue().bundles() && file.belongsTo(step.getKey()))) {
      note(bundle, event.getArtifact());
    }
  }

  @Override
  public synchronized void metadataDeployed(RepositoryEvent event) {
    Metadata metadata = event.getMetadata();
    if (event.getException() == null
        && !metadata.getVersion().isEmpty()
        && event.getRepository() instanceof RemoteRepository repository) {
      destination(repository)
          .snapshots
          .put(
              metadata.getGroupId() + ":" + metadata.getArtifactId(),
              SnapshotBuild.of(repository, event));
    }
  }

  /** The file is hashed at once, since an uploader may delete it afterwards. */
  private void note(Destination destination, Artifact artifact) {
    Deployable file = Deployable.of(artifact);
    String hash;
    try {
      hash = Fingerprints.of(file.file());
    } catch (IOException unreadable) {
      hash = "unreadable"; // The resolver would swallow an exception, and this equals no hash.
    }
    String name = file.name().replace(artifact.getBaseVersion(), artifact.getVersion());
    destination.files.put(file.coordinates(), new Upload(keeper.apply(file), name, hash));
    taken.add(file.coordinates() + " " + hash);
  }

  private Destination destination(RemoteRepository repository) {
    String url = repository.getUrl();
    Destination destination =
        byAddress.computeIfAbsent(
            Addresses.canonical(url),
            key ->
                new Destination(
                    Printable.escape(repository.getId() + " (" + Addresses.shown(url) + ")")));
    destination.repository = repository;
    return destination;
  }

  /** Tells whether this build publishes, or was asked to. */
  synchronized boolean areExpected() {
    return reactor.tasks().upload() || !ofRelease().isEmpty();
  }

  /** Returns every place that has taken a file. A bundle counts once it is sent. */
  synchronized List<Destination> all() {
    return Stream.concat(
            byAddress.values().stream(), Stream.of(bundle).filter(one -> one.hasRelease))
        .filter(one -> !one.files.isEmpty())
        .toList();
  }

  /**
   * Returns the places in which modules were published. If only deploy:deploy-file has uploaded,
   * those are the places that took a file under a module's coordinates.
   */
  synchronized List<Destination> ofRelease() {
    List<Destination> places = all().stream().filter(one -> one.hasRelease).toList();
    return places.isEmpty()
        ? all().stream().filter(one -> reactor.modules().stream().anyMatch(one::hasFileOf)).toList()
        : places;
  }

  /** Returns the build that a repository last took of a module, if that is a snapshot. */
  synchronized Optional<SnapshotBuild> snapshot(Destination destination, MavenProject module) {
    return Optional.ofNullable(
        destination.snapshots.get(module.getGroupId() + ":" + module.getArtifactId()));
  }

  synchronized boolean hasStaged(MavenProject module) {
    return bundle.hasFileOf(module);
  }

  synchronized boolean hasSentBundle() {
    return bundle.hasRelease;
  }

  /** Tells whether a manifest is in a repository or a bundle, so that it must not change. */
  synchronized boolean hasTaken(WrittenManifest manifest) {
    return manifest.plan().isDeployed()
        && taken.contains(manifest.artifact().coordinates() + " " + manifest.hash());
  }

  /** Returns the coordinates that have other bytes than listed, where a module's upload went. */
  synchronized List<String> contradicting(WrittenManifest manifest) {
    return all().stream()
        .filter(one -> one.hasRelease)
        .flatMap(one -> one.contradicting(manifest))
        .distinct()
        .toList();
  }

  /** Returns the modules that have a listed artifact which is not published. */
  synchronized List<MavenProject> unpublished(WrittenManifest manifest) {
    List<Destination> places = ofRelease();
    List<Deployable> missing =
        manifest.hashes().keySet().stream()
            .filter(listed -> places.stream().noneMatch(one -> one.files.containsKey(listed)))
            .flatMap(listed -> Deployable.parse(listed).stream())
            .toList();
    return manifest.plan().modules().stream()
        .filter(module -> missing.stream().anyMatch(file -> file.belongsTo(module)))
        .toList();
  }

  /** Tells whether a manifest lists just what was published. */
  synchronized boolean agreesWith(WrittenManifest manifest) {
    return unpublished(manifest).isEmpty()
        && ofRelease().stream().flatMap(one -> one.uncovered(manifest)).findAny().isEmpty();
  }
}
