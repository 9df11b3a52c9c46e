package dev.wordprint;

import dev.wordprint.manifest.Manifest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** `words:verify` of a dependency list, in modules that use or ask for different things. */
@ExtendWith(MavenSandbox.Projects.class)
class DependencyListIT {
  private static final String LIST = "-Dwords.manifest=dependencies.words";
  private static final String COMMENT =
      "# Dependencies of the reactor in scope %s. Keep this line: words:verify reads it.\n";

  private Project project;

  @BeforeEach
  void writeProject(Project empty) throws IOException {
    project = empty;
    project
        .root(plugin(""))
        .child(
            "<dependencies>"
                + dependency("lib", "compile")
                + dependency("mock", "test")
                + "</dependencies>");
  }

  /** Returns the plugin with a configuration, beside versions of Maven's own that are at hand. */
  private static String plugin(String configuration) {
    return Project.configured(configuration)
        .replace(
            "<build>",
            "<build><pluginManagement><plugins>%s</plugins></pluginManagement>"
                .formatted(ReleaseTestCase.pinned("3.1.4")));
  }

  private String dependency(String name, String scope) throws IOException {
    project.write("release/" + path(name), "the real " + name);
    return "<dependency><groupId>trials</groupId><artifactId>%s</artifactId><version>1</version><scope>%s</scope></dependency>"
        .formatted(name, scope);
  }

  private static String path(String name) {
    return "trials/%1$s/1/%1$s-1.jar".formatted(name);
  }

  /** Writes the list, and returns its phrase. */
  private String list() throws Exception {
    return project.mvn("words:dependencies").passes().phraseOf("dependencies.words");
  }

  @Test
  void aCommentMakesNoReleaseAListOfDependencies() throws Exception {
    String phrase = project.release("app.words", "app.jar");
    Path manifest = project.directory().resolve("app.words");
    Files.writeString(manifest, COMMENT.formatted("test") + Files.readString(manifest));
    Files.delete(manifest.resolveSibling("app.jar"));
    project.root(Project.plugin("<manifest>app.words</manifest>"));
    project.mvn("validate", "-Dwords.expect=" + phrase).fails("MISSING    app.jar");
  }

  private static String fromDisk(String file) {
    return "<dependencies><dependency><groupId>trials</groupId><artifactId>lib</artifactId><version>1</version><scope>system</scope><systemPath>${project.basedir}/%s</systemPath></dependency></dependencies>"
        .formatted(file);
  }

  @Test
  void oneModulesIntactFileHidesNoOthers() throws Exception {
    project.write("own.jar", "the real lib");
    project.write("child/own.jar", "the real lib");
    project.root(fromDisk("own.jar") + plugin(""));
    list();
    project.write("own.jar", "changed");
    project.mvn("words:verify", LIST).fails("CHANGED    " + path("lib"));
    project.mvn("words:dependencies").fails("the build has different files as trials:lib:jar:1");
  }

  @Test
  void aPinInTheRootHoldsForTheFileThatAModuleUses() throws Exception {
    Path jar = project.directory().resolve("release/" + path("lib"));
    Manifest.builder()
        .addArtifact("lib-1.jar", "trials:lib:jar:1", jar)
        .build()
        .write(jar.resolveSibling("lib-1.words"));
    project
        .root(
            Project.plugin("<artifact>trials:lib:1</artifact>")
                .replace("<executions>", "<inherited>false</inherited><executions>"))
        .child(fromDisk("own.jar"));
    project.write("child/own.jar", "the real lib");
    project.mvn("validate").passes("1 file checked");
    project.write("child/own.jar", "changed");
    project.mvn("validate").fails("CHANGED    lib-1.jar: found as");
  }

  @Test
  void aChildThatAsksForMoreThanTheRootsListIsNotDropped() throws Exception {
    String phrase = list();
    String uses =
        "<dependencies>"
            + dependency("lib", "compile")
            + dependency("mock", "test")
            + "</dependencies>";
    project.root(plugin("<manifest>dependencies.words</manifest>"));
    project.child(uses).mvn("words:verify").passes("checked, no failures");
    project
        .child(uses + Project.configured("<dir>no-such-folder</dir>"))
        .mvn("words:verify")
        .fails("child");
    project.child(uses).release("child/dependencies.words", "child/own.jar");
    project.write("child/own.jar", "changed");
    project.mvn("words:verify").fails("CHANGED    own.jar");

    Files.delete(project.directory().resolve("child/dependencies.words"));
    String other = project.release("other.words", "other.jar");
    project.root(plugin("")).child(uses + Project.configured("<expect>" + other + "</expect>"));
    project.mvn("words:verify", LIST).fails("is that of a different manifest");
    project.child(uses + Project.configured("<expect>" + phrase + "</expect>"));
    project.mvn("words:verify", LIST).passes("checked, no failures");
  }
}
