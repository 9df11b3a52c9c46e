package dev.wordprint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.manifest.Manifest;
import dev.wordprint.testing.Sandbox;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The examples that make one manifest of several modules without the extension. */
class ReactorExamplesIT extends ExampleTestCase {
  private static final String ALL = "target/suite-1.0-all.words";

  @Test
  @Tag("gate")
  void theAggregateIsTheSameHoweverAndWhereverItIsMade() throws Exception {
    example("reactor");
    String noFailures = "files checked, no failures";
    mvn(DEPLOY).passes().omits(noFailures);
    mvn("words:verify").passes().saysTimes(1, noFailures);
    mvn("words:verify -Dwords.manifest=" + ALL + " -Dwords.dir=target/deployed")
        .passes()
        .saysTimes(1, noFailures);
    mvn("package words:aggregate -Dwords.output=target/by-command.words -T 2").passes();
    mvn("verify -pl client -pl tools -Dwords.output=target/some.words").passes();

    Project elsewhere = project.in("../elsewhere");
    Sandbox.delete(elsewhere.directory());
    elsewhere.copyExample("reactor");
    elsewhere
        .fork(
            "-Duser.timezone=Pacific/Kiritimati -Duser.language=tr -Duser.country=TR",
            withSettings("verify -T 2"))
        .passes();

    assertThat(names(ALL))
        .containsExactly(
            "org.example.client/core-1.0.jar",
            "org.example.client/core-1.0.pom",
            "org.example.server/core-1.0.jar",
            "org.example.server/core-1.0.pom",
            "suite-1.0.pom",
            "tools-1.0.jar",
            "tools-1.0.pom");
    assertThat(names("target/some.words"))
        .containsExactly("core-1.0.jar", "core-1.0.pom", "tools-1.0.jar", "tools-1.0.pom");
    for (Path twin :
        List.of(
            file("target/deployed/org/example/suite/1.0/suite-1.0-all.words"),
            file("target/by-command.words"),
            elsewhere.file(ALL))) {
      assertThat(twin).hasSameBinaryContentAs(file(ALL));
    }
  }

  @Test
  void goalsOnTheCommandLineTakeEachModulesConfiguration() throws Exception {
    example("reactor-command-line");
    Build first =
        mvn("package words:encode words:verify").passes().saysTimes(5, " checked, no failures");
    mvn("words:verify -Pexpect").fails("`expect` is configured but empty");
    mvn("words:verify -Dwords.expect=").fails("`expect` is configured but empty");
    mvn("words:verify -Dwords.manifest=shop/target/store.words -Dwords.dir=shop/target")
        .passes("shop-1.0.jar: found as store.jar");
    mvn("antrun:run@damage -N").passes();
    mvn("words:verify").fails("CHANGED    core-1.0.jar", "MISSING    shop-1.0.jar");
    mvn("package words:encode -Dwords.includeClassifiers=javadco")
        .fails("the classifier pattern `javadco` matches nothing");

    assertThat(names(ALL))
        .containsExactly(
            "core-1.0-sources.jar",
            "core-1.0.jar",
            "core-1.0.pom",
            "notes.txt",
            "shop-1.0.jar",
            "shop-1.0.pom",
            "suite-1.0.pom");
    first.passes("the classifier patterns leave out shop-1.0-sources.jar").omits("Release phrase");
    assertThat(Manifest.read(file(ALL)).releasePhrase())
        .isEqualTo(first.phraseOf("suite-1.0-all.words"));
    assertThat(text("core/target/core-1.0.words")).contains("scheme: bytewords");
    assertThat(names("shop/target/store.words")).containsExactly("shop-1.0.jar", "shop-1.0.pom");
    assertThat(names("empty/target/empty-1.0.words")).containsExactly("empty-1.0.pom");
  }

  @Test
  void modulesOfEveryKindAreOneSignedRelease() throws Exception {
    example("reactor-mixed");
    SigningKey key = SigningKey.writeTo(project);
    Build twice =
        mvn("install " + deployTo("twice"))
            .passes(
                "tests is not deployed with the release, so the aggregate manifest leaves out its"
                    + " artifacts");
    Build parallel = mvn(deployTo("parallel") + " -T 3").passes();
    Build part =
        mvn(deployTo("no-manifest") + " -pl !bom -Dwords.attach=false")
            .passes("suite-1.0-part.words is not the release: this build leaves out bom");

    assertThat(key.hasSigned(assertRelease("twice", twice))).isTrue();
    assertThat(key.hasSigned(assertRelease("parallel", parallel))).isTrue();
    assertThat(names(ALL))
        .containsExactly(
            "bom-1.0.pom",
            "osgi-1.0.jar",
            "osgi-1.0.pom",
            "stamped-1.0.jar",
            "stamped-1.0.pom",
            "suite-1.0.pom");
    for (Build build : List.of(twice, parallel, part)) {
      build.omits("was not deployed", "deployAtEnd", "aggregator mojo");
    }
    assertThat(files("no-manifest"))
        .isNotEmpty()
        .noneMatch(file -> file.getFileName().toString().contains(".words"));
  }

  @Test
  void aPartOfTheReactorIsNeverTheRelease() throws Exception {
    example("reactor-part");
    mvn("verify -pl core").passes("Phrase of suite-1.0-part.words: ").omits("Release phrase");
    mvn("words:verify").fails("to verify; run `mvn package words:encode` first");
    Build whole = mvn("verify").passes();
    mvn(deployTo("resumed") + " -rf :tools")
        .fails("this build leaves out core, suite, so no manifest would cover what it deploys")
        .omits("Release phrase");
    mvn("verify -N").passes().omits("Release phrase");
    mvn("verify -pl core -Dwords.output=" + ALL).passes().omits("Release phrase");
    mvn("words:verify").passes("suite-1.0-all.words: ").omits("-part.words");

    assertThat(files("resumed")).isEmpty();
    assertThat(names("target/suite-1.0-part.words")).containsExactly("suite-1.0.pom");
    assertThat(names("target/suite-1.0-all-part.words"))
        .containsExactly("core-1.0.jar", "core-1.0.pom");
    assertThat(names(ALL)).hasSize(5);
    assertThat(text(ALL + ".phrase").strip()).isEqualTo(whole.closingPhrase());
  }

  @Test
  void aGoalThatOnlyTheRootHasCoversTheModules() throws Exception {
    example("reactor-root-only");
    String phrase = mvn("verify").passes().closingPhrase();
    assertThat(names(ALL)).containsExactly("suite-1.0.pom", "tools-1.0.jar", "tools-1.0.pom");
    assertThat(text(ALL + ".phrase").strip()).isEqualTo(phrase);
  }
}
