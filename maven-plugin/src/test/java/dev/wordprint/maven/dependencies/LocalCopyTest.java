package dev.wordprint.maven.dependencies;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.maven.reactor.Deployable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocalCopyTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private boolean wasInstalled(String version, Path file) {
    return new LocalCopy(new Deployable("ex", "lib", version, "jar", "", file))
        .wasInstalled(List.of(folder.resolve("absent"), folder.resolve("target")));
  }

  @ParameterizedTest
  @CsvSource({
    "lib-1.jar>=, next, true",
    "lib-1.pom>=, same, false",
    "lib-1.jar>central=, same, false",
    "lib-1.jar>= lib-1-sources.jar>central=, next, true",
    "lib-1.jar>= lib-1.jar>central=, same, true",
    "lib-1.jar>= lib-1.jar>central=, next, false"
  })
  void aReleaseThatWasAlsoDownloadedMustBeWhatItsModuleBuilt(
      String notes, String built, boolean installed) throws IOException {
    write("1/_remote.repositories", notes.replace(' ', '\n'));
    write("target/any-name.jar", built);
    assertThat(wasInstalled("1", write("1/lib-1.jar", "same"))).isEqualTo(installed);
  }

  @ParameterizedTest
  @CsvSource({"past, next, true", "same, next, false", "same, same, true"})
  void soMustASnapshotThatHasTheBytesOfADownload(String downloaded, String built, boolean installed)
      throws IOException {
    write(
        "1-SNAPSHOT/_remote.repositories",
        "lib-1-SNAPSHOT.jar>=\nlib-1-20260101.000000-1.jar>team=");
    write("1-SNAPSHOT/lib-1-20260101.000000-1.jar", downloaded);
    write("target/any-name.jar", built);
    assertThat(wasInstalled("1-SNAPSHOT", write("1-SNAPSHOT/lib-1-SNAPSHOT.jar", "same")))
        .isEqualTo(installed);
  }

  @ParameterizedTest
  @CsvSource({".jar, next, false", ".jar, same, true", "-sources.jar, next, true"})
  void orWhoseDownloadWasDeleted(String ending, String built, boolean installed)
      throws IOException {
    write(
        "1-SNAPSHOT/_remote.repositories",
        "lib-1-SNAPSHOT.jar>=\nlib-1-20260101.000000-1" + ending + ">team=");
    write("target/any-name.jar", built);
    assertThat(wasInstalled("1-SNAPSHOT", write("1-SNAPSHOT/lib-1-SNAPSHOT.jar", "same")))
        .isEqualTo(installed);
  }
}
