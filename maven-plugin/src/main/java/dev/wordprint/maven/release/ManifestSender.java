package dev.wordprint.maven.release;

import static java.util.Objects.requireNonNull;

import dev.wordprint.files.WholeFiles;
import dev.wordprint.maven.reactor.Components;
import dev.wordprint.maven.reactor.Deployable;
import dev.wordprint.maven.reactor.Scratch;
import dev.wordprint.maven.reactor.Source;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.logging.Log;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.deployment.DeployRequest;
import org.eclipse.aether.deployment.DeploymentException;
import org.eclipse.aether.repository.RemoteRepository;
import org.jspecify.annotations.Nullable;

/** Uploads each manifest last, to every repository that took a file which it lists. */
final class ManifestSender implements AutoCloseable {
  private final Manifests manifests;
  private final UploadChecks checks;
  private final UploadLog uploads;
  private final RepositorySystem resolver;
  private final Log log;

  /**
   * By the coordinates and hash of a manifest, copies of its files, itself first. A goal that runs
   * after a module's upload may clear its build directory.
   */
  private final Map<String, List<Deployable>> copies = new HashMap<>();

  /** The coordinates of the listed artifacts. The resolver's threads read them. */
  private final Set<String> listed = ConcurrentHashMap.newKeySet();

  private @Nullable Scratch scratch;

  ManifestSender(
      Manifests manifests, UploadChecks checks, UploadLog uploads, Components components, Log log) {
    this.manifests = manifests;
    this.checks = checks;
    this.uploads = uploads;
    this.log = log;
    resolver = components.get(RepositorySystem.class);
    uploads.keepWith(this::keepIfUnlisted);
  }

  /** Makes every manifest ready to leave, so that a fault shows before the first upload. */
  void prepare() throws IOException {
    for (WrittenManifest manifest : manifests.all()) {
      listed.addAll(manifest.hashes().keySet());
      if (manifest.plan().isDeployed()) {
        copiesOf(manifest);
      }
    }
  }

  /** Sends the manifests that list just what is published. A later task may upload the rest. */
  void send(MavenSession session, int attempts) throws IOException {
    for (WrittenManifest manifest : manifests.all()) {
      if (!uploads.hasTaken(manifest)
          && uploads.unpublished(manifest).isEmpty()
          && !uploads.agreesWith(manifest)) {
        follow(manifest);
      }
    }
    checks.requireListedBytes();
    for (WrittenManifest manifest : manifests.all()) {
      if (manifest.plan().isDeployed() && uploads.agreesWith(manifest)) {
        for (UploadLog.Destination place : uploads.ofRelease()) {
          if (!place.holds(manifest) && place.hasAnyOf(manifest)) {
            send(manifest, place, session, attempts);
          }
        }
      }
    }
  }

  /**
   * Writes a manifest again, since other files went than it lists. Only the uploads show what
   * deploy:deploy-file sends, or what a goal that waited has attached.
   */
  private void follow(WrittenManifest manifest) throws IOException {
    ManifestPlan plan = manifest.plan();
    Map<String, Deployable> unlisted = new TreeMap<>();
    uploads
        .ofRelease()
        .forEach(
            place ->
                place.unlisted(manifest).forEach(file -> unlisted.put(file.coordinates(), file)));
    List<Deployable> artifacts = new ArrayList<>();
    for (Deployable file : unlisted.values()) {
      // The goal verify will look for it there.
      Path kept = plan.home().notes().resolve("uploaded").resolve(file.path());
      WholeFiles.write(Map.of(kept, out -> Files.copy(file.file(), out)));
      artifacts.add(file.at(kept));
    }
    List<Source> sources = new ArrayList<>();
    for (Source source : manifest.sources()) {
      Deployable.parse(source.artifact())
          .ifPresentOrElse(
              file -> artifacts.add(file.at(source.path())), () -> sources.add(source));
    }
    sources.addAll(ManifestContents.named(artifacts));
    manifests.sign(manifests.rewrite(manifest, plan, sources));
  }

  private void send(
      WrittenManifest manifest, UploadLog.Destination place, MavenSession session, int attempts)
      throws IOException {
    RemoteRepository repository = place.repository;
    if (repository == null) {
      return;
    }
    log.info("Uploading " + Printable.escape(manifest.artifact().name()) + " to " + place.name);
    List<Deployable> all = copiesOf(manifest);
    // The resolver uploads the files of one request side by side, so the manifest has its own.
    for (List<Deployable> files : List.of(all.subList(1, all.size()), all.subList(0, 1))) {
      if (!files.isEmpty()) {
        DeployRequest request = new DeployRequest().setRepository(repository);
        files.forEach(
            file ->
                request.addArtifact(
                    new DefaultArtifact(file.coordinates()).setFile(file.file().toFile())));
        uploads
            .snapshot(place, manifest.plan().carrier())
            .filter(build -> build.isLatest(resolver, session.getRepositorySession()))
            .ifPresent(build -> request.addMetadata(build.metadata()));
        deploy(session, request, attempts);
      }
    }
  }

  private void deploy(MavenSession session, DeployRequest request, int attempts) {
    try {
      resolver.deploy(session.getRepositorySession(), request);
    } catch (DeploymentException e) {
      if (attempts <= 1) {
        throw new BadInputException(String.valueOf(e.getMessage()), e);
      }
      log.warn(e.getMessage() + "; trying again");
      deploy(session, request, attempts - 1);
    }
  }

  private List<Deployable> copiesOf(WrittenManifest manifest) throws IOException {
    String key = manifest.artifact().coordinates() + " " + manifest.hash();
    if (!copies.containsKey(key)) {
      List<Deployable> files = new ArrayList<>();
      manifests.requireSigned(manifest);
      for (Deployable file : manifests.filesOf(manifest)) {
        files.add(copy(file));
      }
      copies.put(key, files);
    }
    return requireNonNull(copies.get(key));
  }

  /** An uploader may delete a file that it made, as deploy-file does with a POM. */
  private Deployable keepIfUnlisted(Deployable file) {
    try {
      return listed.contains(file.coordinates()) || file.isManifest() ? file : copy(file);
    } catch (IOException leftToTheReader) {
      return file;
    }
  }

  private synchronized Deployable copy(Deployable file) throws IOException {
    if (scratch == null) {
      scratch = Scratch.create();
    }
    return file.at(
        Files.copy(
            file.file(), Files.createTempDirectory(scratch.directory(), null).resolve("copy")));
  }

  @Override
  public synchronized void close() throws IOException {
    if (scratch != null) {
      scratch.close();
    }
  }
}
