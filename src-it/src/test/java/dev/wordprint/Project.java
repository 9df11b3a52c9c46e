package dev.wordprint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.manifest.Manifest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A Maven project that a test writes, and builds offline. Its repository is the folder `release`.
 */
record Project(Path directory) {
  static final Path LOCAL = Path.of(System.getProperty("words.repository"));

  record Build(boolean passed, String log) {
    Build passes(String... texts) {
      assertThat(passed).as(log).isTrue();
      assertThat(log).contains("BUILD SUCCESS").contains(texts);
      return this;
    }

    void fails(String... texts) {
      assertThat(passed).as(log).isFalse();
      assertThat(log).contains(texts).doesNotContain("BUILD SUCCESS", "\tat ");
    }
  }

  /** Returns the plugin, with verify bound to the first phase once for each configuration. */
  static String plugin(String... configurations) {
    StringBuilder executions = new StringBuilder();
    for (String configuration : configurations) {
      executions.append(
          "<execution><id>check-%d</id><phase>validate</phase><goals><goal>verify</goal></goals><configuration>%s</configuration></execution>"
              .formatted(executions.length(), configuration));
    }
    return "<build><plugins><plugin><groupId>dev.wordprint</groupId><artifactId>words-maven-plugin</artifactId><version>%s</version><executions>%s</executions></plugin></plugins></build>"
        .formatted(System.getProperty("words.version"), executions);
  }

  /** Returns the plugin, with a configuration for the command line. */
  static String configured(String configuration) {
    return plugin()
        .replace(
            "<executions>", "<configuration>" + configuration + "</configuration><executions>");
  }

  /** Writes the root POM, and that of its one module. */
  Project root(String more) throws IOException {
    write(
        "pom.xml",
        pom(
            "root",
            "<modules><module>child</module></modules><repositories>"
                + repository("repository", "here", directory.resolve("release"))
                + "</repositories><pluginRepositories>"
                + repository(
                    "pluginRepository",
                    "outer",
                    Path.of(System.getProperty("words.outerRepository")))
                + "</pluginRepositories>"
                + more));
    return child("");
  }

  static String repository(String tag, String id, Path folder) {
    return "<%1$s><id>%2$s</id><url>%3$s</url><releases><checksumPolicy>ignore</checksumPolicy></releases><snapshots><enabled>false</enabled></snapshots></%1$s>"
        .formatted(tag, id, folder.toUri());
  }

  Project child(String more) throws IOException {
    write(
        "child/pom.xml",
        pom(
            "child",
            "<parent><groupId>ex</groupId><artifactId>root</artifactId><version>1</version></parent>"
                + more));
    return this;
  }

  private static String pom(String artifact, String more) {
    return "<project><modelVersion>4.0.0</modelVersion><groupId>ex</groupId><artifactId>%s</artifactId><version>1</version><packaging>pom</packaging>%s</project>"
        .formatted(artifact, more);
  }

  Path write(String name, String text) throws IOException {
    Files.createDirectories(directory.resolve(name).getParent());
    return Files.writeString(directory.resolve(name), text);
  }

  /** Writes a file and its manifest beside it, and returns the phrase. */
  String release(String manifest, String file) throws IOException {
    Path path = write(file, "the real " + file);
    Manifest made = Manifest.builder().add(path.getFileName().toString(), path).build();
    made.write(directory.resolve(manifest));
    return made.releasePhrase();
  }

  Build mvn(String... arguments) throws IOException, InterruptedException {
    List<String> offline = new ArrayList<>(List.of("-o", "-Daether.offline.protocols=file"));
    offline.addAll(List.of(arguments));
    return online(offline);
  }

  /** Runs Maven without -o, which every plugin that uploads needs. */
  Build online(List<String> arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("words.maven"), "bin/mvn").toString(),
                "-B",
                "-ntp",
                "-Dmaven.repo.local=" + LOCAL));
    command.addAll(arguments);
    ProcessBuilder maven =
        new ProcessBuilder(command).directory(directory.toFile()).redirectErrorStream(true);
    maven.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    Process process = maven.start();
    String log = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Build(process.waitFor() == 0, log);
  }

  /** Removes what the tests' builds have downloaded, so that none sees another's files. */
  static void forgetDownloads() throws IOException {
    delete(LOCAL.resolve("trials"));
  }

  static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.exists(folder) ? Files.walk(folder) : Stream.of()) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
