package dev.wordprint.maven.verify;

import dev.wordprint.files.WholeFiles;
import dev.wordprint.maven.reactor.Addresses;
import dev.wordprint.maven.reactor.ResolverWatch;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.aether.AbstractRepositoryListener;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositoryEvent;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.LocalArtifactRegistration;
import org.eclipse.aether.repository.LocalArtifactRequest;
import org.eclipse.aether.repository.LocalRepository;
import org.eclipse.aether.repository.LocalRepositoryManager;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.VersionRequest;
import org.eclipse.aether.resolution.VersionResolutionException;
import org.eclipse.aether.transfer.ArtifactNotFoundException;
import org.eclipse.aether.transfer.MetadataNotFoundException;
import org.eclipse.aether.transfer.RepositoryOfflineException;

/**
 * Gets a published release's files. They are downloaded into a scratch folder, so that the local
 * repository can neither answer in a repository's place nor be left with a file that is rejected.
 */
final class Repositories {
  /** Repositories that are asked as one, with their own place for downloads. */
  private record Origin(
      String name, List<RemoteRepository> remotes, Path folder, RepositorySystemSession session) {}

  private final RepositorySystem resolver;
  private final RepositorySystemSession local;
  private final List<Origin> origins = new ArrayList<>();

  /** Where a local copy may have come from. A local repository can keep each one's files apart. */
  private final List<RemoteRepository> sources = new ArrayList<>();

  private final List<RepositoryEvent> downloads = new CopyOnWriteArrayList<>();

  /** By repository, the coordinates that it lacks and another has. */
  private final Map<String, Set<String>> lacking = new LinkedHashMap<>();

  private final Set<String> withLocalCopy = new LinkedHashSet<>();

  /** Whether a copy in the local repository will do. */
  private boolean takesLocal;

  /** Whether it still may, for a release that was only installed. */
  private boolean mayBeInstalled;

  /**
   * Sets up a goal's repositories.
   *
   * @param asked whether the release has passed in them earlier in this build
   */
  Repositories(VerifyRequest goal, boolean asked, Path scratch) {
    resolver = goal.goal().components().get(RepositorySystem.class);
    // What this build makes is not what was published.
    local = ResolverWatch.aside(goal.session().getRepositorySession()).setWorkspaceReader(null);
    boolean named = !goal.repositories().isEmpty();
    // A pin is about the copies that its build uses, and must not need the network every time.
    takesLocal =
        goal.isOnCommandLine() ? !named && local.isOffline() : !named || asked || local.isOffline();
    mayBeInstalled = !named;
    for (String repository : goal.repositories()) {
      String[] parts =
          repository.contains("://") && repository.matches("[\\w.-]+::.*")
              ? repository.split("::", 2)
              : new String[] {"words-" + origins.size(), repository};
      // With its credentials and proxy, but no mirror: that would be another repository.
      RemoteRepository remote =
          resolver.newDeploymentRepository(
              local, new RemoteRepository.Builder(parts[0], "default", parts[1]).build());
      add(Addresses.shown(parts[1]), List.of(remote), scratch);
    }
    if (!named) {
      add("the build's repositories", goal.project().getRemoteProjectRepositories(), scratch);
    }
    sources.addAll(goal.project().getRemoteProjectRepositories());
    sources.addAll(remotes());
  }

  private void add(String name, List<RemoteRepository> remotes, Path scratch) {
    Path folder = scratch.resolve("repository-" + origins.size() + ".d");
    DefaultRepositorySystemSession session = new DefaultRepositorySystemSession(local);
    session.setLocalRepositoryManager(
        resolver.newLocalRepositoryManager(
            session, new LocalRepository(folder.toFile(), "simple")));
    session.setRepositoryListener(
        new AbstractRepositoryListener() {
          @Override
          public void artifactDownloaded(RepositoryEvent event) {
            downloads.add(event);
          }

          @Override
          public void metadataDownloaded(RepositoryEvent event) {
            downloads.add(event);
          }
        });
    origins.add(new Origin(name, remotes, folder, session));
  }

  /** Returns each repository's file, and the local copy, which builds would use in its place. */
  List<Path> files(String coordinates) {
    List<Path> files = find(coordinates);
    if (files.stream().anyMatch(file -> file.startsWith(localFolder()))) {
      withLocalCopy.add(coordinates);
    }
    return files;
  }

  boolean gaveLocalCopy(String coordinates) {
    return withLocalCopy.contains(coordinates);
  }

  private List<Path> find(String coordinates) {
    Artifact wanted = new DefaultArtifact(coordinates);
    // A snapshot in the local repository may be an earlier build.
    if (takesLocal && (local.isOffline() || !wanted.isSnapshot())) {
      Optional<Path> copy = localCopy(wanted);
      if (copy.isPresent()) {
        return List.of(copy.get());
      }
    }
    Set<Path> files = new LinkedHashSet<>();
    boolean isManifest = wanted.getExtension().equals("words");
    List<String> without = new ArrayList<>();
    for (Origin origin : origins) {
      Artifact found = download(origin, wanted).orElse(null);
      if (found == null) {
        without.add(origin.name());
        continue;
      }
      files.add(found.getFile().toPath());
      if (!isManifest) {
        localCopy(found).ifPresent(files::add);
        installedSince(found).ifPresent(files::add);
      }
    }
    if (!files.isEmpty()) {
      without.forEach(
          name -> lacking.computeIfAbsent(name, key -> new LinkedHashSet<>()).add(coordinates));
    }
    // The manifest is asked for first, so it decides where the whole release is checked.
    mayBeInstalled &= files.isEmpty() && isManifest;
    if (files.isEmpty() && (takesLocal || mayBeInstalled)) {
      localCopy(wanted).ifPresent(files::add);
      takesLocal |= !files.isEmpty();
    }
    return List.copyOf(files);
  }

  /** Returns the version that RELEASE or LATEST stands for. */
  String version(String coordinates) {
    Origin first = origins.get(0);
    try {
      return resolver
          .resolveVersion(
              takesLocal ? local : first.session(),
              new VersionRequest(new DefaultArtifact(coordinates), remotes(), null))
          .getVersion();
    } catch (VersionResolutionException e) {
      throw new BadInputException(e.getMessage() + "; name the version", e);
    }
  }

  /** Returns a line for each repository that has only a part of what the others have. */
  List<String> gaps() {
    return lacking.entrySet().stream()
        .map(
            gap ->
                Printable.escape(gap.getKey() + " lacks " + String.join(", ", gap.getValue()))
                    + "; to hold a repository to the whole release, name it alone")
        .toList();
  }

  boolean takesLocal() {
    return takesLocal;
  }

  Path localFolder() {
    return local.getLocalRepository().getBasedir().toPath();
  }

  /** Puts the name of a download's repository in place of its scratch folder. */
  String named(String line) {
    String named = line;
    for (Origin origin : origins) {
      String name = Printable.escape(origin.name());
      named =
          named.replace(origin.folder() + File.separator, name + (name.contains(":") ? "/" : ": "));
    }
    return named;
  }

  /**
   * Gives the local repository the downloads, which have passed, so that an offline build has them.
   */
  void keep() throws IOException {
    LocalRepositoryManager manager = local.getLocalRepositoryManager();
    for (RepositoryEvent download : downloads) {
      if (download.getException() != null
          || !(download.getRepository() instanceof RemoteRepository remote)) {
        continue;
      }
      Artifact artifact = download.getArtifact();
      Path path =
          localFolder()
              .resolve(
                  artifact == null
                      ? manager.getPathForRemoteMetadata(download.getMetadata(), remote, "")
                      : manager.getPathForRemoteArtifact(artifact, remote, ""));
      Path file = download.getFile().toPath();
      if (!Files.exists(path) || Files.mismatch(file, path) >= 0) {
        WholeFiles.write(Map.of(path, out -> Files.copy(file, out)));
      }
      if (artifact != null) {
        manager.add(
            local,
            new LocalArtifactRegistration(artifact.setFile(path.toFile()), remote, List.of("")));
      }
    }
  }

  private Optional<Path> localCopy(Artifact artifact) {
    Artifact exact = artifact;
    if (artifact.getVersion().endsWith("SNAPSHOT")) {
      try {
        RepositorySystemSession offline =
            new DefaultRepositorySystemSession(local).setOffline(true);
        exact =
            artifact.setVersion(
                resolver
                    .resolveVersion(offline, new VersionRequest(artifact, remotes(), null))
                    .getVersion());
      } catch (VersionResolutionException e) {
        return Optional.empty();
      }
    }
    // Maven also uses a copy that came from another repository, once it has seen that this has one.
    File file =
        local
            .getLocalRepositoryManager()
            .find(local, new LocalArtifactRequest(exact, sources, ""))
            .getFile();
    return Optional.ofNullable(file).map(File::toPath);
  }

  /**
   * Returns a snapshot that was installed after a build of it was deployed, as Maven prefers that.
   */
  private Optional<Path> installedSince(Artifact deployed) {
    Matcher build = Pattern.compile("(\\d{8})\\.(\\d{6})-\\d+$").matcher(deployed.getVersion());
    if (!build.find()) {
      return Optional.empty();
    }
    Path file =
        localFolder().resolve(local.getLocalRepositoryManager().getPathForLocalArtifact(deployed));
    Instant installed =
        Instant.ofEpochMilli(
            file.resolveSibling("maven-metadata-local.xml").toFile().lastModified());
    String time =
        DateTimeFormatter.ofPattern("yyyyMMddHHmmss").withZone(ZoneOffset.UTC).format(installed);
    return Optional.of(file)
        .filter(Files::exists)
        .filter(copy -> time.compareTo(build.group(1) + build.group(2)) >= 0);
  }

  private List<RemoteRepository> remotes() {
    return origins.stream().flatMap(origin -> origin.remotes().stream()).toList();
  }

  private Optional<Artifact> download(Origin origin, Artifact wanted) {
    try {
      return Optional.of(
          resolver
              .resolveArtifact(
                  origin.session(), new ArtifactRequest(wanted, origin.remotes(), null))
              .getArtifact());
    } catch (ArtifactResolutionException e) {
      // Offline, the resolver reports a repository that it did not ask as lacking the file.
      if (e.getResult().getExceptions().stream()
          .allMatch(
              cause ->
                  (cause instanceof ArtifactNotFoundException
                          || cause instanceof MetadataNotFoundException)
                      && (takesLocal
                          || !(cause.getCause() instanceof RepositoryOfflineException)))) {
        return Optional.empty();
      }
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
  }
}
