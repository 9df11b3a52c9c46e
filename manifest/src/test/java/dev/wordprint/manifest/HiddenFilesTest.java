package dev.wordprint.manifest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wordprint.Profile;
import dev.wordprint.UnixFs;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.ThrowableAssert;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Hidden files are neither packed nor left out in silence. */
class HiddenFilesTest {
  @TempDir Path folder;
  private Scratch scratch;
  private Path site;

  @BeforeEach
  void writeSite() throws IOException {
    scratch = new Scratch(folder);
    site = scratch.write("site/index.html", "page").getParent();
  }

  @Test
  void theCallerMustSayWhatBecomesOfOne() throws IOException {
    scratch.write("site/deep/.env", "secret");
    UnixFs unixFs = UnixFs.of(Profile.UNIXFS_V1_2025);
    Path car = folder.resolve("site.car");
    for (ThrowableAssert.ThrowingCallable silent :
        List.<ThrowableAssert.ThrowingCallable>of(
            Manifest.builder().add("site", site)::build,
            Manifest.builder().addEachFile(site)::build,
            () -> unixFs.writeCar(site, car))) {
      assertThatThrownBy(silent)
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll(".env is hidden", "--no-hidden");
    }
    assertThat(car).doesNotExist();
    assertThat(unixFs.withoutHiddenEntries().writeCar(site, car)).isEqualTo(unixFs.cid(site));
    assertThat(unixFs.withHiddenEntries().writeCar(site, car)).isNotEqualTo(unixFs.cid(site));
  }

  @Test
  void aFolderThatHeldNoneFailsWithAPlantedOne() throws IOException {
    Manifest manifest = Manifest.builder().add("site", site).build();
    assertThat(manifest.toString()).contains("\nhidden: included\n");
    assertThat(Verifier.of(manifest).verify(folder).passed()).isTrue();
    scratch.write("site/.htaccess", "planted");
    assertThat(Verifier.of(manifest).verify(folder).passed()).isFalse();
  }

  @Test
  void aCheckNamesThoseThatItsManifestDoesNotCover() throws IOException {
    scratch.write("site/deep/page", "page");
    Manifest ofFiles = Manifest.builder().addEachFile(site).build();
    Manifest without = Manifest.builder().hiddenEntries(false).add("site", site).build();
    scratch.write("site/deep/.htaccess", "planted");
    scratch.write("other/.profile", "of no concern");
    for (Manifest manifest : List.of(ofFiles, without)) {
      assertThat(manifest.toString()).doesNotContain("hidden");
      Verification result =
          Verifier.of(manifest).expecting(manifest.releasePhrase()).verify(folder);
      assertThat(result.passed()).isTrue();
      assertThat(result.caveats())
          .containsExactly("The manifest does not cover these hidden files: site/deep/.htaccess");
    }
  }

  @Test
  void soDoesACheckOfAFolderByItsOwnPhrase() throws IOException {
    String cid = UnixFs.of(Profile.UNIXFS_V1_2025).cid(site).toString();
    scratch.write("site/.htaccess", "planted");
    for (Verifier verifier : List.of(Verifier.ofPath(site), Verifier.ofContent(site))) {
      assertThat(verifier.expecting(cid).verify().caveats())
          .containsExactly("The phrase does not cover these hidden files: .htaccess");
    }
  }

  @Test
  void oneThatIsNamedNeedsNoWord() throws IOException {
    Manifest manifest = Manifest.builder().add(".env", scratch.write(".env", "named")).build();
    assertThat(Verifier.of(manifest).expecting(manifest.releasePhrase()).verify(folder).caveats())
        .isEmpty();
  }
}
