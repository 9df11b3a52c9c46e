package dev.wordprint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.manifest.Manifest;
import dev.wordprint.manifest.Verifier;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files and CIDs add to a release, and never take the place of its artifacts. */
class GivenFilesIT extends ReleaseTestCase {
  private static final String CID = "bafkreifzjut3te2nhyekklss27nh3k72ysco7y32koao5eei66wof36n5e";

  @ParameterizedTest
  @ValueSource(strings = {"deploy", "deploy words:encode"})
  void theyAddToWhatIsDeployed(String goals) throws Exception {
    write();
    project.write("installer.bin", "installer");
    Build build = again("-Pwords " + goals + " -Dwords.files=installer.bin -Dwords.cids=" + CID);
    assertThat(repository.file(".words"))
        .content()
        .contains("file: installer.bin", "name: " + CID, "file: a-1.jar", "file: b-1.pom");
    assertThat(project.file("target/root-1-all.words.phrase")).hasContent(build.closingPhrase());
  }

  @Test
  void whereNothingIsBuiltTheirManifestIsNotTheRelease() throws Exception {
    String phrase = release("verify").phrase();
    String spell = "-Pwords words:encode -Dwords.cids=" + CID;
    again(spell).passes("Phrase of root-1-files.words: ").omits("Release phrase");
    again(spell + " -Dwords.output=target/root-1-all.words").passes("root-1-all-files.words");
    assertThat(project.file("target/root-1-all.words.phrase")).hasContent(phrase);
    again("-Pwords words:verify -Dwords.expect=" + phrase).passes("The release phrase matches");

    again("-Pwords clean words:encode -Dwords.files=pom.xml").passes();
    String ofFiles = Files.readString(project.file("target/root-1-files.words.phrase")).strip();
    again("-Pwords words:verify").fails("there is no target/root-1.words to verify");
    again("-Pwords words:verify -Dwords.expect=" + ofFiles).fails("to verify");
    again("-Pwords words:verify -Dwords.manifest=target/root-1-files.words").passes();
  }

  @Test
  @Tag("gate")
  void aQuietGoalPrintsOneLineForEachFileAndDigest() throws Exception {
    write();
    for (String name : List.of("a.zip", "b.zip", "b.zip.asc", "deep/c.zip", "deep/d.txt")) {
      project.write("dist/" + name, "hello world");
    }
    String digest = "sha256:b94d27b9934d3e08a52e52d7da7dabfac484efe37a5380ee9088f7ace2efcde9";
    Build build =
        again(
            "-q -Pwords words:encode -Dwords.files=dist/?.z*,dist/**/c.zip -Dwords.cids=" + digest);
    build
        .saysTimes(4, "  rich-hard-unveil-")
        .logs(CID + "  rich")
        .logs("dist/deep/c.zip  rich")
        .omits(".asc");
    assertThat(build.log().lines())
        .hasSize(5)
        .last()
        .asString()
        .contains("Phrase of root-1-files.words: ");
    again("-Pwords words:encode -Dwords.files=dist/*.tar")
        .fails("the pattern `*.tar` matches nothing");
  }

  private void configure(String configuration) {
    extension =
        extension.replace(
            "</plugin>", "<configuration>" + configuration + "</configuration></plugin>");
  }

  @Test
  void eachModuleAddsItsOwnFilesAndTheCommandLineReplacesNone() throws Exception {
    configure(
        "<files><file>dist/*.zip</file><file>${maven.multiModuleProjectDirectory}/doc/notes.txt</file></files>");
    write();
    for (String name : List.of("a/dist/a.zip", "b/dist/b.zip", "doc/notes.txt", "installer.bin")) {
      project.write(name, name);
    }
    again("-Pwords verify -Dwords.files=installer.bin").passes("Release phrase");
    assertThat(project.file("target/root-1-all.words"))
        .content()
        .contains("file: dist/a.zip", "file: dist/b.zip", "file: installer.bin")
        .containsOnlyOnce("notes.txt");
    again("-Pwords verify -Dwords.files=gone.bin").fails("gone.bin: no such file");
  }

  @Test
  void aGoalThatPackagesNothingNeverGivesASmallerRelease() throws Exception {
    modules.put("a", plugins(bound("source", "jar-no-fork", "package", "")));
    String phrase = release("verify").phrase();
    again("-Pwords words:encode").fails("a-1-sources.jar", "would leave out");
    assertThat(project.file("target/root-1-all.words.phrase")).hasContent(phrase);
    again("-Pwords clean package").passes();
    again("-Pwords words:encode")
        .passes("whether to list a-1-sources.jar, the files of maven-source-plugin")
        .omits("Release phrase");
    again("-Pwords verify -Dwords.excludeClassifiers=sources")
        .passes("leave out a-1-sources.jar")
        .omits("Release phrase");
    assertThat(project.file("target/root-1-all.words.phrase")).doesNotExist();
  }

  @Test
  void anExecutionWithAFileOfItsOwnLeavesTheReleaseToTheExtension() throws Exception {
    extension =
        extension.replace(
            "</plugin>",
            execution(
                    "aggregate",
                    "verify",
                    "<attach>false</attach><output>target/local.words</output>")
                + "</plugin>");
    assertWhole(release("deploy").passes("Phrase of local.words"));
  }

  @Test
  void whatAnyModuleOrExecutionNamesIsInTheRelease() throws Exception {
    String naming =
        "<plugin>" + WORDS + "<configuration><files>setup.exe</files></configuration></plugin>";
    modules.put(
        "a",
        plugins(
            "<plugin>"
                + WORDS
                + execution("encode", "package", "<files>notes.txt</files>")
                + "</plugin>"));
    modules.put(
        "b",
        "<properties><maven.deploy.skip>true</maven.deploy.skip></properties>" + plugins(naming));
    write();
    project.write("a/notes.txt", "notes");
    project.write("b/setup.exe", "installer");
    for (String goals : List.of("deploy", "verify words:encode", "package words:aggregate")) {
      again("-Pwords " + goals).passes("Release phrase");
      assertThat(project.file("target/root-1-all.words"))
          .content()
          .contains("file: notes.txt", "file: setup.exe")
          .doesNotContain("b-1.jar");
    }
  }

  @Test
  void ofTwoAttachedManifestsTheLaterIsDeployedAndCoversBoth() throws Exception {
    String first = execution("encode", "package", "<files>pom.xml</files>");
    String second =
        execution("encode", "verify", "<output>target/later.words</output>")
            .replace("<id>encode", "<id>later");
    extension =
        extension.replace(
            "</plugin>", (first + second).replace("</executions><executions>", "") + "</plugin>");
    String phrase =
        release("deploy -f a -Dwords.subset")
            .passes("later.words is deployed in place of a-1.words")
            .phrase();
    assertThat(Manifest.read(repository.file(".words")).releasePhrase()).isEqualTo(phrase);
    assertThat(repository.file(".words")).content().contains("file: pom.xml");
    assertThat(project.file("a/target/a-1.words.phrase")).doesNotExist();
  }

  @Test
  @Tag("gate")
  void anAttachmentThatLooksLikeAManifestIsListedOrRefused() throws Exception {
    String attach = "<attachartifact file='pom.xml' type='%s' %s/>";
    String dictionary = "classifier='dictionary'";
    modules.put(
        "a",
        plugins(
            ant(
                "package",
                attach.formatted("words", dictionary)
                    + attach.formatted("words.json", dictionary))));
    release("verify").passes("a-1-dictionary.words  ", "a-1-dictionary.words.json  ");
    again("-Pwords clean package").passes();
    again("-Pwords words:encode")
        .passes("the files of maven-antrun-plugin")
        .omits("Release phrase");
    modules.put("a", plugins(ant("package", attach.formatted("words", ""))));
    release("deploy -f a -Dwords.subset").fails("give that attachment a classifier");
    assertThat(repository.arrivals).isEmpty();
  }

  @Test
  void aNamedFileThatALaterPluginDeletesIsNotDropped() throws Exception {
    extension = extension.replace("</plugin>", execution("encode", "package", "") + "</plugin>");
    modules.put("a", plugins(ant("verify", "<delete file='installer.bin'/>")));
    write();
    project.write("a/installer.bin", "installer");
    again("-Pwords deploy -f a -Dwords.subset -Dwords.files=installer.bin")
        .fails("installer.bin: no such file");
    assertThat(repository.arrivals).isEmpty();
  }

  @Test
  void deployFileAloneMayPublishAModule() throws Exception {
    String deployFile =
        bound(
            "deploy",
            "deploy-file",
            "deploy",
            "<file>target/a-1.jar</file><pomFile>pom.xml</pomFile><files>pom.xml</files><types>words</types><classifiers>dictionary</classifiers><repositoryId>here</repositoryId><url>"
                + repository.url()
                + "</url>");
    modules.put("a", plugins(deployFile));
    write();
    String alone = " -Pwords -f a -Dwords.subset -Dmaven.deploy.skip -Dmaven.consumer.pom=false";
    String phrase = again("deploy" + alone).phrase();
    Manifest manifest = Manifest.read(repository.file("a-1.words"));
    assertThat(manifest.releasePhrase()).isEqualTo(phrase);
    assertThat(manifest.entries()).hasSize(3);

    repository.empty();
    again("verify deploy:deploy-file@deploy-file" + alone)
        .passes("as they went: trials:a:words:dictionary:1")
        .omits("Release phrase");
  }

  @Test
  void aBoundGoalsManifestWaitsForDeployFile() throws Exception {
    extension = extension.replace("</plugin>", execution("encode", "verify", "") + "</plugin>");
    modules.put("a", uploadsText("deploy", "notes", repository.url()));
    write();
    assertWhole(again("-Pwords deploy -f a -Dwords.subset"));
  }

  @Test
  void anArtifactThatAGlobNamesTooIsListedOnce() throws Exception {
    write();
    again("-Pwords verify -f a -Dwords.subset -Dwords.files=target/*-${project.version}.jar")
        .passes()
        .saysTimes(1, "a-1.jar  ");
  }

  @Test
  void whatDeployFileAddsToTheRepositoryIsListed() throws Exception {
    for (String phase : List.of("initialize", "deploy")) {
      modules.put("a", uploadsText(phase, "notes", repository.url()).replace(">false<", ">true<"));
      Build build = release("deploy").passes("notes-1.jar, notes-1.pom came or changed after");
      assertWhole(build);
      again("-Pwords words:verify -Dwords.expect=" + build.phrase()).passes();
    }
  }

  @Test
  void anApplicationThatIsNoArtifactNeedsTheFileSetThatTheLogShows() throws Exception {
    modules.remove("b");
    modules.put(
        "a",
        plugins(
            "<plugin><artifactId>maven-jar-plugin</artifactId><executions><execution><id>default-jar</id><phase>none</phase></execution></executions></plugin>",
            bound("source", "jar-no-fork", "package", ""),
            ant("package", "<echo file='target/quarkus-app/lib/run.jar' message='app'/>")));
    release("verify").passes("lists nothing that is built in a").omits("Release phrase");
    assertThat(project.file("target/root-1-all.words.phrase")).doesNotExist();

    String alone = "-Pwords verify -f a -Dwords.subset";
    String log = again(alone).omits("Release phrase").log();
    String fileSets = log.replaceFirst("(?s).*(<fileSets>.*</fileSets>).*", "$1");
    configure(fileSets);
    release("verify").passes("Release phrase");
    String phrase = again(alone).phrase();
    Verifier command = Verifier.ofPath(project.file("a/target/a-1.words")).expecting(phrase);
    assertThat(command.verify().passed()).isTrue();
    project.write("a/target/quarkus-app/lib/run.jar", "changed");
    assertThat(command.verify().passed()).isFalse();
  }

  @Test
  void aGoalAfterVerifyFindsThePhraseOfAllModules() throws Exception {
    everywhere =
        ant("none", "<echo message='${project.artifactId} reads ${words.releasePhrase}'/>");
    Build build = release("verify antrun:run@run");
    build.passes("root reads " + build.phrase(), "b reads " + build.phrase());
  }
}
