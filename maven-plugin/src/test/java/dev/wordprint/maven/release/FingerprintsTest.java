package dev.wordprint.maven.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.artifact.handler.DefaultArtifactHandler;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FingerprintsTest {
  @TempDir Path base;
  private final MavenProject module = new MavenProject();

  private DefaultArtifact artifact(String extension, String text) throws IOException {
    DefaultArtifact artifact =
        new DefaultArtifact(
            "ex", "app", "1", null, extension, null, new DefaultArtifactHandler(extension));
    artifact.setFile(Files.writeString(base.resolve("app." + extension), text).toFile());
    return artifact;
  }

  @Test
  void seesEveryChangeButThatOfAManifestWhateverTheSizeAndTime() throws IOException {
    module.setGroupId("ex");
    module.setArtifactId("app");
    module.setVersion("1");
    module.setFile(artifact("pom", "module a").getFile());
    module.setArtifact(artifact("jar", "classes"));
    module.addAttachedArtifact(artifact("jar.asc", "signature"));
    Fingerprints before = Fingerprints.of(module);
    module.addAttachedArtifact(artifact("words", "manifest"));
    module.addAttachedArtifact(artifact("words.asc", "signature"));
    assertThat(before.changesTo(Fingerprints.of(module))).isEmpty();

    Path pom = module.getFile().toPath();
    FileTime time = Files.getLastModifiedTime(pom);
    Files.setLastModifiedTime(Files.writeString(pom, "module b"), time);
    Files.delete(base.resolve("app.jar.asc"));
    module.addAttachedArtifact(artifact("zip", "more"));
    assertThat(before.changesTo(Fingerprints.of(module)))
        .containsExactly(
            "app-1.jar.asc was removed", "app-1.pom was changed", "app-1.zip was added");
  }
}
