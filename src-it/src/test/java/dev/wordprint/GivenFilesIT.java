package dev.wordprint;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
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
}
