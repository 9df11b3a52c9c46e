package dev.wordprint.maven.release;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.apache.maven.artifact.repository.metadata.Snapshot;
import org.apache.maven.artifact.repository.metadata.Versioning;
import org.apache.maven.artifact.repository.metadata.io.xpp3.MetadataXpp3Reader;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositoryEvent;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.metadata.DefaultMetadata;
import org.eclipse.aether.metadata.Metadata;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.repository.RepositoryPolicy;
import org.eclipse.aether.resolution.MetadataRequest;
import org.eclipse.aether.resolution.MetadataResult;
import org.eclipse.aether.transfer.MetadataNotFoundException;

/**
 * A build of a snapshot in a repository. A file that is deployed with its metadata gets the same
 * number. The resolver then does not download the repository's metadata again, and merges with its
 * local copy, which may be old or from another repository of the same id.
 */
record SnapshotBuild(RemoteRepository repository, Metadata metadata, int number) {
  static SnapshotBuild of(RemoteRepository repository, RepositoryEvent deployed) {
    return new SnapshotBuild(repository, deployed.getMetadata(), numberIn(deployed.getFile()));
  }

  /** Renews that copy, and tells whether a file can join this build without undoing a later one. */
  boolean isLatest(RepositorySystem resolver, RepositorySystemSession build) {
    RepositorySystemSession session =
        new DefaultRepositorySystemSession(build)
            .setUpdatePolicy(RepositoryPolicy.UPDATE_POLICY_ALWAYS)
            .setConfigProperty("aether.updateCheckManager.sessionState", "bypass");
    MetadataRequest request =
        new MetadataRequest(
            new DefaultMetadata(
                metadata.getGroupId(),
                metadata.getArtifactId(),
                metadata.getVersion(),
                metadata.getType(),
                metadata.getNature()),
            new RemoteRepository.Builder(repository).setPolicy(new RepositoryPolicy()).build(),
            "");
    MetadataResult now =
        resolver
            .resolveMetadata(session, List.of(request.setDeleteLocalCopyIfMissing(true)))
            .get(0);
    // A server that writes the metadata itself may lag behind.
    return now.getException() instanceof MetadataNotFoundException
        || (now.getException() == null
            && now.isResolved()
            && numberIn(now.getMetadata().getFile()) <= number);
  }

  private static int numberIn(File file) {
    try (InputStream in = Files.newInputStream(file.toPath())) {
      return Optional.ofNullable(new MetadataXpp3Reader().read(in, false).getVersioning())
          .map(Versioning::getSnapshot)
          .map(Snapshot::getBuildNumber)
          .orElse(0);
    } catch (IOException | XmlPullParserException leftToTheResolver) {
      return 0;
    }
  }
}
