package dev.wordprint;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The examples that bind a goal to one module, or call it on the command line. */
class GoalExamplesIT extends ExampleTestCase {
  private static final String NO_FAILURES = "files checked, no failures";
  private static final String DEPLOYED = "target/deployed/org/example/app/1.0/app-1.0";

  /** Maven 4 deploys a POM of its own making, and the project's beside that. */
  private static final String DEPLOYED_POM =
      DEPLOYED + (MavenSandbox.IS_MAVEN_4 ? "-build.pom" : ".pom");

  private static final String VERIFY_DEPLOYED =
      "words:verify -Dwords.manifest=" + DEPLOYED + ".words";

  @Test
  void aJarThatChangesAfterItsManifestFails() throws Exception {
    example("changed-jar");
    mvn("compile words:encode")
        .fails(
            "app is not packaged: there is no target/app-1.0.jar; run `mvn package words:encode`");
    mvn("package").passes();
    mvn("words:encode").passes("Using target/app-1.0.jar from an earlier build");
    mvn("words:verify").passes(NO_FAILURES);
    mvn("antrun:run@tamper").passes();
    mvn("words:verify").fails("CHANGED    app-1.0.jar: its CID is now bafkrei");
  }

  @Test
  void aProjectMayHaveOnlyAClassifiedJar() throws Exception {
    example("classified-only");
    mvn("verify").passes();
    // Maven 4 attaches a POM of its own.
    mvn("verify -Dwords.includeClassifiers=windows")
        .fails()
        .logs("the classifier pattern `windows` matches nothing; the build has (consumer, )?linux");
    assertThat(names("target/app-1.0.words")).containsExactly("app-1.0-linux.jar", "app-1.0.pom");
  }

  @Test
  void theManifestIsDeployedInEachFormatAndItsWordsAreProperties() throws Exception {
    example("deploy");
    mvn(DEPLOY).passes();
    mvn("words:verify").passes().saysTimes(1, NO_FAILURES);
    mvn(VERIFY_DEPLOYED).passes().saysTimes(1, NO_FAILURES);
    mvn(VERIFY_DEPLOYED + " -Dwords.expect=access-pool-abandon-abandon-repeat-predict-scan")
        .fails("the release phrase is that of a different manifest; no file was checked")
        .omits(NO_FAILURES);

    String manifest = DEPLOYED + ".words";
    assertThat(names(manifest))
        .containsExactly("app-1.0-notes.txt", "app-1.0-sources.jar", "app-1.0.jar", "app-1.0.pom");
    assertThat(text(manifest)).contains("artifact: org.example:app:jar:sources:1.0\n");
    assertThat(file(manifest)).hasSameBinaryContentAs(file("target/renamed.words"));
    String[] properties = text("target/properties.txt").split(" ");
    String phrase = properties[0];
    String cid = properties[1];
    String mainWords = properties[2];
    assertThat(words("verify", "--expect", phrase, manifest))
        .contains("the release phrase matches");
    assertThat(words("cid", "target/renamed.jar").strip()).isEqualTo(cid);
    assertThat(words("decode", mainWords).strip()).isEqualTo(cid);
    assertThat(text(manifest + ".json")).contains("\"releasePhrase\": \"" + phrase);
    assertThat(text(manifest + ".json")).containsPattern("\"sha256\": \"[0-9a-f]{64}");
    assertThat(words("verify", manifest + ".sha256sum")).contains("no failures");
    assertThat(text(manifest + ".md")).startsWith("Release phrase: `" + phrase);
  }

  @Test
  void fileSetsAddFilesUnderAnyWordList() throws Exception {
    example("file-sets");
    mvn("verify words:verify").passes(NO_FAILURES);
    mvn("words:encode@no-match").fails("the pattern `*.zip` matches nothing in");
    mvn("words:encode@one-name-twice").fails("two entries have the name app.txt");
    assertThat(names("target/app-1.0.words"))
        .containsExactly("app-1.0.pom", "app.txt", "docs/app.txt");
    assertThat(text("target/app-1.0.words"))
        .containsPattern("scheme: radix\nwordlist: sha256:[0-9a-f]{64}\n");
  }

  private void deployAndVerifyBothCopies() throws Exception {
    mvn(DEPLOY).passes().omits(NO_FAILURES);
    mvn("words:verify").passes().saysTimes(1, NO_FAILURES);
    mvn(VERIFY_DEPLOYED).passes().saysTimes(1, NO_FAILURES);
  }

  @Test
  void aFlattenedPomIsTheOneListed() throws Exception {
    example("flattened");
    deployAndVerifyBothCopies();
    assertThat(text(DEPLOYED_POM)).doesNotContain("<parent>");
  }

  @Test
  void aShadedJarAndItsReducedPomAreTheOnesListed() throws Exception {
    example("shaded");
    deployAndVerifyBothCopies();
    assertThat(text(DEPLOYED_POM)).doesNotContain("words-runtime");
    assertThat(Files.size(file(DEPLOYED + ".jar"))).isGreaterThan(1_000_000);
  }

  @Test
  void theManifestFollowsPluginsThatRunAfterIt() throws Exception {
    example("later-plugins");
    SigningKey key = SigningKey.writeTo(project);
    Build build = mvn(deployTo("repository")).passes();
    String deployed = "repository/org/example/%1$s/1.0/%1$s-1.0.words";
    build
        .passes(
            "Phrase of changed-1.0.words: "
                + text("changed/target/changed-1.0.words.phrase").strip())
        .passes("changed-1.0-notes.xml, changed-1.0.jar came or changed after")
        .omits("Release phrase");
    for (String module : List.of("suite", "signed", "changed")) {
      assertThat(words("verify", deployed.formatted(module))).contains("no failures");
    }
    assertThat(key.hasSigned(file(deployed.formatted("suite")))).isTrue();
    assertThat(key.hasSigned(file(deployed.formatted("signed")))).isTrue();
    assertThat(names(deployed.formatted("changed")))
        .containsExactly(
            "changed-1.0-notes.xml",
            "changed-1.0-sources.jar",
            "changed-1.0.jar",
            "changed-1.0.pom");
  }

  @Test
  void theGoalsWorkWithoutAProject() throws Exception {
    example("no-project");
    assertThat(words("manifest", "-o", "by-command.words", "hello.txt", "site", "bafkqaaa"))
        .startsWith("Release phrase: ");
    mvn(PLUGIN + "encode " + PLUGIN + "verify -Dwords.files=hello.txt,site -Dwords.cids=bafkqaaa")
        .passes();
    assertThat(names("manifest.words")).containsExactly("bafkqaaa", "hello.txt", "site");
    assertThat(file("manifest.words")).hasSameBinaryContentAs(file("by-command.words"));
    mvn(PLUGIN + "verify -Dwords.manifest=by-command.words")
        .passes("by-command.words: 2 files and 1 CID checked, no failures");

    String decode =
        PLUGIN
            + "decode -Dwords.phrase=rich-hard-unveil-charge-stadium-affair-nut-ski-style-stadium"
            + "-helmet-void-embark-jewel-mistake-engine-liberty-innocent-captain-urban-soda-jewel"
            + "-dash-call-unusual-bird-castle";
    mvn(decode).fails(": word 7: `nut` should be `net`");
    mvn(decode + " -Dwords.repair " + PLUGIN + "help")
        .passes("words:aggregate", "words:decode", "words:encode", "words:generate", "words:verify")
        .logs(
            "Repaired word 7.*\\s+\\[INFO] "
                + "bafkreifzjut3te2nhyekklss27nh3k72ysco7y32koao5eei66wof36n5e");
  }

  @Test
  void aListOfRealDependenciesHoldsTheBuild() throws Exception {
    String jspecify = "org/jspecify/jspecify/1.0.0/jspecify-1.0.0";
    String opentest = "org/opentest4j/opentest4j/1.3.0/opentest4j-1.3.0.jar";
    String own = "org/example/local/1/local-1.jar";
    example("dependencies");
    mvn("words:dependencies").passes();
    List<String> names = names("dependencies.words");
    assertThat(names)
        .contains(own, jspecify + ".jar", jspecify + ".pom")
        .anyMatch(name -> name.endsWith("/maven-compiler-plugin-3.14.0.jar"))
        .noneMatch(name -> name.contains("/core-1.0"));
    mvn("words:verify -Dwords.manifest=dependencies.words").passes().saysTimes(1, NO_FAILURES);
    mvn("validate -Pheld").passes().saysTimes(1, NO_FAILURES).saysTimes(2, "was checked in suite");
    mvn("validate -Pheld -Pmore -Dlocal.jar=other.txt")
        .fails("ADDED      " + opentest, "CHANGED    " + own);

    mvn("words:dependencies -Pmore -Dwords.output=more.words").passes();
    mvn("words:verify -Dwords.manifest=more.words").fails("REMOVED    " + opentest);
    assertThat(words("verify", "--skip-missing", "--dir", project.local().toString(), "more.words"))
        .contains("files checked");
  }
}
