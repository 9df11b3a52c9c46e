package dev.wordprint.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;

/** What checking its files adds to the build of a Spring Boot web project. */
record GuardedBuilds(Path scratch) {
  private static final String POM =
      """
      <project>
        <modelVersion>4.0.0</modelVersion>
        <parent>
          <groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-parent</artifactId>
          <version>3.5.6</version><relativePath/>
        </parent>
        <groupId>org.example</groupId><artifactId>shop</artifactId><version>1.0</version>
        <dependencies>%s</dependencies>
        <build><plugins>
          <plugin><groupId>org.springframework.boot</groupId><artifactId>spring-boot-maven-plugin</artifactId></plugin>
          %s
        </plugins></build>
      </project>
      """;

  private static final String PLUGIN =
      """
      <plugin>
        <groupId>dev.wordprint</groupId><artifactId>words-maven-plugin</artifactId><version>%s</version>
        <extensions>%s</extensions>
        <executions><execution>
          <id>guard</id>%s<configuration><manifest>dependencies.words</manifest></configuration>
        </execution></executions>
      </plugin>
      """;

  void report() throws Exception {
    String version =
        Files.readString(Path.of("pom.xml")).replaceFirst("(?s).*?<version>(.*?)<.*", "$1");
    String bound = "<phase>validate</phase><goals><goal>verify</goal></goals>";
    Path plain = project("plain", "");
    Path guarded = project("guarded", PLUGIN.formatted(version, true, ""));
    Path checked = project("checked", PLUGIN.formatted(version, false, bound));
    Timing.output("mvn", "-q", "-f", guarded.toString(), "words:dependencies", "package");
    Path list = guarded.resolveSibling("dependencies.words");
    Files.copy(list, checked.resolveSibling(list.getFileName()));
    double[] ms = Timing.medians(31, List.of(build(plain), build(guarded), build(checked)));
    Main.header("Spring Boot", "the guard adds, ms", "a bound verify adds, ms");
    Main.row(
        "a list of %d files, to a build of %.0f ms | %.0f | %.0f",
        Files.readAllLines(list).stream().filter(line -> line.startsWith("file: ")).count(),
        ms[0],
        ms[1] - ms[0],
        ms[2] - ms[0]);
  }

  /** Writes a project with a class and a test, and returns its POM. */
  private Path project(String name, String plugin) throws IOException {
    Path folder = scratch.resolve(name);
    Files.writeString(
        Files.createDirectories(folder.resolve("src/main/java")).resolve("Shop.java"),
        "public class Shop { public static void main(String[] arguments) {} }");
    Files.writeString(
        Files.createDirectories(folder.resolve("src/test/java")).resolve("ShopTest.java"),
        "class ShopTest { @org.junit.jupiter.api.Test void opens() { new Shop(); } }");
    StringBuilder starters = new StringBuilder();
    for (String starter :
        List.of("web", "data-jpa", "security", "actuator", "validation", "test")) {
      starters.append(
          "<dependency><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-%s</artifactId><scope>%s</scope></dependency>"
              .formatted(starter, starter.equals("test") ? "test" : "compile"));
    }
    return Files.writeString(folder.resolve("pom.xml"), POM.formatted(starters, plugin));
  }

  private static Callable<Double> build(Path pom) {
    return Timing.process("mvn", "-q", "-o", "-f", pom.toString(), "package");
  }
}
