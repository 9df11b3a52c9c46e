package dev.wordprint.manifest;

import static dev.wordprint.manifest.ChecksumFormsTest.MD5;
import static dev.wordprint.manifest.ChecksumFormsTest.S256;
import static dev.wordprint.manifest.ChecksumFormsTest.S512;
import static dev.wordprint.manifest.Scratch.RIGHT;
import static dev.wordprint.manifest.Scratch.lines;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files under the names that they arrive with, and the listings that lie beside them. */
class DownloadsTest {
  private static final String HELLO = HexFormat.of().formatHex(Releases.HELLO.digest());

  @TempDir Path above;
  private Path folder;
  private Scratch scratch;

  @BeforeEach
  void makeFolder() throws IOException {
    folder = Files.createDirectory(above.resolve("dl"));
    scratch = new Scratch(folder);
  }

  private Verification verify(String name) throws IOException {
    return Verifier.ofPath(folder.resolve(name)).verify();
  }

  @ParameterizedTest
  @CsvSource({
    "app.jar, app (1).jar",
    "app.tar.gz, app(2).tar.gz",
    "app.tar.gz, app.tar (12).gz",
    "app-1.0, app-1.0 (1)",
    "my app~1.zip, my.app.1.zip",
    "my app.zip, my.app (1).zip",
    "my app+1.zip, my%20app%2B1.zip",
    "app.zip, app (1) (1).zip",
    "\"app.zip\" # Linux, app.zip",
    "3 app.zip, app.zip",
    "café.zip, cafe.zip",
    "app.jar, App.JAR",
    "lib/app.jar, LIB/App (1).jar",
    "报告.zip, default.zip",
    "dist/app.zip, app.zip",
    "./dist/my app.zip, my.app.zip",
    "/build/linux/app, linux/app",
    "../target/app.zip, app.zip",
    "D:\\a\\app.zip, app (1).zip"
  })
  void aFileIsFoundAsItArrivesAndMustBeRight(String listed, String saved) throws IOException {
    assumeFalse(OS.WINDOWS.isCurrentOs() && listed.contains("\""), "such a name is refused there");
    Path list = scratch.write("SHA256SUMS", S256 + "  " + listed + "\n" + S256 + "  other\n");
    scratch.write("other", "abc");
    scratch.write(saved, "abc");
    Verification result = Verifier.ofPath(list).complete().verify();
    assertThat(result.passed()).isTrue();
    assertThat(lines(result)).contains("ok         " + listed + ": found as " + saved);
    assertThat(result.files()).containsOnlyKeys(saved, "other");
    scratch.write(saved, "abd");
    assertThat(Verifier.ofPath(list).skippingMissing().verify().failures())
        .singleElement()
        .asString()
        .contains("CHANGED", "found as " + saved);
  }

  @Test
  void aChangedCopyFailsBesideAnIntactOneUnlessItIsListed() throws IOException {
    scratch.manifest("m.words", "app.jar");
    scratch.write("app.jar", RIGHT);
    scratch.write("app (1).jar", "abc");
    assertThat(verify("m.words").passed()).isFalse();
    assertThat(verify("app.jar").passed()).isTrue();
    assertThat(verify("app (1).jar").passed()).isFalse();
    scratch.write("checksums.txt", HELLO + "  app.jar\n" + S256 + "  app (1).jar\n");
    assertThat(verify("checksums.txt").passed()).isTrue();
    Files.delete(folder.resolve("app.jar"));
    assertThat(verify("checksums.txt").failures())
        .map(Finding::status)
        .containsExactly(Finding.Status.MISSING);
  }

  @Test
  void nothingOutsideTheFolderIsRead() throws IOException {
    Path outside = Files.writeString(above.resolve("app"), "abc");
    scratch.write("checksums.txt", S256 + "  " + outside + "\n" + S256 + "  ../app\n");
    assertThat(verify("checksums.txt").findings())
        .map(Finding::status)
        .containsExactly(Finding.Status.REFUSED, Finding.Status.MISSING);
    Files.createSymbolicLink(folder.resolve("app (1)"), outside);
    assertThat(verify("checksums.txt").findings())
        .map(Finding::status)
        .containsOnly(Finding.Status.REFUSED);
  }

  @Test
  void aFileAtItsPathLeavesItsNamesakeAlone() throws IOException {
    scratch.write("checksums.txt", S256 + "  dist/app\n");
    scratch.write("dist/app", "abd");
    scratch.write("app", "abc");
    assertThat(verify("checksums.txt").passed()).isFalse();
    scratch.write("dist/app", "abc");
    scratch.write("app", "another");
    assertThat(verify("checksums.txt").passed()).isTrue();
  }

  @Test
  void aManifestsFolderCountsOnceItIsThere() throws IOException {
    scratch.manifest("m.words", "lib/a");
    scratch.write("a", RIGHT);
    assertThat(lines(verify("m.words"))).containsExactly("ok         lib/a: found as a");
    scratch.write("lib/b", "");
    assertThat(verify("m.words").passed()).isFalse();
  }

  @Test
  void oneFileStandsForOneName() throws IOException {
    scratch.write(
        "checksums.txt", S256 + "  linux/app\n" + HELLO + "  mac/app\n" + HELLO + "  win/app\n");
    scratch.write("app", RIGHT);
    assertThat(verify("checksums.txt").findings())
        .map(Finding::status)
        .containsExactly(Finding.Status.MISSING, Finding.Status.OK, Finding.Status.MISSING);
    assertThat(lines(verify("app"))).containsExactly("ok         mac/app: found as app");
    scratch.write("app", "neither");
    assertThat(verify("checksums.txt").findings())
        .map(Finding::status)
        .containsOnly(Finding.Status.CHANGED);
  }

  @Test
  void aFoldersChecksumFilesAreAllChecked() throws IOException {
    scratch.write("a", "abc");
    scratch.write("b", "abc");
    scratch.write("SHA256SUMS", S256 + "  dist/a\n");
    scratch.write("SHA256SUMS.asc", "-----BEGIN PGP SIGNATURE-----\n");
    scratch.write("SHA512SUMS", S512 + "  ./a\n");
    scratch.write("a.sha256", S256);
    scratch.write("b.sha512", S512);
    scratch.write("b.sha512.minisig", "");
    scratch.write("SHA512SUMS.72D7468F.sig", "");
    assertThat(Verifier.ofPath(folder).complete().verify().passed()).isTrue();
    assertThat(verify("").listings()).hasSize(4);
    scratch.write("b.sha512", "0".repeat(128));
    assertThat(verify("").failures()).singleElement().asString().endsWith("not as in b.sha512");
    scratch.write("b.sha512", "<html>Not found");
    assertThatThrownBy(() -> verify("")).hasMessageContaining("b.sha512 is no manifest");
    assertThatThrownBy(() -> verify("b")).hasMessageContaining("b.sha512 is no manifest");
    assertThat(verify("a").passed()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"my.app.zip", "my_app.zip", "my%20app.zip", "my.app (1) (2).zip"})
  void aSideFileBesideAMainListCountsForItsRenamedFile(String saved) throws IOException {
    scratch.write("b", "abc");
    scratch.write("SHA256SUMS", S256 + "  b\n");
    scratch.write("my app.zip.sha256", S256 + "  my app.zip\n");
    assertThat(verify("")).hasToString("1 of 2 entries failed");
    scratch.write(saved, "abc");
    assertThat(verify("")).hasToString("2 files checked, no failures");
    scratch.write(saved, "abd");
    assertThat(verify("").passed()).isFalse();
  }

  @Test
  void aFileWithTwoSumsCountsOnce() throws IOException {
    scratch.write("a", "abc");
    scratch.write("SHA256SUMS", S256 + "  a\n");
    scratch.write("SHA512SUMS", S512 + "  ./a\n");
    assertThat(verify("")).hasToString("1 file checked, no failures");
    scratch.write("a", "abd");
    assertThat(verify("")).hasToString("1 of 1 entry failed");
  }

  @Test
  void aWeakListIsRefusedOrSaidToBeUnused() throws IOException {
    scratch.write("a", "abc");
    scratch.write("a.md5", MD5);
    for (String name : List.of("", "a", "a.md5")) {
      assertThatThrownBy(() -> verify(name)).hasMessageContainingAll("a.md5:1:", "MD5");
    }
    scratch.write("a.sha256", S256);
    assertThat(verify("a").passed()).isTrue();
    assertThat(verify("").passed()).isTrue();
    assertThat(verify("").caveats()).contains("The files were not held against a.md5");
  }

  @Test
  void oneFileIsHeldAgainstEveryListingThatNamesIt() throws IOException {
    scratch.write("a", RIGHT);
    assertThatThrownBy(() -> verify("a")).hasMessageContaining("beside it lists it");
    scratch.manifest("m.words", "a", "absent");
    scratch.write("other.words", "<html>");
    assertThat(lines(verify("a"))).containsExactly("ok         a");
    assertThat(verify("a").caveats()).contains("Only a was checked, against m.words");
    scratch.write("SHA256SUMS", S256 + "  a\n");
    assertThat(verify("a").failures()).singleElement().asString().endsWith("not as in SHA256SUMS");
    scratch.write("SHA256SUMS", HELLO + "x  a\n");
    assertThatThrownBy(() -> verify("a")).hasMessageContaining("SHA256SUMS:1:");
  }

  @Test
  void aDownloadIsFirstTheEntryOfItsOwnFolder() throws IOException {
    scratch.write("SHA256SUMS", S256 + "  app\n" + HELLO + "  old/app\n");
    scratch.write("app (1)", RIGHT);
    assertThat(verify("app (1)").passed()).isFalse();
    scratch.write("app (1)", "abc");
    assertThat(lines(verify("app (1)"))).containsExactly("ok         app: found as app (1)");
  }

  @Test
  void aListedFileMayBeNamedAsAList() throws IOException {
    scratch.write("b", "abc");
    scratch.write("SHA256SUMS", S256 + "  checksums\n");
    scratch.write("checksums", "abc");
    assertThat(verify("checksums").passed()).isTrue();
    scratch.write("checksums", S256 + "  b\n");
    assertThat(verify("checksums").passed()).isFalse();
  }

  @Test
  void aChangedFileDoesNotPassByReadingAsAList() throws IOException {
    scratch.write("b", "abc");
    scratch.write("SHA256SUMS", S256 + "  b\n" + HELLO + "  install.sh\n");
    Path script = scratch.write("install.sh", "echo changed\n" + S256 + "  b\n");
    for (Verifier verifier :
        List.of(Verifier.ofPath(script), Verifier.ofPath(script).skippingMissing())) {
      assertThat(verifier.verify().failures())
          .singleElement()
          .asString()
          .startsWith("CHANGED    install.sh");
    }
  }

  @Test
  void aListThatIsItselfListedStillHasItsFilesChecked() throws IOException {
    scratch.write("b", "abd");
    Manifest outer =
        Manifest.builder().add("hashes", scratch.write("hashes", S256 + "  b\n")).build();
    outer.write(folder.resolve("m.words"));
    assertThat(verify("hashes").failures()).singleElement().asString().startsWith("CHANGED    b");
    assertThat(
            lines(
                Verifier.ofPath(folder.resolve("hashes"))
                    .expecting(outer.releasePhrase())
                    .verify()))
        .satisfiesExactly(
            line -> assertThat(line).isEqualTo("ok         hashes"),
            line -> assertThat(line).startsWith("CHANGED    b"));
  }

  @Test
  void everyListWithAUsualNameCounts() throws IOException {
    scratch.write("a", "abc");
    scratch.write("SHA256SUMS", S256 + "  a\n");
    scratch.write("b2sums.txt", "0".repeat(128) + "  a\n");
    assertThat(verify("").passed()).isTrue();
    assertThat(verify("a").passed()).isTrue();
    scratch.write("SHASUMS256.txt", HELLO + "  a\n");
    assertThat(verify("").passed()).isFalse();
    assertThat(verify("a").passed()).isFalse();
  }

  @Test
  void aSideFileOfAnotherFileIsNoPass() throws IOException {
    scratch.write("a", "abd");
    scratch.write("b", "abc");
    scratch.write("a.sha256", S256 + "  b\n");
    assertThat(verify("a.sha256").unlisted()).containsExactly("a");
    assertThat(verify("").passed()).isFalse();
    assertThatThrownBy(() -> verify("a")).hasMessageContaining("lists it");
  }

  @Test
  void aPhraseVouchesForOneFileOnlyThroughItsOwnListing() throws IOException {
    Verifier verifier = Verifier.ofPath(scratch.write("a", RIGHT));
    String without = scratch.manifest("old.words", "b");
    String phrase = scratch.manifest("renamed.words", "a", "b");
    assertThat(verifier.expecting(phrase).verify().passed()).isTrue();
    assertThat(verifier.expecting(without).verify())
        .hasToString("the manifest is genuine, but 1 file is not listed (a)");
    assertThat(
            verifier
                .expecting(phrase.replaceFirst("^\\w+", "?"))
                .verify()
                .phrase()
                .orElseThrow()
                .verdict())
        .isEqualTo(PhraseMatch.Verdict.SLIP);
    scratch.write("a", "abc");
    scratch.write("SHA256SUMS", S256 + "  a\n");
    assertThat(verifier.expecting(phrase).verify().passed()).isFalse();
    Files.delete(folder.resolve("renamed.words"));
    assertThat(verifier.expecting(phrase).verify().passed()).isFalse();
    assertThat(verifier.expecting(phrase).verify().caveats())
        .singleElement()
        .asString()
        .contains("put its manifest beside");
  }

  @Test
  void chosenFilesAreFoundInTheSameWay() throws IOException {
    Verification result =
        Verifier.ofFiles(
                Map.of(
                    "SHA512SUMS", MemoryFile.of(S512 + "  /build/a.jar\n"),
                    "SHA512SUMS.sig", MemoryFile.of(""),
                    "b.sha256", MemoryFile.of(S256),
                    "a (1).jar", MemoryFile.of("abc"),
                    "b", MemoryFile.of("abc")))
            .verify();
    assertThat(result.passed()).isTrue();
    assertThat(result.files()).containsOnlyKeys("a (1).jar", "b");
    assertThat(result.listings()).containsExactly("SHA512SUMS", "b.sha256");
    assertThat(result.unchecked()).containsExactly("SHA512SUMS.sig");
  }
}
