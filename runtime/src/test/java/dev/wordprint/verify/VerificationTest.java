package dev.wordprint.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.Cid;
import dev.wordprint.CidWords;
import dev.wordprint.Fixtures;
import dev.wordprint.Profile;
import dev.wordprint.WordCodecs;
import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.manifest.ManifestFile;
import dev.wordprint.verify.ExpectedPhrase.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerificationTest {
  @TempDir Path root;
  private Path downloads;

  @BeforeEach
  void makeFolder() throws IOException {
    downloads = Files.createDirectory(root.resolve("downloads"));
  }

  @Test
  void reportsEveryFailure() throws IOException {
    Files.writeString(downloads.resolve("changed"), "hello World");
    Files.writeString(downloads.resolve("cut"), "hello");
    Files.writeString(downloads.resolve("good"), "hello world");
    Files.writeString(downloads.resolve("slip"), "hello world");
    String text = manifest("changed", "cut", "gone", "good", "slip");
    Verification result =
        verify(text.substring(0, text.lastIndexOf("bird")) + "zoo castle\n", false);
    assertThat(result.findings())
        .extracting(finding -> finding.status().name())
        .containsExactly("CHANGED", "CHANGED", "MISSING", "OK", "DISAGREES");
    assertThat(result.failures().get(1)).hasToString("CHANGED    cut: it has 5 bytes, not 11");
    assertThat(result.failures().get(3).detail())
        .isEqualTo(
            "the words at line 37 do not spell the entry's CID: word 26: `zoo` should be `bird`");
    assertThat(result.passed()).isFalse();
    assertThat(result.summary()).isEqualTo("4 of 5 entries failed");
  }

  @Test
  void readsNothingOutsideItsDirectory() throws IOException {
    Path outside = Files.writeString(root.resolve("secret"), "hello world");
    Files.createSymbolicLink(downloads.resolve("link"), outside);
    Files.createSymbolicLink(downloads.resolve("up"), root);
    Verification result =
        verify(
            manifest(
                "../secret",
                "a/../../secret",
                "..\\secret",
                outside.toString(),
                "link",
                "up/secret"),
            true);
    assertThat(result.findings())
        .hasSize(6)
        .allMatch(finding -> finding.status() == Finding.Status.REFUSED);
  }

  @Test
  void skipsWhatWasNotDownloadedButNotEverything() throws IOException {
    assertThat(verify(manifest("a", "b"), true).passed()).isFalse();
    Files.writeString(downloads.resolve("a"), "hello world");
    Verification result = verify(manifest("a", "b"), true);
    assertThat(result.passed()).isTrue();
    assertThat(result.summary()).isEqualTo("1 file checked, 1 not there and skipped, no failures");
  }

  @Test
  void tellsASlipFromADifferentFile() {
    String right = Fixtures.HELLO_WORDS;
    assertThat(compare(right.toUpperCase(Locale.ROOT)).verdict()).isEqualTo(Verdict.MATCHES);
    assertThat(compare(right.replace("net", "nut")).text())
        .isEqualTo("has a slip in word 7, otherwise it matches (word 7: `nut` should be `net`)");
    assertThat(compare(right.replace("net ", "")).verdict()).isEqualTo(Verdict.SLIP);
    assertThat(compare(right.replace("net", "nut").replace("bird", "board")).text())
        .startsWith("has slips in words 7 and 26, otherwise");
    assertThat(compare(CidWords.english().encode(Cid.parse("bafkqaaa"))).text())
        .isEqualTo("is that of a different file");
    assertThat(compare("rich hard").verdict()).isEqualTo(Verdict.UNREADABLE);
  }

  private static ExpectedPhrase.Result compare(String typed) {
    return new ExpectedPhrase(WordCodecs.cid(), typed).compare(Fixtures.HELLO, "file");
  }

  private Verification verify(String text, boolean skipsMissing) throws IOException {
    Path file = Files.writeString(downloads.resolve("m.words"), text);
    ManifestFile read = ManifestFile.read(file, null);
    return Verification.of(read, new Folder(null, file, read.manifest()), skipsMissing, 0, null);
  }

  private static String manifest(String... names) {
    List<Entry> entries =
        Stream.of(names)
            .map(name -> new Entry(Entry.Kind.FILE, name, "", 11, Fixtures.HELLO))
            .toList();
    return new Manifest(WordCodecs.cid(), Profile.UNIXFS_V1_2025, false, entries).text();
  }
}
