package dev.wordprint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;

/** Builds a copy of one of the example projects in src-it. */
@ExtendWith(MavenSandbox.Projects.class)
abstract class ExampleTestCase {
  static final String VERSION = System.getProperty("words.version");

  /** Deploys to the POM's own repository, or with {@link #deployTo} to a folder. */
  static final String DEPLOY = "deploy -Dmaven.install.skip";

  /** Goes before a goal where there is no project to name the plugin. */
  static final String PLUGIN = "dev.wordprint:words-maven-plugin:" + VERSION + ":";

  static final Path EXAMPLES = Manual.CHECKOUT.resolve("src-it");

  Project project;

  @BeforeEach
  void start(Project empty) {
    project = empty;
  }

  /** Copies an example into the project, and the examples' parent beside it. */
  void example(String name) throws IOException {
    project.copyExample(name);
    Sandbox.delete(file("../parent"));
    project.in("../parent").copyExample("parent");
    if (MavenSandbox.IS_MAVEN_4) {
      // For a module's consumer POM, it looks only in repositories for a parent outside the
      // reactor.
      installParent();
    }
  }

  void installParent() throws IOException {
    project
        .in(project.local().toString())
        .write("org/example/examples/1.0/examples-1.0.pom", text("../parent/pom.xml"));
  }

  static String deployTo(String folder) {
    return DEPLOY + " -DaltDeploymentRepository=folder::file:" + folder;
  }

  Build mvn(String arguments) throws Exception {
    return mvn(project, arguments);
  }

  static Build mvn(Project project, String arguments) throws Exception {
    return project.online(withSettings(arguments));
  }

  static List<String> withSettings(String arguments) {
    List<String> all = new ArrayList<>(List.of(arguments.split(" ")));
    all.addAll(List.of("-gs", EXAMPLES.resolve("settings.xml").toString()));
    all.add("-Dwords.outerRepository=" + MavenSandbox.OUTER.toUri());
    all.add("-Dwords.version=" + VERSION);
    return all;
  }

  Path file(String name) {
    return project.file(name);
  }

  String text(String name) throws IOException {
    return Files.readString(file(name));
  }

  /** Returns every file below a folder, which need not exist. */
  List<Path> files(String folder) throws IOException {
    try (Stream<Path> all = Files.exists(file(folder)) ? Files.walk(file(folder)) : Stream.of()) {
      return all.filter(Files::isRegularFile).toList();
    }
  }

  /** Returns the entries of a manifest, without the second POM that only Maven 4 deploys. */
  List<String> names(String manifest) throws IOException {
    return text(manifest)
        .lines()
        .filter(line -> line.matches("(file|directory|name): .*"))
        .map(line -> line.split(": ", 2)[1])
        .filter(name -> !name.matches(".*-(build|consumer)\\.pom"))
        .toList();
  }

  /** Runs the command, which must succeed, and returns all that it prints. */
  String words(String... arguments) throws Exception {
    String jar = Manual.CHECKOUT.resolve("cli/target/words.jar").toString();
    return jdkTool(
        "java",
        Stream.concat(Stream.of("-XX:TieredStopAtLevel=1", "-jar", jar), Stream.of(arguments))
            .toArray(String[]::new));
  }

  /** Runs a program of the JDK, which must succeed, and returns all that it prints. */
  String jdkTool(String name, String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, Path.of(System.getProperty("java.home"), "bin", name).toString());
    Process process =
        new ProcessBuilder(command)
            .directory(project.directory().toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  /**
   * Asserts that a repository holds one manifest, with the build's phrase, and just what that
   * lists. Returns the manifest.
   */
  Path assertRelease(String repository, Build build) throws Exception {
    return assertRelease(repository, build, build.closingPhrase());
  }

  Path assertRelease(String repository, Build build, String phrase) throws Exception {
    List<Path> manifests =
        files(repository).stream().filter(file -> file.toString().endsWith(".words")).toList();
    assertThat(manifests).as(build.log()).hasSize(1);
    Path manifest = manifests.get(0);
    assertThat(words("verify", "--expect", phrase, "--dir", repository, manifest.toString()))
        .contains("the release phrase matches");
    assertThat(files(repository))
        .map(file -> file.getFileName().toString())
        .filteredOn(name -> !name.matches(Repository.BOOKKEEPING + "|.*\\.(asc|words(\\.md)?)"))
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(manifest).stream()
                .filter(line -> line.startsWith("file: "))
                .map(line -> line.substring("file: ".length()))
                .toList());
    return manifest;
  }
}
