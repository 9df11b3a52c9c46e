package dev.wordprint.manifest;

import static dev.wordprint.manifest.Scratch.RIGHT;
import static dev.wordprint.manifest.Scratch.lines;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.manifest.Verification.Outcome;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What {@link Verifier#ofFiles} makes of files that were chosen singly or by their folders. */
class ChosenFilesTest {
  private static final String SUM = HexFormat.of().formatHex(Releases.HELLO.digest());

  private final Map<String, Content> files = new HashMap<>();

  private ChosenFilesTest with(String path, Object text) {
    files.put(path, MemoryFile.of(text.toString()));
    return this;
  }

  private Verification verify() throws IOException {
    return Verifier.ofFiles(files).verify();
  }

  @Test
  void aFileMayBeChosenSinglyOrInAnotherFolder() throws IOException {
    with("rel/m.words", Scratch.listing("a/one", "b/two", "three"))
        .with("one", RIGHT)
        .with("b/two", RIGHT)
        .with("dl/three", RIGHT);
    assertThat(verify().passed()).isTrue();
    assertThat(lines(with("old/three", "other").verify()))
        .last()
        .asString()
        .startsWith("CHANGED    three: found as old/three;");
  }

  @Test
  void aChangedNameIsKnownInEveryFolder() throws IOException {
    with("rel/m.words", Scratch.listing("a-1.jar g:a:jar:1", "b.zip", "c~1.zip", "d"))
        .with("rel/d", RIGHT);
    for (String path : List.of("rel/g/a/1/a-1 (1).jar", "dl/b (2).zip", "c.1.zip")) {
      assertThat(
              Verifier.ofFiles(with(path, "other").files)
                  .skippingMissing()
                  .verify()
                  .files()
                  .get(path)
                  .status())
          .isEqualTo(Finding.Status.CHANGED);
      with(path, RIGHT);
    }
    assertThat(verify().passed()).isTrue();
  }

  @Test
  void aFileIsNeverTakenForAnotherEntryOfItsName() throws IOException {
    with("m.words", Scratch.listing("x", "a/x")).with("a/x", RIGHT);
    assertThat(lines(verify()))
        .containsExactly("ok         a/x", "MISSING    x: there is no such file");
    files.clear();
    with("rel/m.words", Scratch.listing("x", "a/x")).with("a/x", RIGHT);
    assertThat(lines(verify()))
        .containsExactly("ok         a/x", "MISSING    x: there is no such file");
  }

  @Test
  void anIntactReleaseInASubfolderExcusesNothingAtTheTop() throws IOException {
    with("dl/rel/m.words", Scratch.listing("x")).with("dl/rel/x", RIGHT).with("dl/old/x", "other");
    assertThat(verify().passed()).isTrue();
    assertThat(verify().unchecked()).containsExactly("dl/old/x");
    assertThat(Verifier.ofFiles(files).complete().verify().unlisted()).containsExactly("dl/old/x");
    assertThat(with("dl/x", "other").verify().failures())
        .singleElement()
        .asString()
        .startsWith("CHANGED    x: found as dl/x");
  }

  @Test
  void oneFileWithItsOwnPhraseMayComeWithListsThatAgree() throws IOException {
    with("x", RIGHT).with("m.words", Scratch.listing("x", "y")).with("x.sha256", SUM);
    assertThat(expectingHello().passed()).isTrue();
    assertThat(Verifier.ofFiles(files).expecting(SUM).verify().listings())
        .containsExactly("m.words", "x.sha256");
    assertThat(with("x.sha256", "0".repeat(64)).expectingHello().passed()).isFalse();
    assertThat(
            with("x.sha256", SUM).with("m.words", Scratch.listing("y")).expectingHello().passed())
        .isFalse();
    assertThat(
            with("m.words", Scratch.listing("x", "y")).with("y", "other").expectingHello().passed())
        .isFalse();
  }

  @Test
  void aNameThatEntriesShareTakesTheRightContent() throws IOException {
    for (String listing :
        List.of(Scratch.listing("a/x", "b/x").toString(), SUM + "  a/x\n" + SUM + "  b/x\n")) {
      assertThat(with("checksums.txt", listing).with("x", RIGHT).verify().findings())
          .map(Finding::status)
          .containsExactly(Finding.Status.OK, Finding.Status.MISSING);
      assertThat(with("x", "hello wörl").verify().failures())
          .map(Finding::status)
          .containsExactly(Finding.Status.CHANGED, Finding.Status.CHANGED);
    }
  }

  @Test
  void anArtifactIsFoundUnderAFinalNameOrItsTime() throws IOException {
    with("t/m.words", Scratch.listing("a-1.jar g:a:jar:1", "b-1-SNAPSHOT.war g:b:war:1-SNAPSHOT"));
    with("t/other.jar", "other")
        .with("t/shop.jar", RIGHT)
        .with("t/b-1-20261220.101500-1.war", RIGHT);
    assertThat(verify().passed()).isTrue();
    assertThat(verify().unchecked()).containsExactly("t/other.jar");
  }

  @Test
  void aFolderOfWhichNothingIsCheckedFails() throws IOException {
    with("m.words", Scratch.listing("x")).with("x", RIGHT).with("photos/y", "");
    assertThat(verify().unlisted()).containsExactly("photos/y");
  }

  @Test
  void aDirectoryEntryIsLeftUndecided() throws IOException {
    Manifest manifest =
        Releases.of(List.of(Releases.entry(Entry.Kind.DIRECTORY, "site", "", 0, Releases.HELLO)));
    with("m.words", manifest).with("site/index.html", "");
    assertThat(verify().outcome()).isEqualTo(Outcome.UNDECIDED);
    assertThat(with("site0", "").with("site.zip", "").verify().unlisted())
        .containsExactly("site.zip", "site0");
  }

  @Test
  void oneFileAloneIsHeldAgainstThePhrase() throws IOException {
    assertThat(with("x", RIGHT).verify().toString()).startsWith("no file is named as a manifest");
    assertThat(expectingHello().outcome()).isEqualTo(Outcome.PASSED);
    assertThat(with("x", "other").expectingHello().outcome()).isEqualTo(Outcome.FAILED);
    assertThat(with("y", RIGHT).expectingHello().toString())
        .startsWith("no file is named as a manifest");
    files.clear();
    assertThat(with("folder/x", RIGHT).expectingHello().outcome()).isEqualTo(Outcome.PASSED);
    assertThat(with("folder/x", "other").expectingHello().outcome()).isEqualTo(Outcome.FAILED);
  }

  private Verification expectingHello() throws IOException {
    return Verifier.ofFiles(files).expecting(Releases.HELLO_WORDS).verify();
  }

  @Test
  void withoutAPhraseEveryListCounts() throws IOException {
    with("a.words", Scratch.listing("x")).with("dl/b.words", Scratch.listing("y"));
    assertThat(with("x", RIGHT).with("dl/y", RIGHT).verify())
        .hasToString("2 files checked, no failures");
    assertThat(with("dl/y", "other").verify().passed()).isFalse();
    with("dl/y", RIGHT).with("dl/below/c.words", Scratch.listing("absent"));
    assertThat(verify().unchecked()).containsExactly("dl/below/c.words");
  }

  @Test
  void aChecksumThatNoFileHasFailsWhateverElseIsChosen() throws IOException {
    with("x", "other");
    for (String more : List.of("x", "SHA256SUMS", "SHA256SUMS.asc", "notes", "dl/y")) {
      Verification result =
          Verifier.ofFiles(with(more, more.equals("SHA256SUMS") ? SUM + "  x" : "other").files)
              .expecting(SUM)
              .verify();
      assertThat(result.outcome()).isEqualTo(Outcome.FAILED);
      assertThat(result.toString()).matches("(.*, )?x: the checksum is that of .*");
    }
  }

  @Test
  void onlyTheSignatureOfAListThatAgreesMayComeToo() throws IOException {
    with("x", RIGHT).with("x.sha256", SUM).with("x.sha256.minisig", "");
    assertThat(expectingHello().passed()).isTrue();
    with("SHA256SUMS", SUM + "  y").with("SHA256SUMS.minisig", "");
    assertThat(expectingHello().unlisted()).containsExactly("SHA256SUMS", "SHA256SUMS.minisig");
  }

  @Test
  void aTextThatOnlyHasASumInItVouchesForNoOtherFile() throws IOException {
    String own =
        with("Dockerfile", "FROM debian\nENV SUM " + SUM)
            .files
            .get("Dockerfile")
            .rawCid()
            .toString();
    assertThat(Verifier.ofFiles(files).expecting(own).verify().passed()).isTrue();
    assertThat(Verifier.ofFiles(with("x", "").files).expecting(own).verify().unlisted())
        .containsExactly("x");
  }

  @Test
  void aChecksumVouchesForNoSecondFile() throws IOException {
    with("dl/copy", RIGHT).with("dl/x", "other").with("dl/SHA256SUMS", SUM + "  x");
    Verification result = Verifier.ofFiles(files).expecting(SUM).verify();
    assertThat(result.unlisted()).containsExactly("dl/SHA256SUMS", "dl/x");
    assertThat(result.files().get("dl/x").status()).isEqualTo(Finding.Status.CHANGED);
  }

  @Test
  void aListingAloneFails() throws IOException {
    assertThat(lines(with("checksums.txt", Scratch.listing("x")).verify()))
        .containsExactly("MISSING    x: there is no such file");
    assertThat(lines(Verifier.of(Scratch.listing("x")).verifyEach(entry -> Optional.empty())))
        .containsExactly("MISSING    x: there is no such file");
  }

  @Test
  void aFileThatCannotBeReadIsNeitherAListingNorRight() throws IOException {
    files.put(
        "x",
        new MemoryFile(new byte[RIGHT.length()]) {
          @Override
          public InputStream open() throws IOException {
            throw new IOException("it has moved");
          }
        });
    assertThat(
            with("checksums.txt", Scratch.listing("a/x", "b/x")).verify().files().get("x").status())
        .isEqualTo(Finding.Status.UNREADABLE);
  }

  @Test
  void aDeployedManifestsNameIsNoFinalName() throws IOException {
    with("repo/g/root/1/root-1-all.words", Scratch.listing("a-1.jar g:a:jar:1"));
    with("repo/g/root/1/root-1.jar", "another module's").with("repo/g/a/1/a-1.jar", RIGHT);
    assertThat(verify().passed()).isTrue();
  }
}
