package dev.wordprint.manifest.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.Cid;
import dev.wordprint.manifest.Content;
import dev.wordprint.manifest.ExpectedPhrase;
import dev.wordprint.manifest.check.CheckPlan.NamedList;
import dev.wordprint.manifest.check.CheckPlan.OneFile;
import dev.wordprint.manifest.check.CheckPlan.WholeLists;
import dev.wordprint.manifest.place.ChosenTree;
import dev.wordprint.manifest.place.DirectoryTree;
import dev.wordprint.manifest.place.DiskTree;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The plan rests on names alone: no file here can be read. */
class CheckPlannerTest {
  private static final Request PHRASE =
      Request.PLAIN.withPhrase(Request.Phrase.of(Cid.parse("bafkqaaa")), null);

  @TempDir Path folder;

  private static DirectoryTree chosen(String... paths) {
    Content unreadable =
        (Content)
            Proxy.newProxyInstance(
                Content.class.getClassLoader(),
                new Class<?>[] {Content.class},
                (proxy, method, arguments) -> {
                  assertThat(method.getName()).isEqualTo("isDirectory");
                  return false;
                });
    return new ChosenTree(
        Stream.of(paths).collect(Collectors.toMap(path -> path, path -> unreadable)));
  }

  private static Request expecting(String typed, boolean mayBeOfAFolder) {
    ExpectedPhrase phrase = ExpectedPhrase.of(typed);
    return Request.PLAIN.withPhrase(new Request.Phrase(phrase, phrase, mayBeOfAFolder), null);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a.words",
        "a (1).words",
        "a.words.asc",
        "SHA256SUMS",
        "SHA512SUMS.txt",
        "sha256sum.txt",
        "SHASUMS256.txt",
        "SHA256",
        "SHA256.sig",
        "SHA2-256SUMS",
        "CHECKSUM.SHA256-FreeBSD-14.0-RELEASE-amd64",
        "CHECKSUMS",
        "app_1.0_checksums.txt",
        "Fedora-41-CHECKSUM",
        "checksums-linux.txt",
        "artifacts-checksums.csv",
        "a.zip.sha256",
        "a.zip.SHA512.txt",
        "a.zip.DIGESTS",
        "a.zip.dgst",
        "a.zip.hash",
        "a.zip.md5",
        "MD5SUMS",
        "b2sums.txt",
        ".env.sha256"
      })
  void someNamesMakeAList(String name) throws IOException {
    assertThat(CheckPlanner.ofTree(chosen(name), Request.PLAIN).lists()).containsExactly(name);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sha256sum",
        "md5sum",
        "sha256",
        "my-checksum",
        "shasum",
        "checksums.sh",
        "checksums.php",
        "checksum.sha256-a.php",
        "a.words.php",
        "SHA256SUMS.exe",
        "checksums-x.py",
        "._a.words",
        ".sha256",
        "words",
        "hashes.txt",
        "a.zip.asc",
        "summary.txt"
      })
  void noOtherNameDoes(String name) throws IOException {
    assertThat(CheckPlanner.ofTree(chosen(name), Request.PLAIN).lists()).isEmpty();
  }

  @Test
  void oneFileHasEveryListButTheSideFilesOfOtherDownloads() throws IOException {
    DirectoryTree tree =
        chosen(
            "a (1)",
            "a",
            "a.sha256",
            "b",
            "b.sha256",
            "c.sha256",
            "d/e",
            "d.sha256",
            "m.words",
            "notes",
            "x.words/y");
    assertThat(CheckPlanner.ofFile(tree, "a (1)"))
        .isEqualTo(new OneFile("a (1)", List.of("a.sha256", "c.sha256", "m.words"), false));
    assertThat(CheckPlanner.ofFile(tree, "c.sha256"))
        .isEqualTo(new OneFile("c.sha256", List.of("m.words"), true));
    assertThat(CheckPlanner.ofFile(tree, "m.words")).isEqualTo(new NamedList("m.words"));
  }

  @Test
  void withoutAPhraseOnlyTheOutermostListsOfAChosenFolderCount() throws IOException {
    DirectoryTree tree =
        chosen("a.words", "d/b.words", "d/c.words", "d/e/f.words", "g/h/i.words", "x");
    assertThat(CheckPlanner.ofTree(tree, Request.PLAIN))
        .isEqualTo(
            new WholeLists(
                List.of("a.words", "d/b.words", "d/c.words", "g/h/i.words"), List.of(), List.of()));
    assertThat(CheckPlanner.ofTree(tree, PHRASE).lists()).contains("d/e/f.words");
  }

  @Test
  void aPhraseMayBeThatOfTheOnlyChosenFileAndAChecksumOfAny() throws IOException {
    assertThat(CheckPlanner.ofTree(chosen("a", "m.words", "m.words.minisig"), PHRASE))
        .isEqualTo(
            new WholeLists(List.of("m.words"), List.of("a", "m.words.minisig"), List.of("a")));
    assertThat(CheckPlanner.ofTree(chosen("a", "b"), PHRASE).alone()).isEmpty();
    assertThat(CheckPlanner.ofTree(chosen("a", "b"), expecting("0".repeat(64), false)).alone())
        .containsExactly("a", "b");
  }

  @Test
  void onADiskItMayBeThatOfTheFolderButOfNoFileInIt() throws IOException {
    Files.createFile(folder.resolve("a"));
    Files.createFile(folder.resolve("m.words"));
    Files.createDirectory(folder.resolve("old.words"));
    DirectoryTree tree = new DiskTree(folder, Request.PLAIN.hashing());
    assertThat(CheckPlanner.ofTree(tree, PHRASE))
        .isEqualTo(new WholeLists(List.of("m.words"), List.of("a", "old.words"), List.of()));
    assertThat(CheckPlanner.ofTree(tree, expecting("bafkqaaa", true)).alone()).containsExactly("");
  }
}
