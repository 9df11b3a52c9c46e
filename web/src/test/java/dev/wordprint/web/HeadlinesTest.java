package dev.wordprint.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.files.FileNames;
import dev.wordprint.manifest.Content;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.manifest.Verification;
import dev.wordprint.manifest.Verifier;
import dev.wordprint.manifest.place.DiskFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page's verdict and rows for the library's results, on the JVM. */
class HeadlinesTest {
  private static final List<String> PATHS = List.of("app.jar", "app.words");

  @TempDir Path folder;
  private Path jar;
  private String phrase;

  @BeforeEach
  void release() throws IOException {
    jar = Files.writeString(folder.resolve("app.jar"), "the real jar");
    Manifest manifest = Manifest.builder().add("app.jar", jar).build();
    manifest.write(folder.resolve("app.words"));
    phrase = manifest.releasePhrase();
  }

  private Verification check(String typed) throws IOException {
    return Verifier.ofPath(folder).expecting(typed).verify();
  }

  private Headline headline(String typed) throws IOException {
    return new Headlines(check(typed), Given.PHRASE, PATHS, true).headline();
  }

  @Test
  void anIntactReleaseIsGreenOnlyUnderItsPhrase() throws IOException {
    assertThat(headline(phrase).tone()).isEqualTo(Tone.PASS);
    assertThat(
            new Headlines(Verifier.ofPath(folder).verify(), Given.NOTHING, PATHS, true).headline())
        .extracting(Headline::tone, Headline::title)
        .containsExactly(Tone.OPEN, "The files match their list, but no phrase vouches for it");
  }

  @Test
  void aChangedFileIsRedAndNamed() throws IOException {
    Files.writeString(jar, "the fake jar");
    assertThat(headline(phrase).tone()).isEqualTo(Tone.FAIL);
    assertThat(headline(phrase).detail()).startsWith("Changed: app.jar");
    assertThat(new Rows(check(phrase), Given.PHRASE, Tone.FAIL).of(PATHS).get(0))
        .asString()
        .contains("app.jar", "its content differs");
  }

  /** Takes every file of the folder as chosen, after a prefix. */
  private Headline chosen(String prefix, String typed, Given given, boolean maySkip)
      throws IOException {
    Map<String, Content> files = new TreeMap<>();
    for (Path file : FileNames.list(folder)) {
      files.put(prefix + file.getFileName(), DiskFile.of(file));
    }
    Verification result = Verifier.ofFiles(files).expecting(typed).verify();
    return new Headlines(result, given, List.copyOf(files.keySet()), maySkip).headline();
  }

  @Test
  void aListNeverSoftensTheVerdictOfAChecksum() throws IOException {
    String sum = HexFormat.of().formatHex(DiskFile.of(jar).rawCid().digest());
    Files.writeString(folder.resolve("SHA256SUMS"), sum + "  app.jar\n");
    assertThat(chosen("", sum, Given.CHECKSUM, true).tone()).isEqualTo(Tone.PASS);
    Files.writeString(jar, "the fake jar");
    assertThat(chosen("", sum, Given.CHECKSUM, true))
        .extracting(Headline::tone, Headline::detail)
        .containsExactly(
            Tone.FAIL, "app.jar is not the file that the checksum names. Do not use it.");
    Files.writeString(folder.resolve("notes"), "");
    assertThat(chosen("dl/", sum, Given.CHECKSUM, true).tone()).isEqualTo(Tone.FAIL);
  }

  @Test
  void aPassNamesWhatWasCheckedAndWhatWasNot() throws IOException {
    for (String name : List.of("a", "aa", "ab", "app-1.jar")) {
      Files.writeString(folder.resolve(name), "the fake jar");
    }
    assertThat(chosen("dl/", phrase, Given.PHRASE, true))
        .extracting(Headline::title, Headline::detail)
        .containsExactly(
            "The listed files are those that the phrase names",
            "Checked against dl/app.words: dl/app.jar. Not checked: dl/app-1.jar, dl/a, dl/aa and 1"
                + " more.");
  }

  @Test
  void anOldCopyBesideAnIntactOneIsToBeRemoved() throws IOException {
    Files.move(jar, folder.resolve("app (1).jar"));
    Files.writeString(jar, "the fake jar");
    assertThat(chosen("", phrase, Given.PHRASE, true).detail())
        .endsWith("remove the old one, here and from your disk: app.jar.")
        .doesNotContain("Download it again");
  }

  @Test
  void aBoxThatIsDisabledIsNotAdvised() throws IOException {
    Manifest two = Manifest.builder().add("app.jar", jar).add("absent", jar).build();
    two.write(folder.resolve("app.words"));
    assertThat(chosen("", two.releasePhrase(), Given.PHRASE, true).detail()).contains("tick");
    assertThat(chosen("", two.releasePhrase(), Given.PHRASE, false).detail())
        .doesNotContain("tick");
  }

  @Test
  void thePhraseOfAnotherReleaseIsRed() throws IOException {
    assertThat(headline(Manifest.builder().add("other.jar", jar).build().releasePhrase()).tone())
        .isEqualTo(Tone.FAIL);
  }

  @Test
  void whatTheUserCanMendIsAskedFor() throws IOException {
    assertThat(headline(phrase.replaceFirst("\\w+", "qqqq")).tone()).isEqualTo(Tone.ASK);
    Files.delete(jar);
    assertThat(headline(phrase))
        .extracting(Headline::tone, Headline::title)
        .containsExactly(Tone.ASK, "The files to check are missing");
  }
}
