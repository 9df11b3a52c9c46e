package dev.wordprint;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The examples that release with the extension. */
class ReleaseExamplesIT extends ExampleTestCase {
  private static final String ALL = "target/suite-1.0-all.words";

  @Test
  void theReadmesExamplePrintsAReleasePhrase() throws Exception {
    example("quickstart");
    String phrase = mvn("verify").passes("[3/3]").omits("[4/3]").closingPhrase();
    mvn("words:verify")
        .passes("not where either came from")
        .logs("hello-1.0-all.words: [58] files checked, no failures");
    assertThat(names("target/hello-1.0-all.words"))
        .containsExactly(
            "client-1.0.jar",
            "client-1.0.pom",
            "hello-1.0.pom",
            "server-1.0.jar",
            "server-1.0.pom");
    assertThat(text("target/hello-1.0-all.words.phrase")).isEqualTo(phrase + "\n");
  }

  @Test
  @Tag("gate")
  void aSignedReleaseGoesWholeOrNotAtAll() throws Exception {
    example("release");
    SigningKey key = SigningKey.writeTo(project);
    Build whole =
        mvn(deployTo("whole") + " -T 2")
            .passes(
                "tests is not deployed with the release, so the aggregate manifest leaves out its"
                    + " artifacts");
    mvn(deployTo("part") + " -rf :osgi")
        .fails("this build leaves out core, suite, so no manifest would cover what it deploys");
    mvn(deployTo("failed") + " -Dbroken --fail-at-end").fails().omits("Release phrase");
    Build again =
        mvn(deployTo("again") + " -pl !tests -Pcheck")
            .passes()
            .saysTimes(1, "files checked, no failures");
    mvn("words:verify").passes("files checked, no failures");

    Path manifest = assertRelease("whole", whole);
    assertThat(manifest).isEqualTo(file("whole/org/example/suite/1.0/suite-1.0-all.words"));
    assertThat(key.hasSigned(manifest)).isTrue();
    assertThat(names(ALL))
        .containsExactly(
            "bom-1.0.pom",
            "core-1.0-sources.jar",
            "core-1.0.jar",
            "core-1.0.pom",
            "osgi-1.0-sources.jar",
            "osgi-1.0.jar",
            "osgi-1.0.pom",
            "suite-1.0.pom");
    assertThat(files("part")).isEmpty();
    assertThat(files("failed")).isEmpty();
    assertThat(key.hasSigned(assertRelease("again", again))).isTrue();
  }

  /** Under Maven 4, Central's extension removes the deploy goal and adds none. */
  @Test
  @Tag("maven-3")
  @Tag("gate")
  void centralsExtensionGetsAWholeBundle() throws Exception {
    example("central");
    assertBundleNeedsTheExtension();
  }

  @Test
  void centralsBoundGoalGetsAWholeBundle() throws Exception {
    example("central-execution");
    assertBundleNeedsTheExtension();
  }

  private void assertBundleNeedsTheExtension() throws Exception {
    SigningKey key = SigningKey.writeTo(project);
    mvn(DEPLOY + " -Pbound -DdeployAtEnd")
        .fails()
        .logs(
            "suite would be deployed without the aggregate manifest"
                + ".*central-publishing-maven-plugin 0.8.0 takes.*<extensions>true");
    Build build = mvn(DEPLOY + " -Pextension -T 2").passes();
    try (FileSystem zip =
        FileSystems.newFileSystem(file("target/central-publishing/central-bundle.zip"))) {
      Project.copy(zip.getPath("/"), file("bundle"));
    }
    // The example keeps its bundle on this machine.
    String phrase = build.omits("Release phrase").phraseOf("suite-1.0-all.words");
    assertThat(key.hasSigned(assertRelease("bundle", build, phrase))).isTrue();
    assertThat(names(ALL))
        .containsExactly(
            "core-1.0.jar", "core-1.0.pom", "suite-1.0.pom", "tools-1.0.jar", "tools-1.0.pom");
  }

  @Test
  @Tag("maven-3")
  void aProjectsOwnConsumerClassifierIsListed() throws Exception {
    example("consumer-classifier");
    assertThat(assertRelease("repository", mvn(deployTo("repository")).passes()))
        .content()
        .contains("file: app-1.0-consumer.pom");
  }

  @Test
  void aDeployPluginWithoutDeployAtEndNeedsTheExtension() throws Exception {
    example("old-deploy-plugin");
    String deployTo = DEPLOY + " -DaltDeploymentRepository=folder::default::file:";
    mvn(deployTo + "bound -Pbound")
        .fails()
        .logs(
            "core would be deployed without the aggregate manifest"
                + ".*maven-deploy-plugin 2.7 has no deployAtEnd.*<extensions>true");
    assertThat(files("bound")).isEmpty();
    assertThat(assertRelease("held", mvn(deployTo + "held -Pextension").passes()))
        .isEqualTo(file("held/org/example/core/1.0/core-1.0-all.words"));
    mvn(deployTo + "late words:encode")
        .passes("suite-1.0-all.words was not deployed: it was written after core was deployed");
  }

  @Test
  void snapshotsAreFoundUnderEachModulesBuildNumber() throws Exception {
    example("snapshots");
    mvn(deployTo("repository") + " -pl core")
        .passes()
        .logs("WARNING.*this build leaves out suite, tools");
    String phrase = mvn(deployTo("repository")).passes().closingPhrase();
    Path manifest =
        files("repository").stream()
            .filter(file -> file.toString().endsWith("-1-all.words"))
            .findAny()
            .orElseThrow();
    assertThat(words("verify", "--expect", phrase, "--dir", "repository", manifest.toString()))
        .containsPattern("core-1.0-SNAPSHOT.jar: found as core-1.0-[\\d.]+-2.jar")
        .containsPattern("tools-1.0-SNAPSHOT.jar: found as tools-1.0-[\\d.]+-1.jar");
  }
}
