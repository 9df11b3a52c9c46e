package dev.wordprint.maven.dependencies;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.maven.reactor.Deployable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocalCopyTest {
  @TempDir Path folder;

  private Path write(String name, String text, long seconds) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.setLastModifiedTime(
        Files.writeString(file, text), FileTime.fromMillis(1000 * seconds));
  }

  private static boolean wasInstalled(String version, Path file) {
    return new LocalCopy(new Deployable("ex", "lib", version, "jar", "", file)).wasInstalled();
  }

  @ParameterizedTest
  @CsvSource({
    "lib-1.jar>=, 30, true",
    "lib-1.pom>=, 10, false",
    "lib-1.jar>= lib-1-sources.jar>central=, 30, true",
    "lib-1.jar>= lib-1.jar>central=, 10, true",
    "lib-1.jar>= lib-1.jar>central=, 30, false"
  })
  void aReleaseIsWhatCameLast(String notes, long time, boolean installed) throws IOException {
    write("maven-metadata-local.xml", "", 20);
    write("1/_remote.repositories", notes.replace(' ', '\n'), time);
    assertThat(wasInstalled("1", write("1/lib-1.jar", "", 0))).isEqualTo(installed);
  }

  @ParameterizedTest
  @CsvSource({"10, false", "20, true"})
  void aSnapshotMayBeTheCopyOfADownload(long time, boolean installed) throws IOException {
    write("1-SNAPSHOT/_remote.repositories", "lib-1-SNAPSHOT.jar>=", 0);
    write("1-SNAPSHOT/lib-1-20260101.000000-1.jar", "same", 10);
    assertThat(wasInstalled("1-SNAPSHOT", write("1-SNAPSHOT/lib-1-SNAPSHOT.jar", "same", time)))
        .isEqualTo(installed);
  }
}
