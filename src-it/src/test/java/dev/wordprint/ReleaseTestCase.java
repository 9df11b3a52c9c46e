package dev.wordprint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.manifest.Manifest;
import dev.wordprint.manifest.Verification;
import dev.wordprint.manifest.Verifier;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/**
 * A reactor of a root and the jars a and b, with a repository to deploy to. The extension is in the
 * profile `words`, so a build without it has the same sources and gives the same bytes.
 */
@ExtendWith(MavenSandbox.Projects.class)
abstract class ReleaseTestCase {
  static final String WORDS =
      "<groupId>dev.wordprint</groupId><artifactId>words-maven-plugin</artifactId><version>"
          + System.getProperty("words.version")
          + "</version>";

  private static final String VERSIONS =
      "antrun 3.1.0,clean 3.5.0,compiler 3.14.0,install 3.1.4,jar 3.4.2,resources 3.3.1,shade"
          + " 3.6.2,source 3.3.1,surefire 3.5.4";

  private static final Pattern GOAL = Pattern.compile("--- (\\S+ \\(\\S+\\)) @ (\\w+) ---");

  @TempDir Path scratch;
  Project project;
  Repository repository;

  /** The plugins that every module inherits. */
  String everywhere = "";

  /** The rest of each module's POM. */
  final Map<String, String> modules = new TreeMap<>(Map.of("a", "", "b", ""));

  String version = "1";
  String deployVersion = "3.1.4";
  String extension = "<plugin>" + WORDS + "<extensions>true</extensions></plugin>";

  @BeforeEach
  void start(Project empty) throws IOException {
    project = empty;
    repository = new Repository(scratch.resolve("repository"));
  }

  @AfterEach
  void stop() {
    repository.close();
  }

  static String plugins(String... plugins) {
    return "<build><plugins>" + String.join("", plugins) + "</plugins></build>";
  }

  /** Returns a plugin of Maven's own with one execution, whose id is the goal's name. */
  static String bound(String plugin, String goal, String phase, String configuration) {
    return "<plugin><artifactId>maven-"
        + plugin
        + "-plugin</artifactId>"
        + execution(goal, phase, configuration)
        + "</plugin>";
  }

  static String execution(String goal, String phase, String configuration) {
    return "<executions><execution><id>%s</id><phase>%s</phase><goals><goal>%1$s</goal></goals><configuration>%s</configuration></execution></executions>"
        .formatted(goal, phase, configuration);
  }

  static String ant(String phase, String tasks) {
    return bound("antrun", "run", phase, "<target>" + tasks + "</target>");
  }

  static String flatten(String configuration) {
    return "<plugin><groupId>org.codehaus.mojo</groupId><artifactId>flatten-maven-plugin</artifactId><version>1.8.0</version>"
        + execution("flatten", "process-resources", configuration)
        + "</plugin>";
  }

  /** Returns a module's plugins that upload a text file as a jar, with deploy-file. */
  static String uploadsText(String phase, String artifact, Object url) {
    return plugins(
        bound(
            "deploy",
            "deploy-file",
            phase,
            "<groupId>trials</groupId><artifactId>%s</artifactId><version>1</version><packaging>jar</packaging><generatePom>false</generatePom><file>src/main/resources/a.txt</file><repositoryId>here</repositoryId><url>%s</url>"
                .formatted(artifact, url)));
  }

  /** Returns Central's plugin, with the test's server as its portal. */
  String central(String release, String configuration) {
    return "<plugin><groupId>org.sonatype.central</groupId><artifactId>central-publishing-maven-plugin</artifactId><version>"
        + release
        + "</version>"
        + execution(
            "publish",
            "deploy",
            "<publishingServerId>here</publishingServerId><waitUntil>uploaded</waitUntil><centralBaseUrl>"
                + repository.url()
                + "</centralBaseUrl>"
                + configuration)
        + "</plugin>";
  }

  /** Returns Maven's own plugins with their versions. */
  static String pinned(String deployVersion) {
    StringBuilder managed = new StringBuilder();
    for (String plugin : (VERSIONS + ",deploy " + deployVersion).split(",")) {
      managed.append(
          "<plugin><artifactId>maven-%s-plugin</artifactId><version>%s</version></plugin>"
              .formatted((Object[]) plugin.split(" ")));
    }
    return managed.toString();
  }

  /** Writes the project afresh, and empties the repository. */
  void write() throws IOException {
    project.maven().reset();
    repository.empty();
    String root =
        "<groupId>trials</groupId><artifactId>root</artifactId><version>" + version + "</version>";
    project.write(".mvn/maven.config", "-Dmaven.install.skip\n");
    project.write("settings.xml", Repository.SETTINGS);
    project.write(
        "pom.xml",
        pom(
            """
            %s<packaging>pom</packaging><modules>%s</modules>
            <properties>
              <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
              <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
            </properties>
            <distributionManagement><repository><id>here</id><url>%s</url></repository></distributionManagement>
            <pluginRepositories>%s</pluginRepositories>
            <build><pluginManagement><plugins>%s</plugins></pluginManagement><plugins>%s</plugins></build>
            <profiles><profile><id>words</id>%s</profile></profiles>
            """
                .formatted(
                    root,
                    modules.keySet().stream()
                        .map(name -> "<module>" + name + "</module>")
                        .collect(Collectors.joining()),
                    repository.url(),
                    Project.OUTER,
                    pinned(deployVersion),
                    everywhere,
                    plugins(extension))));
    for (Map.Entry<String, String> module : modules.entrySet()) {
      String name = module.getKey();
      project.write(
          name + "/pom.xml",
          pom(
              "<parent>"
                  + root
                  + "</parent><artifactId>"
                  + name
                  + "</artifactId>"
                  + module.getValue()));
      project.write(name + "/src/main/resources/" + name + ".txt", name);
    }
  }

  private static String pom(String body) {
    return "<project xmlns=\"http://maven.apache.org/POM/4.0.0\"><modelVersion>4.0.0</modelVersion>"
        + body
        + "</project>\n";
  }

  /** Builds the project as it stands. */
  Build again(String arguments) throws Exception {
    return project.online(List.of(("-gs settings.xml " + arguments).split(" ")));
  }

  /** Builds it afresh, with the extension. */
  Build release(String arguments) throws Exception {
    write();
    return again("-Pwords " + arguments);
  }

  /**
   * Builds it afresh without the extension and with it, and holds the second build to the rule.
   *
   * @param ownWarnings a part of each warning that only the second build has
   */
  Build assertSameAsWithout(String arguments, String... ownWarnings) throws Exception {
    write();
    Build without = again(arguments).passes("BUILD");
    Map<String, String> published = repository.contents();
    assertThat(published).as(without.log()).isNotEmpty();

    Build with = release(arguments).passes("Release phrase");
    Stream.of(ownWarnings).forEach(with::passes);
    assertThat(goals(with)).isEqualTo(goals(without)).containsKeys("root", "a", "b");
    assertThat(warnings(with))
        .filteredOn(line -> Stream.of(ownWarnings).noneMatch(line::contains))
        .isSubsetOf(warnings(without));
    Map<String, String> files = repository.contents();
    files.keySet().removeIf(name -> name.contains(".words"));
    assertThat(files).isEqualTo(published);
    assertWhole(with);
    return with;
  }

  /** Asserts that the repository has a manifest of all its files, under the build's phrase. */
  void assertWhole(Build build) throws IOException {
    Path manifest = repository.file(".words");
    Verification result =
        Verifier.of(Manifest.read(manifest)).expecting(build.phrase()).verify(repository.folder());
    assertThat(result.passed()).as(result.failures() + "\n" + build.log()).isTrue();
    assertThat(result.findings())
        .hasSameSizeAs(
            repository.files().stream()
                .filter(file -> !file.getFileName().toString().contains(".words"))
                .toList());
  }

  /** Returns the warnings, but for that of a manifest which is written again. */
  private static List<String> warnings(Build build) {
    return build
        .log()
        .lines()
        .filter(line -> line.startsWith("[WARNING]") && !line.contains(".words was written"))
        .toList();
  }

  /** Returns, by module, the goals that Maven's own listener heard of. */
  private static Map<String, List<String>> goals(Build build) {
    return GOAL.matcher(build.log())
        .results()
        .collect(
            Collectors.groupingBy(
                goal -> goal.group(2),
                Collectors.mapping(goal -> goal.group(1), Collectors.toList())));
  }
}
