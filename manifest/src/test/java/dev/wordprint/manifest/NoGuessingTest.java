package dev.wordprint.manifest;

import static dev.wordprint.manifest.ChecksumFormsTest.MD5;
import static dev.wordprint.manifest.ChecksumFormsTest.S256;
import static dev.wordprint.manifest.Scratch.RIGHT;
import static dev.wordprint.manifest.Scratch.lines;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.UnixFs;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Content, which an attacker chooses, may widen a check but never replace it. */
class NoGuessingTest {
  @TempDir Path folder;
  private Scratch scratch;

  @BeforeEach
  void makeScratch() {
    scratch = new Scratch(folder);
  }

  private Verifier of(String name) {
    return Verifier.ofPath(folder.resolve(name));
  }

  private Verifier underItsOwnSum(String name, String text) throws IOException {
    Cid raw = UnixFs.of(Profile.UNIXFS_V1_2025).rawCid(scratch.write(name, text));
    return of(name).expecting(HexFormat.of().formatHex(raw.digest()));
  }

  @Test
  void aScriptThatHoldsTheManifestIsNotOfTheRelease() throws IOException {
    scratch.write("a", RIGHT);
    String phrase = scratch.manifest("m.words", "a");
    scratch.write("install.sh", "#!/bin/sh\n" + Scratch.listing("a") + "\nx: ; echo anything\n");
    assertThat(of("install.sh").expecting(phrase).verify().unlisted())
        .containsExactly("install.sh");
    Files.delete(folder.resolve("m.words"));
    assertThat(of("install.sh").expecting(phrase).verify().passed()).isFalse();
    assertThat(of("").expecting(phrase).complete().verify().passed()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"app.zip", "data.hash"})
  void aDownloadThatWasReplacedByAListFailsUnderAnyOption(String name) throws IOException {
    scratch.write("b", "abc");
    scratch.write("SHA256SUMS", S256 + "  " + name + "\n");
    scratch.write(name, S256 + "  b\n");
    for (Verification result :
        List.of(of(name).verify(), of(name).complete().verify(), of(name).verify(folder))) {
      assertThat(result.failures()).singleElement().asString().startsWith("CHANGED    " + name);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "FROM debian\nCOPY b /\nENV TOOL_SHA256 " + S256 + "\n",
        "FROM debian\nENV COMMIT " + MD5 + "\n",
        "TOKEN=" + S256 + "\n",
        S256 + "\n",
        S256 + "  c\n\nThat is the sum of c.\n",
        "example.org/m v1.0.0 h1:ungWv48Bz+pBQUDeXa4iI7ADYaOWF3qctBD/YfIAFa0=\n",
        "<html>",
        ""
      })
  void anIntactTextPassesUnderItsOwnSum(String text) throws IOException {
    scratch.write("b", "abd");
    Verification result = underItsOwnSum("text", text).verify();
    assertThat(result.passed()).isTrue();
    assertThat(result.isOfListing()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "Our checksums\n"})
  void aListThatHasMatchedHasItsFilesCheckedToo(String title) throws IOException {
    Verifier verifier = underItsOwnSum("hashes", title + S256 + "  b\n");
    scratch.write("b", "abc");
    assertThat(lines(verifier.complete().verify())).containsExactly("ok         b");
    scratch.write("b", "abd");
    assertThat(verifier.verify().passed()).isFalse();
  }

  @Test
  void aFolderDoesNotPassOnOneTextInIt() throws IOException {
    Path list = scratch.write("hashes", "Our checksums\n" + S256 + "  b\n");
    Verifier verifier = of("").expecting(UnixFs.of(Profile.UNIXFS_V1_2025).cid(list).toString());
    scratch.write("setup", "planted");
    assertThat(verifier.verify().passed()).isFalse();
    assertThat(verifier.skippingMissing().verify().passed()).isFalse();
    scratch.write("b", "abc");
    assertThat(lines(verifier.verify())).containsExactly("ok         b");
  }

  @Test
  void onlyAFileThatHasMatchedIsReadAsAList() throws IOException {
    scratch.write("b", "abc");
    Path list = scratch.write("hashes", S256 + "  b\n");
    Manifest.builder().add("hashes", list).build().write(folder.resolve("m.words"));
    assertThat(of("hashes").complete().verify()).hasToString("2 files checked, no failures");
    scratch.write("hashes", MD5 + "  b\n");
    assertThat(lines(of("hashes").verify()))
        .singleElement()
        .asString()
        .startsWith("CHANGED    hashes");
  }

  @Test
  void aFileInTwoManifestsCountsOnceAndKeepsItsWorstFinding() throws IOException {
    scratch.write("a", RIGHT);
    scratch.manifest("1.words", "a");
    scratch.manifest("3.words", "a");
    assertThat(of("").verify()).hasToString("1 file checked, no failures");
    scratch.write("2-checksums.txt", S256 + "  a\n");
    assertThat(of("").verify().files().get("a").status()).isEqualTo(Finding.Status.CHANGED);
  }

  @Test
  void aListThatHasMatchedAndCannotBeCheckedIsNoPass() throws IOException {
    scratch.write("b", "abd");
    assertThat(underItsOwnSum("hashes", S256 + "  absent\n").verify().passed()).isFalse();
    for (String text :
        List.of(
            MD5 + "  b\n",
            S256 + "  a\n" + MD5 + "  b\n",
            "words-manifest: 2\n",
            S256 + "  b\nBuilt by us\n")) {
      assertThatThrownBy(underItsOwnSum("hashes", text)::verify).hasMessageContaining("--file");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"app.zip: null", "The sum of my app.zip is", "see `lib/App`", "APP.ZIP none"})
  void aTitleNamesNoFileWithoutASum(String title) throws IOException {
    scratch.write("b", "abc");
    scratch.write("SHA256SUMS", title + "\n" + S256 + "  b\n");
    assertThat(of("SHA256SUMS").verify().passed()).isTrue();
    String name =
        title.contains("lib") ? "lib/App" : title.contains("my") ? "my app.zip" : "app.zip";
    scratch.write(name, "abc");
    assertThatThrownBy(of("SHA256SUMS")::verify)
        .hasMessageContainingAll("SHA256SUMS:1:", "has no sum");
    scratch.write("SHA256SUMS", title + "\n" + S256 + "  " + name + "\n");
    assertThat(of("SHA256SUMS").verify().passed()).isTrue();
  }

  @Test
  void aSumAboveTheBlankLineOfASignedListCounts() throws IOException {
    scratch.write("a", "abd");
    scratch.write(
        "SHA256SUMS.asc",
        "-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA256\na: "
            + S256
            + "\n\n-----BEGIN PGP SIGNATURE-----\n\nAAAA\n-----END PGP SIGNATURE-----\n");
    assertThat(of("").verify().failures()).singleElement().asString().startsWith("CHANGED    a");
    scratch.write("SHA256SUMS.asc", "-----BEGIN PGP SIGNED MESSAGE-----\n\n" + S256 + "  a\n");
    assertThatThrownBy(of("")::verify).hasMessageContaining("the file is cut");
  }

  @Test
  void aChangedFileOutsideItsFolderIsNotSkipped() throws IOException {
    scratch.manifest("m.words", "lib/a", "lib/b");
    scratch.write("lib/b", RIGHT);
    scratch.write("a", RIGHT);
    assertThat(of("").verify().failures())
        .map(Finding::status)
        .containsExactly(Finding.Status.MISSING);
    assertThat(of("").skippingMissing().verify().passed()).isTrue();
    scratch.write("a", "other");
    assertThat(of("").skippingMissing().verify().passed()).isFalse();
  }

  @Test
  void aBackupOrAMacsCompanionIsNoRenamedFile() throws IOException {
    scratch.manifest("m.words", "a.conf");
    scratch.write("a.conf", RIGHT);
    for (String name : List.of("a.conf~", "._a.conf", ".a.conf", "a-1.conf", "a.conf.1")) {
      scratch.write(name, "other");
    }
    assertThat(of("").verify().passed()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "./", "dist/"})
  void aListThatNamesItselfSaysSo(String path) throws IOException {
    scratch.write("SHA256SUMS", S256 + "  " + path + "SHA256SUMS\n");
    assertThat(of("").verify().failures()).singleElement().asString().contains("names itself");
  }

  @Test
  void aDamagedListIsNotExcusedByItsOwnSideFile() throws IOException {
    Path list = scratch.write("checksums.txt", S256 + "  b\nBuilt by us\n");
    scratch.write(
        "checksums.txt.sha256",
        HexFormat.of().formatHex(UnixFs.of(Profile.UNIXFS_V1_2025).rawCid(list).digest()));
    assertThatThrownBy(of("")::verify).hasMessageContaining("checksums.txt:2:");
  }

  @ParameterizedTest
  @ValueSource(strings = {"b.sha256", "b.md5", "checksums.txt"})
  void aWeakListGivesWayOnlyIfItsFilesAreChecked(String name) throws IOException {
    scratch.write("a", "abc");
    scratch.write("a.sha256", S256);
    scratch.write("a.asc", "a signature");
    scratch.write("a.asc.md5", MD5);
    scratch.write(name, MD5 + "  dist/b\n");
    assertThat(of("").verify().passed()).isTrue();
    scratch.write("b (1)", "abc");
    assertThatThrownBy(of("")::verify).hasMessageContainingAll(name + ":1:", "MD5");
    scratch.write("SHA256SUMS", S256 + "  b\n");
    assertThat(of("").verify().passed()).isTrue();
  }

  @Test
  void aBareSumUnderASignaturesNameCounts() throws IOException {
    scratch.write("a", "abc");
    scratch.write("a.sha256", S256);
    scratch.write("a.sha256.asc", "0".repeat(64));
    assertThat(of("").verify().passed()).isFalse();
    assertThat(of("a").verify().passed()).isFalse();
  }

  @Test
  void aBrokenLinkOrAnErrorPageUnderAListsNameIsAFault() throws IOException {
    scratch.write("a", "abc");
    scratch.write("a.sha256", S256);
    scratch.write("SHA512SUMS.asc", "<html>404");
    assertThatThrownBy(of("")::verify).hasMessageContaining("a web page");
    Files.write(folder.resolve("SHA512SUMS.asc"), new byte[] {(byte) 0x89, 2, 0});
    assertThat(of("").verify().passed()).isTrue();
    Files.createSymbolicLink(folder.resolve("SHA256SUMS"), Path.of("gone"));
    assertThatThrownBy(of("")::verify).hasMessageContaining("leads to no file");
    assertThatThrownBy(of("a")::verify).hasMessageContaining("leads to no file");
  }

  @Test
  void aFileIsTheEntryOfItsOwnFolder() throws IOException {
    String hello = HexFormat.of().formatHex(Releases.HELLO.digest());
    Path list =
        scratch.write(
            "lists/docs/SHA256SUMS",
            S256
                + "  /b/linux/app\n"
                + hello
                + "  /b/mac/app\n"
                + S256
                + "  README\n"
                + hello
                + "  docs/README\n");
    Verifier verifier = Verifier.ofList(list).skippingMissing();
    for (String name : List.of("linux/app", "x/linux/app (1)", "lists/docs/README", "dl/README")) {
      assertThat(verifier.verifyOne(scratch.write(name, "abc")).passed()).as(name).isTrue();
      assertThat(verifier.verifyOne(scratch.write(name, RIGHT)).passed()).as(name).isFalse();
    }
    assertThat(verifier.verify(folder.resolve("linux")).passed()).isFalse();
    assertThat(verifier.verifyOne(scratch.write("docs/README", RIGHT)).passed()).isTrue();
    assertThat(verifier.verifyOne(scratch.write("docs/README", "abc")).passed()).isFalse();
  }

  @Test
  void oneFileMayBeHeldAgainstAListThatLiesElsewhere() throws IOException {
    String phrase = scratch.manifest("lists/release.txt", "a", "absent");
    Verifier verifier = Verifier.ofList(folder.resolve("lists/release.txt"));
    Path file = scratch.write("dl/a (1)", RIGHT);
    assertThat(verifier.expecting(phrase).verifyOne(file).passed()).isTrue();
    assertThat(verifier.expecting(Releases.HELLO_WORDS).verifyOne(file).passed()).isFalse();
    assertThatThrownBy(() -> verifier.verify(file)).isInstanceOf(NotDirectoryException.class);
    assertThat(verifier.complete().verifyOne(file).passed()).isFalse();
    assertThat(verifier.verifyOne(scratch.write("dl/b", RIGHT)).unlisted()).containsExactly("b");
    assertThat(verifier.verifyOne(scratch.write("dl/a (1)", "other")).passed()).isFalse();
  }

  @Test
  void aManifestInARepositoryFindsTheOtherModules() throws IOException {
    String name = "org/ex/app/1/app-1-all.words";
    scratch.manifest(name, "app-1.jar org.ex:app:jar:1", "lib-1.jar org.ex.sub:lib:jar:1");
    scratch.write("org/ex/app/1/app-1.jar", RIGHT);
    scratch.write("org/ex/sub/lib/1/lib-1.jar", RIGHT);
    assertThat(of(name).complete().verify()).hasToString("2 files checked, no failures");
    assertThat(of("org/ex/app/1").verify().passed()).isTrue();
    assertThat(of(name).verify(folder.resolve("org/ex/app/1")).passed()).isFalse();
    assertThat(of("").verify().toString()).contains("such as " + folder.resolve(name));
    scratch.write("org/ex/sub/lib/1/planted.jar", "");
    assertThat(of(name).complete().verify().unlisted())
        .containsExactly("org/ex/sub/lib/1/planted.jar");
    scratch.write("org/ex/sub/lib/1/lib-1.jar", "other");
    assertThat(of(name).skippingMissing().verify().passed()).isFalse();
  }

  @Test
  void aStreamPastTheLimitIsRefusedBeforeItIsParsed() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 'a';
          }

          @Override
          public int read(byte[] into, int offset, int length) {
            Arrays.fill(into, offset, offset + length, (byte) 'a');
            into[offset] = '\n';
            return length;
          }
        };
    assertThatThrownBy(() -> Verifier.read(endless, "-")).hasMessageContaining("limit of 64 MiB");
  }
}
