package dev.wordprint.maven.release;

import dev.wordprint.maven.reactor.Addresses;
import dev.wordprint.maven.reactor.Deployable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.AbstractRepositoryListener;
import org.eclipse.aether.RepositoryEvent;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.metadata.Metadata;
import org.eclipse.aether.repository.RemoteRepository;

/**
 * What each repository has taken, as Maven's resolver reports it. This shows where a manifest has
 * to go, with which credentials, whatever plugin chose the repository.
 */
final class Receipts extends AbstractRepositoryListener {
  /** A repository, and what has gone there. */
  static final class Destination {
    final RemoteRepository repository;
    private final Set<String> files = new LinkedHashSet<>();

    /** By coordinates, whether the last upload had other bytes than a manifest lists. */
    private final Map<String, Boolean> differs = new TreeMap<>();

    /** The modules that have gone since the last manifest did. */
    private final Set<String> uncovered = new HashSet<>();

    /** By module, the last build of its snapshot. */
    private final Map<String, SnapshotBuild> snapshots = new HashMap<>();

    private Destination(RemoteRepository repository) {
      this.repository = repository;
    }

    private Stream<String> wrong() {
      return differs.entrySet().stream().filter(Map.Entry::getValue).map(Map.Entry::getKey);
    }

    String name() {
      return repository.getId() + " (" + Addresses.shown(repository.getUrl()) + ")";
    }
  }

  private final Predicate<Deployable> contradictsManifest;
  private final Map<String, Destination> destinations = new LinkedHashMap<>();
  private final Set<String> gone = new HashSet<>();
  private final Map<Destination, Set<String>> pending = new HashMap<>();
  private final Set<String> staged = new HashSet<>();
  private final List<Deployable> unconfirmed = new ArrayList<>();
  private final List<Deployable> uploaded = new ArrayList<>();
  private final Set<Destination> used = new LinkedHashSet<>();
  private boolean hasEnded;

  /** Takes the test for a file as it is uploaded, since an uploader may delete it afterwards. */
  Receipts(Predicate<Deployable> contradictsManifest) {
    this.contradictsManifest = contradictsManifest;
  }

  /** Forgets what was not confirmed, before a goal that may upload. */
  synchronized void open() {
    staged.clear();
    pending.clear();
    unconfirmed.clear();
  }

  /**
   * Counts the modules as gone that the goal has uploaded, since it has succeeded.
   *
   * @param asBundle whether they went to a staging repository, which has had the manifest with them
   *     and may be closed
   */
  synchronized void confirm(boolean asBundle) {
    pending.forEach(
        (destination, modules) -> {
          if (!asBundle) {
            destination.uncovered.addAll(modules);
          }
          gone.addAll(modules);
          used.add(destination);
        });
    uploaded.addAll(unconfirmed);
  }

  /** Forgets the credentials, since a daemon keeps this listener. */
  synchronized void clear() {
    hasEnded = true;
    destinations.clear();
    used.clear();
    pending.clear();
  }

  @Override
  public synchronized void artifactDeployed(RepositoryEvent event) {
    Artifact artifact = event.getArtifact();
    // A later task of the command line may replace a file too.
    if (!hasEnded
        && event.getException() == null
        && event.getRepository() instanceof RemoteRepository repository) {
      Destination destination = destination(repository);
      destination.files.add(
          new Deployable(
                  artifact.getGroupId(),
                  artifact.getArtifactId(),
                  artifact.getVersion(),
                  artifact.getExtension(),
                  artifact.getClassifier(),
                  Path.of(""))
              .name());
      Deployable file = Deployable.of(artifact);
      unconfirmed.add(file);
      destination.differs.put(file.coordinates(), contradictsManifest.test(file));
      pending
          .computeIfAbsent(destination, key -> new HashSet<>())
          .add(key(artifact.getGroupId(), artifact.getArtifactId(), artifact.getBaseVersion()));
    }
  }

  @Override
  public synchronized void artifactInstalled(RepositoryEvent event) {
    Artifact artifact = event.getArtifact();
    if (!hasEnded) {
      staged.add(key(artifact.getGroupId(), artifact.getArtifactId(), artifact.getBaseVersion()));
    }
  }

  /**
   * Tells whether the last goal put a module into a bundle, which Central's does by installing it.
   */
  synchronized boolean hasStaged(MavenProject module) {
    return staged.contains(key(module));
  }

  @Override
  public synchronized void metadataDeployed(RepositoryEvent event) {
    Metadata metadata = event.getMetadata();
    if (!hasEnded
        && event.getException() == null
        && !metadata.getVersion().isEmpty()
        && event.getRepository() instanceof RemoteRepository repository) {
      destination(repository)
          .snapshots
          .put(
              key(metadata.getGroupId(), metadata.getArtifactId(), metadata.getVersion()),
              SnapshotBuild.of(repository, event));
    }
  }

  synchronized boolean hasGone(MavenProject module) {
    return gone.contains(key(module));
  }

  /** Returns the files that the goals which upload modules have sent. */
  synchronized List<Deployable> uploaded() {
    return List.copyOf(uploaded);
  }

  /** Returns the coordinates that a repository of the release has with other bytes than listed. */
  synchronized List<String> wrong() {
    return used.stream().flatMap(Destination::wrong).distinct().toList();
  }

  /** Returns, for each other repository, the coordinates that it has with other bytes. */
  synchronized Map<String, List<String>> wrongElsewhere() {
    return byName(
        destinations.values().stream().filter(one -> !used.contains(one)), Destination::wrong);
  }

  /**
   * Returns, for each repository that has some of a manifest's coordinates, those that it lacks.
   */
  synchronized Map<String, List<String>> lacking(Set<String> listed) {
    return byName(
        used.stream().filter(one -> listed.stream().anyMatch(one.differs::containsKey)),
        one -> listed.stream().filter(key -> !one.differs.containsKey(key)).sorted());
  }

  /** Returns the repositories that have taken one of some modules, and no manifest since. */
  synchronized List<Destination> awaiting(Collection<MavenProject> modules) {
    return destinations.values().stream()
        .filter(
            destination ->
                modules.stream().anyMatch(module -> destination.uncovered.contains(key(module))))
        .toList();
  }

  /** Notes that the manifests have gone wherever they were awaited. */
  synchronized void cover() {
    destinations.values().forEach(destination -> destination.uncovered.clear());
  }

  /** Returns the build that a repository last took of a module, if that is a snapshot. */
  synchronized Optional<SnapshotBuild> snapshot(Destination destination, MavenProject module) {
    return Optional.ofNullable(destination.snapshots.get(key(module)));
  }

  /** Returns the names of the files that have arrived, by repository. */
  synchronized Map<String, List<String>> arrived() {
    return byName(destinations.values().stream(), one -> one.files.stream());
  }

  private static Map<String, List<String>> byName(
      Stream<Destination> some, Function<Destination, Stream<String>> files) {
    Map<String, List<String>> all = new LinkedHashMap<>();
    some.forEach(one -> all.put(one.name(), files.apply(one).toList()));
    all.values().removeIf(List::isEmpty);
    return all;
  }

  private Destination destination(RemoteRepository repository) {
    return destinations.computeIfAbsent(
        Addresses.canonical(repository.getUrl()), url -> new Destination(repository));
  }

  private static String key(MavenProject module) {
    return key(module.getGroupId(), module.getArtifactId(), module.getVersion());
  }

  private static String key(String group, String artifact, String version) {
    return group + ":" + artifact + ":" + version;
  }
}
