package dev.wordprint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A release that cannot go whole leaves no manifest and no phrase, and says how to finish. */
class UnfinishedReleaseIT extends ReleaseTestCase {
  private void assertNoRelease(Build build) {
    assertThat(build.log()).doesNotContain("Release phrase");
    assertThat(build.log().contains("Phrase of")).isEqualTo(build.passed());
    assertThat(repository.arrivals).noneMatch(name -> name.endsWith(".words"));
    assertThat(project.directory().resolve("target/root-1-all.words.phrase")).doesNotExist();
  }

  @Test
  void aFileThatAnotherModuleOverwritesStopsEveryUpload() throws Exception {
    String shared =
        plugins(
            flatten(
                "<outputDirectory>${maven.multiModuleProjectDirectory}/target</outputDirectory>"));
    modules.putAll(Map.of("a", shared, "b", shared));
    Build build = release("deploy");
    build.fails("a-1.pom was changed while a waited", "No module was uploaded");
    assertThat(repository.arrivals).isEmpty();
    assertNoRelease(build);
  }

  @Test
  void aFileThatIsOverwrittenOnceUploadsHaveBegunIsNotUploaded() throws Exception {
    modules.put("a", plugins(ant("deploy", "<echo file='../b/target/b-1.jar' message='other'/>")));
    Build build = release("deploy");
    build.fails("b-1.jar was changed while b waited", "Still to upload: b, root-1-all.words");
    assertThat(repository.arrivals).noneMatch(name -> name.startsWith("b-"));
    assertNoRelease(build);
  }

  @Test
  void ifAModuleFailsNotEvenASingleFileIsUploaded() throws Exception {
    modules.put("a", uploadsText("install", "notes", repository.url()));
    modules.put("b", plugins(ant("verify", "<fail/>")));
    release("deploy --fail-at-end").fails("No module was uploaded", "Do not resume it with -rf");
    assertThat(repository.arrivals).isEmpty();
  }

  @Test
  void aListedFileThatIsReplacedInTheRepositoryStopsTheManifest() throws Exception {
    repository.takesTwice = true;
    modules.put("a", uploadsText("deploy", "a", repository.url()));
    Build build = release("deploy");
    build.fails("other bytes than the manifest lists as trials:a:jar:1");
    assertNoRelease(build);
    modules.put("a", uploadsText("deploy", "a", scratch.resolve("elsewhere").toUri()));
    build = release("deploy -q");
    assertWhole(build);
    assertThat(build.log())
        .contains("The phrase does not cover trials:a:jar:1", "under another address");
    modules.put("a", "");
    build =
        release(
            "deploy deploy:deploy-file -DgroupId=trials -DartifactId=a -Dversion=1 -Dpackaging=jar"
                + " -DgeneratePom=false -Dfile=a/pom.xml -DrepositoryId=here -Durl="
                + repository.url()
                + "/");
    build.fails("other bytes than the manifest lists as trials:a:jar:1");
    assertThat(build.log()).doesNotContain("Release phrase");
    assertThat(project.directory().resolve("target/root-1-all.words.phrase")).doesNotExist();
  }

  @Test
  @Tag("full")
  void whatAnEarlierBuildHasStagedIsNamedAndListed() throws Exception {
    everywhere =
        "<plugin><groupId>org.sonatype.plugins</groupId><artifactId>nexus-staging-maven-plugin</artifactId><version>1.7.0</version>"
            + execution("deploy", "deploy", "<skipStaging>true</skipStaging>")
            + "</plugin>";
    repository.takesTwice = true;
    release("deploy -Dmaven.deploy.skip -DskipRemoteStaging")
        .passes("these were not published: root, a, b");
    String part = "-q -Pwords deploy -Dmaven.deploy.skip -pl !a -Dwords.subset";
    assertWhole(again(part).logs("a-1.jar.* came or changed after"));
    again("clean " + part).logs("Release phrase").omits("a-1.jar");
  }

  @Test
  void aGoalThatAttachesAfterTheManifestHasGoneIsNamed() throws Exception {
    repository.takesTwice = true;
    release("deploy source:jar-no-fork deploy:deploy")
        .fails("a-1-sources.jar", "upload each module in one task");
    assertThat(repository.arrivals).doesNotContain("a-1-sources.jar");
  }

  @Test
  void aRefusedJarIsBlamedOnItsModule() throws Exception {
    repository.refused.add("b-1.jar");
    Build build = release("deploy clean");
    build.fails(
        "(default-deploy) on project b", "Still to upload: b, root-1-all.words", "To finish, ");
    assertThat(build.log())
        // Maven 4 leaves the modules that have succeeded out of a failure's summary.
        .containsPattern(MavenSandbox.IS_MAVEN_4 ? "INFO] \\.{3}\n" : "root \\.+ SUCCESS")
        .doesNotContainPattern("root \\.+ FAILURE")
        .containsPattern("b \\.+ FAILURE")
        .containsPattern("Uploaded to here .*a-1.jar")
        .doesNotContain("you can resume", "-clean) @");
    assertNoRelease(build);
  }

  @Test
  void aModuleIsNotDoneUntilAllItsUploadsAre() throws Exception {
    // The repository takes no file twice.
    modules.put("b", plugins(bound("deploy", "deploy", "deploy", "")));
    Build build = release("deploy");
    build.fails("Still to upload: b, root-1-all.words");
    assertNoRelease(build);
  }

  @Test
  void aRefusedManifestFailsTheBuildUnlessARetryGoesThrough() throws Exception {
    repository.refused.add("root-1-all.words");
    Build build = release("deploy");
    build.fails("Still to upload: root-1-all.words");
    assertNoRelease(build);
    repository.refused.add("root-1-all.words");
    assertWhole(release("deploy -DretryFailedDeploymentCount=2"));
  }

  @Test
  void aFailureAfterTheLastUploadSaysThatTheReleaseIsOut() throws Exception {
    modules.put("b", plugins(ant("deploy", "<fail/>")));
    release("deploy").fails("root-1-all.words and all that it lists were uploaded");
    assertThat(repository.arrivals).endsWith("root-1-all.words");
  }

  @Test
  void aBundleThatTheLastModuleKeepsAtHomeHasNoPhrase() throws Exception {
    everywhere = central("0.8.0", "");
    modules.put("b", "<properties><skipPublishing>true</skipPublishing></properties>");
    assertNoRelease(release("deploy -Dmaven.deploy.skip").passes("There is no release phrase"));
    // The deploy plugin has published it all the same.
    assertWhole(
        release("deploy -Dmaven.consumer.pom=false").passes("not published in Maven Central"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-DskipUpload", "-DskipPublishing"})
  void whatIsNotUploadedHasNoPhrase(String option) throws Exception {
    everywhere = central("0.12.0", "");
    assertNoRelease(
        release("deploy -Dmaven.deploy.skip " + option)
            .passes("these were not published: root, a, b"));
  }

  @Test
  void aModuleMaySkipItsUploadInAnyLetterCase() throws Exception {
    deployVersion = "3.2.0";
    modules.put("b", "<properties><maven.deploy.skip>Releases</maven.deploy.skip></properties>");
    assertWhole(release("deploy").passes("b is not deployed with the release"));
    assertNoRelease(release("deploy -Dmaven.deploy.skip=RELEASES"));
  }

  @Test
  void theTrialBuildOfTheReleasePluginHasNoPhrase() throws Exception {
    write();
    project.write("release.properties", "completedPhase=generate-release-poms\n");
    assertNoRelease(again("-Pwords clean verify").passes("The phrase comes with release:perform"));
    assertWhole(again("-Pwords deploy"));
  }

  @Test
  void aFileThatFollowsTheManifestTakesAwayThePhrase() throws Exception {
    release(
            "deploy deploy:deploy-file -DgroupId=trials -DartifactId=late -Dversion=1"
                + " -Dpackaging=txt -Dfile=a/pom.xml -DrepositoryId=here -Durl="
                + repository.url())
        .passes("as they went: trials:late:pom:1, trials:late:txt:1")
        .omits("Release phrase");
    assertThat(project.file("target/root-1-all.words.phrase")).doesNotExist();
  }

  @Test
  void withoutTheExtensionNoPhraseSpeaksForWhatDeployFileSentUnseen() throws Exception {
    extension = "<plugin>" + WORDS + "</plugin>";
    release("deploy words:encode").passes("Release phrase", "was not deployed");
    modules.put("a", uploadsText("deploy", "notes", repository.url()));
    assertNoRelease(release("deploy words:encode").passes("deploy:deploy-file ran in a"));
  }

  @Test
  void noTaskFollowsAFailedRelease() throws Exception {
    repository.refused.add("a-1.jar");
    assertNoRelease(
        release("deploy words:help --fail-at-end").fails("Still to upload: a, b").omits(":help ("));
  }

  @Test
  @Tag("maven-4")
  void aBuilderThatCannotWaitMakesAManifestButNoUpload() throws Exception {
    release("verify -b concurrent -T 2").passes("Release phrase");
    assertNoRelease(release("deploy -b concurrent").fails("before the last module is built"));
    assertThat(repository.arrivals).isEmpty();
  }

  @Test
  void aPartIsAReleaseOnlyIfItIsDeclaredToBeAndIsNotResumed() throws Exception {
    release("deploy -pl b").fails("this build leaves out a, root", "-Dwords.subset");
    release("deploy -rf :b -Dwords.subset")
        .fails("this build leaves out a, root", "without resuming");
    assertThat(repository.arrivals).isEmpty();
    assertWhole(release("deploy -pl b -Dwords.subset -q"));
    assertThat(repository.arrivals).endsWith("b-1-all.words");
  }

  @Test
  void aModuleThatCentralHasAlreadyStopsTheBundle() throws Exception {
    everywhere = central("0.12.0", "<ignorePublishedComponents>true</ignorePublishedComponents>");
    assertWhole(release("deploy -Dmaven.deploy.skip"));
    repository.published = "a";
    Build build = release("deploy -Dmaven.deploy.skip");
    build.fails("has left a out of its bundle", "excludeArtifacts");
    assertNoRelease(build);
  }

  @Test
  void aBundleThatHasGoneIsNamedWhenAnotherUploadFails() throws Exception {
    modules.put(
        "a",
        "<properties><maven.deploy.skip>true</maven.deploy.skip></properties>"
            + plugins(central("0.9.0", "")));
    // One folder stands for the portal and the repository.
    repository.takesTwice = true;
    release("deploy").passes("also lists trials:b:jar:1", "which did not go to the bundle");
    repository.refused.add("b-1.jar");
    release("deploy").fails("Still to upload: b, a-1-all.words", "Uploaded to the bundle: a-1.jar");
  }

  @Test
  @Tag("maven-4")
  void twoUploadersThatWouldPublishDifferentPomsAreRefused() throws Exception {
    everywhere = central("0.9.0", "");
    release("deploy").fails("publish different files as the POM", "-Dmaven.deploy.skip");
    assertThat(repository.arrivals).isEmpty();
  }
}
