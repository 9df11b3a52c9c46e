package dev.wordprint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.manifest.Verifier;
import java.nio.file.Files;
import java.util.List;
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

  @Test
  void anArtifactThatAGlobNamesTooIsListedOnce() throws Exception {
    write();
    again("-Pwords verify -f a -Dwords.subset -Dwords.files=target/*.jar")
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
            ant("package", "<echo file='target/quarkus-app/lib/run.jar' message='app'/>")));
    release("verify").passes("lists only the POM of a").omits("Release phrase");
    assertThat(project.file("target/root-1-all.words.phrase")).doesNotExist();

    String alone = "-Pwords verify -f a -Dwords.subset";
    String log = again(alone).omits("Release phrase").log();
    String fileSets = log.replaceFirst("(?s).*(<fileSets>.*</fileSets>).*", "$1");
    extension =
        extension.replace("</plugin>", "<configuration>" + fileSets + "</configuration></plugin>");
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
