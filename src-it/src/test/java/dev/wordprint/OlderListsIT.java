package dev.wordprint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.manifest.Manifest;
import dev.wordprint.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The lists that earlier releases wrote for this project, in src/test/resources/lists by commit.
 * Those named `module` were written in the child's folder, and `merged` had the profile `more`
 * added.
 */
@ExtendWith(MavenSandbox.Projects.class)
class OlderListsIT {
  private static final String CHANGED = "CHANGED    trials/lib/1/lib-1.jar";

  private Project project;

  @BeforeEach
  void writeProject(Project empty) throws IOException {
    project = empty;
    project.write(".mvn/maven.config", "");
    project
        .root(
            "<build><pluginManagement><plugins>%s</plugins></pluginManagement><plugins><plugin>%s%s</plugin></plugins></build>"
                .formatted(
                    ReleaseTestCase.pinned("3.1.4"), ReleaseTestCase.WORDS, ListTestCase.GUARD))
        .child(
            "<dependencies>%s%s</dependencies><profiles><profile><id>more</id><dependencies>%s</dependencies></profile></profiles>"
                .formatted(
                    dependency("lib", "compile"),
                    dependency("mock", "test"),
                    dependency("extra", "compile")));
  }

  private String dependency(String name, String scope) throws IOException {
    publish(name, "the real " + name);
    return "<dependency>%s<scope>%s</scope></dependency>"
        .formatted(ListTestCase.named(name), scope);
  }

  private void publish(String name, String content) throws IOException {
    project.write("release/trials/%1$s/1/%1$s-1.jar".formatted(name), content);
    Sandbox.delete(project.local().resolve("trials/" + name));
  }

  private Path take(String list) throws IOException {
    return project.write(
        (list.endsWith("module") ? "child/" : "") + "dependencies.words",
        Files.readString(
            Manual.CHECKOUT.resolve("src-it/src/test/resources/lists/" + list + ".words")));
  }

  private Build mvn(String arguments) throws Exception {
    return project.mvn(arguments.split(" "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "83cbc26/test",
        "83cbc26/compile",
        "83cbc26/module",
        "d1783e7/runtime",
        "d1783e7/module"
      })
  void aNarrowListFailsUntilItIsMigratedWithItsHashes(String list) throws Exception {
    Path old = take(list);
    String text = Files.readString(old);
    mvn("validate").fails("`mvn words:dependencies`");
    publish("lib", "changed");
    mvn("words:dependencies validate").fails(CHANGED);
    assertThat(old).hasContent(text);
    publish("lib", "the real lib");
    mvn("words:dependencies").passes("Wrote dependencies.words");
    mvn("words:verify " + ListTestCase.LIST).passes("no failures");
    assertThat(Manifest.read(project.file("dependencies.words")).entries())
        .containsAll(Manifest.read(project.write("old.words", text)).entries());
  }

  @Test
  void neitherDoesVerifyPassOneWhateverItsCommentSays() throws Exception {
    Path list = take("83cbc26/test");
    Files.writeString(list, Files.readString(list).replace("scope test", "scope compile"));
    project.root(Project.plugin());
    mvn("words:verify %s -Dwords.expect=%s"
            .formatted(ListTestCase.LIST, Manifest.read(list).releasePhrase()))
        .fails("covers only a class path", "`mvn words:dependencies`");
    mvn("words:verify -Dwords.dir=release " + ListTestCase.LIST).passes("2 files checked");
  }

  @Test
  void aWholeListPassesAsItIs() throws Exception {
    String phrase = Manifest.read(take("d1783e7/whole")).releasePhrase();
    String check =
        "validate words:verify %s -Dwords.expect=%s".formatted(ListTestCase.LIST, phrase);
    mvn(check).passes("the phrase matches", "no failures");
    publish("lib", "changed");
    mvn(check).fails(CHANGED);
  }

  @Test
  void soDoesThatOfAProjectWithoutModules() throws Exception {
    Files.move(take("d1783e7/module"), project.file("dependencies.words"));
    mvn("validate").fails("covers only a class path or a module");
    Path pom = project.file("pom.xml");
    Files.writeString(pom, Files.readString(pom).replaceFirst("<modules>.*</modules>", ""));
    mvn("validate").passes("no failures");
  }

  @Test
  void aModulesMergedListHandsOnItsOtherBuilds() throws Exception {
    Files.move(take("d1783e7/merged"), project.file("child/dependencies.words"));
    mvn("words:dependencies").passes("Wrote");
    Files.delete(project.file("child/dependencies.words"));
    publish("extra", "changed");
    mvn("words:dependencies -Pmore -Dwords.add").fails("CHANGED    trials/extra/1/extra-1.jar");
  }

  @Test
  void aMergedListKeepsItsOtherBuilds() throws Exception {
    Path list = take("d1783e7/merged");
    mvn("words:verify " + ListTestCase.LIST).passes("no failures");
    mvn("words:dependencies").passes("Wrote");
    assertThat(list).content().contains("file: variant/trials/extra/1/extra-1.jar\n");
    mvn("words:verify -Pmore " + ListTestCase.LIST).passes("no failures");
  }
}
