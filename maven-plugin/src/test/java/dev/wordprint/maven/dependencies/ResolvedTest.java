package dev.wordprint.maven.dependencies;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.maven.reactor.Deployable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResolvedTest {
  @Test
  void aSnapshotStandsForItsLatestDownloadUnlessItWasInstalled(@TempDir Path folder)
      throws IOException {
    Path copy = Files.writeString(folder.resolve("lib-1-SNAPSHOT-x.jar"), "mine");
    Path latest = Files.createFile(folder.resolve("lib-1-20260102.000000-2-x.jar"));
    Files.createFile(folder.resolve("lib-1-20260101.000000-1-x.jar"));
    Files.createFile(folder.resolve("lib-1-20260103.000000-3.jar"));
    Resolved file =
        new Resolved(
            new Deployable("ex", "lib", "1-SNAPSHOT", "jar", "x", copy),
            "1-SNAPSHOT",
            Resolved.Origin.LOCAL);
    assertThat(file.latestDownload().files()).containsExactly(copy, latest);
    Files.writeString(folder.resolve("_remote.repositories"), "lib-1-SNAPSHOT-x.jar>=\n");
    assertThat(file.latestDownload().files()).containsExactly(copy);
  }
}
