package dev.wordprint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.testing.Sandbox;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A JVM that is too old is simulated by a plugin whose classes for Java 17 are too new. */
class OldJvmIT extends ReleaseTestCase {
  private static final int JAVA_8 = 52;

  @BeforeEach
  void installAPluginFromTheFuture() throws IOException {
    String own = System.getProperty("words.version");
    Path plugins = project.local().resolve("dev/wordprint/words-maven-plugin");
    Sandbox.delete(plugins.resolve("99"));
    Path copy = Files.createDirectories(plugins.resolve("99")).resolve("words-maven-plugin-99.jar");
    Files.copy(plugins.resolve(own + "/words-maven-plugin-" + own + ".jar"), copy);
    Files.writeString(
        copy.resolveSibling("words-maven-plugin-99.pom"),
        "<project><modelVersion>4.0.0</modelVersion><groupId>dev.wordprint</groupId><artifactId>words-maven-plugin</artifactId><version>99</version></project>");
    try (FileSystem jar = FileSystems.newFileSystem(copy);
        Stream<Path> files = Files.walk(jar.getPath("/dev"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        byte[] bytes = Files.readAllBytes(file);
        bytes[7] = bytes[7] > JAVA_8 ? Byte.MAX_VALUE : bytes[7];
        Files.write(file, bytes);
      }
      Path descriptor = jar.getPath("META-INF/maven/plugin.xml");
      Files.writeString(descriptor, Files.readString(descriptor).replace(own, "99"));
    }
    extension = extension.replace(own, "99");
  }

  @AfterEach
  void removeIt() throws IOException {
    Sandbox.delete(project.local().resolve("dev/wordprint/words-maven-plugin/99"));
  }

  @Test
  void onlyAReleaseStops() throws Exception {
    assertThat(release("compile").passes("BUILD").log()).doesNotContain("Wordprint");
    again("-Pwords verify").passes("[WARNING] Wordprint needs Java 17");
    for (String arguments : List.of("clean deploy", "package deploy:deploy")) {
      again("-Pwords " + arguments).fails("[ERROR] Wordprint needs Java 17", "-Dwords.skip");
    }
    again("-Pwords verify -Dwords.expect=any -Dwords.skip").fails("Java 17 to check a phrase");
    assertThat(repository.arrivals).isEmpty();
    again("-Pwords deploy -Dwords.skip").passes("BUILD");
    assertThat(repository.arrivals).contains("b-1.jar");
  }

  @Test
  void aGuardedBuildDoesNotGoUnguarded() throws Exception {
    extension = extension.replace("<extensions>true</extensions>", ListTestCase.GUARD);
    release("compile -Dwords.skip").fails("[ERROR] Wordprint needs Java 17 to check dependencies");
    again("-Pwords compile -Dwords.skipChecks").passes();
  }
}
