package dev.wordprint.maven.reactor;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.lang.reflect.Field;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositoryEvent;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.metadata.Metadata;
import org.eclipse.aether.repository.ArtifactRepository;
import org.eclipse.aether.repository.LocalArtifactRegistration;
import org.eclipse.aether.repository.LocalArtifactRequest;
import org.eclipse.aether.repository.LocalArtifactResult;
import org.eclipse.aether.repository.LocalMetadataRegistration;
import org.eclipse.aether.repository.LocalMetadataRequest;
import org.eclipse.aether.repository.LocalMetadataResult;
import org.eclipse.aether.repository.LocalRepository;
import org.eclipse.aether.repository.LocalRepositoryManager;
import org.eclipse.aether.repository.RemoteRepository;

/**
 * The {@link Checkpoint} of Maven 3.8, whose resolver has no hook for one. It finds each file in
 * the local repository, or adds it after a download, just before it tells its listeners.
 */
record WatchedRepository(LocalRepositoryManager usual, ResolverWatch watch, Runnable check)
    implements LocalRepositoryManager {
  /** Puts one into a session, which Maven has made read-only, and tells whether that worked. */
  static boolean install(RepositorySystemSession session, ResolverWatch watch, Runnable check) {
    try {
      Field field = DefaultRepositorySystemSession.class.getDeclaredField("localRepositoryManager");
      field.setAccessible(true);
      field.set(session, new WatchedRepository(session.getLocalRepositoryManager(), watch, check));
      return true;
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      return false;
    }
  }

  @Override
  public LocalArtifactResult find(RepositorySystemSession session, LocalArtifactRequest request) {
    LocalArtifactResult result = usual.find(session, request);
    if (result.isAvailable()) {
      Artifact artifact = request.getArtifact();
      tell(
          session,
          artifact.setFile(handedOut(artifact, result.getFile())),
          requireNonNullElse(result.getRepository(), getRepository()));
    }
    check.run();
    return result;
  }

  /** The resolver hands out a snapshot's copy without a time in its name, if that looks current. */
  private static File handedOut(Artifact artifact, File found) {
    File copy =
        new File(
            found.getParent(),
            found.getName().replace(artifact.getVersion(), artifact.getBaseVersion()));
    return copy.length() == found.length() && copy.lastModified() == found.lastModified()
        ? copy
        : found;
  }

  @Override
  public void add(RepositorySystemSession session, LocalArtifactRegistration request) {
    usual.add(session, request);
    if (request.getRepository() != null) {
      tell(session, request.getArtifact(), request.getRepository());
    }
    check.run();
  }

  @Override
  public LocalMetadataResult find(RepositorySystemSession session, LocalMetadataRequest request) {
    return usual.find(session, request);
  }

  @Override
  public void add(RepositorySystemSession session, LocalMetadataRegistration request) {
    usual.add(session, request);
  }

  private void tell(RepositorySystemSession session, Artifact file, ArtifactRepository from) {
    watch.artifactResolved(
        new RepositoryEvent.Builder(session, RepositoryEvent.EventType.ARTIFACT_RESOLVED)
            .setArtifact(file)
            .setRepository(from)
            .build());
  }

  @Override
  public LocalRepository getRepository() {
    return usual.getRepository();
  }

  @Override
  public String getPathForLocalArtifact(Artifact artifact) {
    return usual.getPathForLocalArtifact(artifact);
  }

  @Override
  public String getPathForRemoteArtifact(Artifact artifact, RemoteRepository from, String context) {
    return usual.getPathForRemoteArtifact(artifact, from, context);
  }

  @Override
  public String getPathForLocalMetadata(Metadata metadata) {
    return usual.getPathForLocalMetadata(metadata);
  }

  @Override
  public String getPathForRemoteMetadata(Metadata metadata, RemoteRepository from, String context) {
    return usual.getPathForRemoteMetadata(metadata, from, context);
  }
}
