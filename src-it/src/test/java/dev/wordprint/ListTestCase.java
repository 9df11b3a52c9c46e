package dev.wordprint;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.manifest.Manifest;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/**
 * A reactor of a root, the jar core and app, whose files come from the folder `release`. Its plugin
 * `tool` leaves the file `ran`, then resolves `helper` as Surefire does a provider, and leaves
 * `helped`. It also leaves `tainted` if Maven has loaded, or has given it, a jar with the entry
 * `changed.txt`.
 */
@ExtendWith(MavenSandbox.Projects.class)
abstract class ListTestCase {
  static final String LIST = "-Dwords.manifest=dependencies.words";
  static final String GUARD =
      "<extensions>true</extensions><executions><execution><id>guard</id><configuration><manifest>dependencies.words</manifest></configuration></execution></executions>";

  private static final String MOJO =
      """
      import java.nio.file.*;
      import org.eclipse.aether.*;
      public class Work extends org.apache.maven.plugin.AbstractMojo {
        RepositorySystem system;
        org.apache.maven.execution.MavenSession session;
        boolean stubborn;
        public void execute() throws org.apache.maven.plugin.MojoFailureException {
          try {
            Files.writeString(Path.of("ran"), "");
            for (var realm : ((org.codehaus.plexus.classworlds.realm.ClassRealm) getClass().getClassLoader()).getWorld().getRealms()) {
              if (realm.findResource("changed.txt") != null) Files.writeString(Path.of("tainted"), "");
            }
            for (var used : session.getCurrentProject().getArtifacts()) use(used.getFile());
            use(system.resolveArtifact(session.getRepositorySession(), new org.eclipse.aether.resolution.ArtifactRequest(
                new org.eclipse.aether.artifact.DefaultArtifact("trials:helper:1"),
                session.getCurrentProject().getRemoteProjectRepositories(), "")).getArtifact().getFile());
            Files.writeString(Path.of("helped"), "");
          } catch (Exception e) {
            if (!stubborn) throw new org.apache.maven.plugin.MojoFailureException(e.getMessage());
          }
        }
        void use(java.io.File file) throws Exception {
          try (var jar = new java.util.zip.ZipFile(file)) {
            if (jar.getEntry("changed.txt") != null) Files.writeString(Path.of("tainted"), "");
          }
        }
      }
      """;

  private static final String DESCRIPTOR =
      """
      <plugin>%s<goalPrefix>tool</goalPrefix><mojos><mojo>
        <goal>work</goal><implementation>Work</implementation><language>java</language>
        <instantiationStrategy>per-lookup</instantiationStrategy><threadSafe>true</threadSafe>
        <requiresDependencyResolution>test</requiresDependencyResolution>
        <parameters>
          <parameter><name>session</name><type>org.apache.maven.execution.MavenSession</type></parameter>
          <parameter><name>stubborn</name><type>boolean</type><editable>true</editable></parameter>
        </parameters>
        <configuration><session default-value="${session}"/><stubborn>${stubborn}</stubborn></configuration>
        <requirements><requirement><role>org.eclipse.aether.RepositorySystem</role><field-name>system</field-name></requirement></requirements>
      </mojo><mojo>
        <goal>fork</goal><implementation>Work</implementation><language>java</language><executePhase>validate</executePhase>
        <instantiationStrategy>per-lookup</instantiationStrategy>
      </mojo></mojos></plugin>
      """;

  private static byte[] mojo;

  Project project;

  /** Whether each build starts Maven anew, as a user does. */
  boolean forks;

  /** The rest of Wordprint's declaration, the other plugins, and the rest of each POM. */
  String words = "";

  String plugins = "";
  String build = "";
  String root = "";
  String core = "";
  String app = "";

  /** More lines of .mvn/maven.config. */
  String config = "";

  @BeforeAll
  static void compileTheMojo(@TempDir Path folder) throws IOException {
    Path source = Files.writeString(folder.resolve("Work.java"), MOJO);
    MavenSandbox.compile(source);
    mojo = Files.readAllBytes(folder.resolve("Work.class"));
  }

  @BeforeEach
  void start(Project empty) throws IOException {
    project = empty;
  }

  static String named(String artifact) {
    return "<groupId>trials</groupId><artifactId>" + artifact + "</artifactId><version>1</version>";
  }

  static String uses(String... dependencies) {
    return Stream.of(dependencies)
        .map(one -> "<dependency>" + one + "</dependency>")
        .collect(Collectors.joining("", "<dependencies>", "</dependencies>"));
  }

  /** Publishes a POM, and returns its coordinates. */
  String pom(String artifact, String more) throws IOException {
    project.write(
        "release/trials/%1$s/1/%1$s-1.pom".formatted(artifact), text(named(artifact) + more));
    return named(artifact);
  }

  /** Publishes a jar with its POM, and returns its coordinates. */
  String library(String artifact, String more) throws IOException {
    jar(artifact, "", "name.txt", artifact.getBytes(UTF_8));
    return pom(artifact, more);
  }

  void jar(String artifact, String classifier, String entry, byte[] content) throws IOException {
    Path file =
        project
            .directory()
            .resolve("release/trials/%1$s/1/%1$s-1%2$s.jar".formatted(artifact, classifier));
    Files.createDirectories(file.getParent());
    add(file, entry, content);
  }

  static void add(Path jar, String entry, byte[] content) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
      Files.createDirectories(zip.getPath("/" + entry).getParent());
      Files.write(zip.getPath(entry), content);
    }
  }

  /** Publishes the plugin, which needs `part`, and returns it as bound in the root. */
  String tool() throws IOException {
    library("helper", "");
    jar("tool", "", "Work.class", mojo);
    jar(
        "tool",
        "",
        "META-INF/maven/plugin.xml",
        DESCRIPTOR.formatted(named("tool")).getBytes(UTF_8));
    return "<plugin>"
        + pom("tool", uses(library("part", "")))
        + "<inherited>false</inherited>"
        + ReleaseTestCase.execution("work", "initialize", "")
        + "</plugin>";
  }

  /** Gives a published file other bytes, has Maven download it again, and returns the undoing. */
  AutoCloseable change(String name) throws IOException {
    Path path = Path.of("trials", name.replaceFirst("-1[-.].*", ""), "1", name);
    Path file = project.directory().resolve("release").resolve(path);
    byte[] right = Files.readAllBytes(file);
    if (name.endsWith(".pom")) {
      Files.writeString(file, "<!-- changed -->", StandardOpenOption.APPEND);
    } else {
      add(file, "changed.txt", new byte[1]);
    }
    Files.deleteIfExists(project.local().resolve(path));
    return () -> {
      Files.write(file, right);
      Files.deleteIfExists(project.local().resolve(path));
    };
  }

  /** Names a core extension, whose version is a property, and returns its jar. */
  Path coreExtension() throws IOException {
    library("spy", "");
    // Maven looks for it before it has read the POM's repositories.
    Project.copy(file("release/trials/spy"), project.local().resolve("trials/spy"));
    config += "-Dspy.version=1\n";
    project.write(
        ".mvn/extensions.xml",
        "<extensions><extension>%s</extension></extensions>"
            .formatted(named("spy").replace(">1<", ">${spy.version}<")));
    return project.local().resolve("trials/spy/1/spy-1.jar");
  }

  /** Returns the option with the list's phrase, after a space. */
  String expect() throws IOException {
    return " -Dwords.expect=" + list().releasePhrase();
  }

  private static String text(String content) {
    return "<project><modelVersion>4.0.0</modelVersion>" + content + "</project>";
  }

  /** Writes the POMs, and runs Maven. */
  Build mvn(String arguments) throws IOException, InterruptedException {
    Path release = project.directory().resolve("release");
    project.write(".mvn/maven.config", "-Dproject.build.sourceEncoding=UTF-8\n" + config);
    project.write(
        "pom.xml",
        text(
            """
            %s<packaging>pom</packaging><modules><module>core</module><module>app</module></modules>
            <repositories>%s</repositories><pluginRepositories>%s%s</pluginRepositories>
            <build>%s<pluginManagement><plugins>%s</plugins></pluginManagement>
            <plugins><plugin>%s%s</plugin>%s</plugins></build>%s
            """
                .formatted(
                    named("root"),
                    Project.repository("repository", "central", release),
                    Project.repository("pluginRepository", "here", release),
                    Project.OUTER,
                    build,
                    ReleaseTestCase.pinned("3.1.4"),
                    ReleaseTestCase.WORDS,
                    words,
                    plugins,
                    root)));
    String parent = "<parent>" + named("root") + "</parent>";
    project.write("core/pom.xml", text(parent + "<artifactId>core</artifactId>" + core));
    project.write(
        "app/pom.xml",
        text(parent + "<artifactId>app</artifactId><packaging>pom</packaging>" + app));
    for (String trace : List.of("ran", "helped", "tainted")) {
      Files.deleteIfExists(file(trace));
    }
    List<String> all = List.of(arguments.split(" "));
    return forks ? project.fork("", all) : project.online(all);
  }

  Path file(String name) {
    return project.file(name);
  }

  Manifest list() throws IOException {
    return Manifest.read(file("dependencies.words"));
  }

  /** Returns the file names in the list that are the test's own. */
  List<String> listed() throws IOException {
    return list().entries().stream()
        .map(entry -> entry.name())
        .filter(name -> name.contains("trials/"))
        .map(name -> name.replaceFirst("trials/.*/", ""))
        .toList();
  }
}
