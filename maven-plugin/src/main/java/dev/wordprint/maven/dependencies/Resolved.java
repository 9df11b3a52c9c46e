package dev.wordprint.maven.dependencies;

import dev.wordprint.maven.reactor.Deployable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.aether.RepositoryEvent;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.ArtifactRepository;
import org.eclipse.aether.repository.LocalRepository;
import org.eclipse.aether.repository.WorkspaceRepository;
import org.jspecify.annotations.Nullable;

/**
 * A file that Maven's resolver gave for some coordinates.
 *
 * @param build the version of the file itself, which for a snapshot has a time
 */
record Resolved(Deployable artifact, String build, Origin origin) {
  enum Origin {
    /** A module of this build. */
    WORKSPACE,
    /** The local repository, which knows of no download of it. */
    LOCAL,
    /** A remote repository, or a system path. */
    OUTSIDE
  }

  static Resolved of(RepositoryEvent event) {
    return of(event.getArtifact(), event.getRepository());
  }

  static Resolved of(Artifact artifact, @Nullable ArtifactRepository from) {
    return new Resolved(
        Deployable.of(artifact),
        artifact.getVersion(),
        from instanceof WorkspaceRepository
            ? Origin.WORKSPACE
            : from instanceof LocalRepository ? Origin.LOCAL : Origin.OUTSIDE);
  }

  /** Returns the artifact of an entry's coordinates. */
  static Artifact artifact(String coordinates) {
    Deployable name = Deployable.parse(coordinates).orElseThrow();
    return new DefaultArtifact(
        name.group(), name.artifact(), name.classifier(), name.extension(), name.version());
  }

  /** Returns the coordinates of the POM that belongs to a file. */
  static String pomOf(String coordinates) {
    Deployable name = Deployable.parse(coordinates).orElseThrow();
    return String.join(":", name.group(), name.artifact(), "pom", name.version());
  }

  static boolean isSnapshot(String coordinates) {
    return coordinates.endsWith("-SNAPSHOT");
  }

  String coordinates() {
    return artifact.coordinates();
  }

  boolean isPom() {
    return artifact.extension().equals("pom");
  }

  /**
   * Returns this as the latest build that was downloaded. Without the repository of a snapshot, the
   * resolver knows only the copy that has no time in its name.
   */
  Resolved latestDownload() {
    if (!isSnapshot(build) || origin == Origin.WORKSPACE) {
      return this;
    }
    LocalCopy copy = new LocalCopy(artifact);
    return copy.wasInstalled(List.of())
        ? this
        : new Resolved(artifact, copy.latestBuild().orElse(build), origin);
  }

  /** Each build of a snapshot that is resolved is copied over one file, and kept beside it. */
  List<Path> files() {
    Path file = artifact.file();
    Path kept =
        file.resolveSibling(
            new Deployable(
                    "",
                    artifact.artifact(),
                    build,
                    artifact.extension(),
                    artifact.classifier(),
                    file)
                .name());
    return !build.equals(artifact.version()) && Files.exists(kept)
        ? List.of(file, kept)
        : List.of(file);
  }
}
