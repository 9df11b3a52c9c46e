package dev.wordprint.manifest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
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
    assertThat(result.failures().get(3).positions()).containsExactly(26);
    assertThat(result.passed()).isFalse();
    assertThat(result).hasToString("4 of 5 entries failed");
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
    assertThat(result).hasToString("1 file checked, 1 not there and skipped, no failures");
  }

  @Test
  void aWrongPhraseStopsBeforeAnyFile() throws IOException {
    Files.writeString(downloads.resolve("a"), "hello world");
    Manifest manifest = Releases.parse(manifest("a"));
    Verification result = Verifier.of(manifest).expecting(Releases.HELLO_WORDS).verify(downloads);
    assertThat(result.passed()).isFalse();
    assertThat(result.findings()).isEmpty();
    assertThat(result.phrase().orElseThrow().verdict()).isEqualTo(PhraseMatch.Verdict.DIFFERENT);
    assertThat(
            Verifier.of(manifest)
                .expecting(manifest.releaseCid().toString())
                .verify(downloads)
                .passed())
        .isTrue();
    assertThat(Verifier.of(manifest).expecting("").verify(downloads).passed()).isFalse();
  }

  @Test
  void findsAFileInAnotherUnicodeForm() throws IOException {
    try (FileSystem disk = Jimfs.newFileSystem(Configuration.unix())) {
      Files.writeString(
          Files.createDirectory(disk.getPath("cafe\u0301")).resolve("a"), "hello world");
      assertThat(
              Verifier.of(Releases.parse(manifest("caf\u00e9/a")))
                  .verify(disk.getPath(""))
                  .findings())
          .singleElement()
          .hasToString("ok         caf\u00e9/a: found as cafe\u0301/a");
    }
    try (FileSystem disk = Jimfs.newFileSystem(Configuration.osX())) {
      Files.writeString(disk.getPath("cafe\u0301"), "hello world");
      assertThat(
              Verifier.of(Releases.parse(manifest("caf\u00e9"))).verify(disk.getPath("")).passed())
          .isTrue();
    }
  }

  @Test
  void reportsProgressAndCanBeCancelled() throws IOException {
    Files.writeString(downloads.resolve("a"), "hello world");
    Verifier verifier = Verifier.of(Releases.parse(manifest("a")));
    AtomicLong bytes = new AtomicLong();
    assertThat(verifier.withProgress(bytes::addAndGet).verify(downloads).passed()).isTrue();
    assertThat(bytes).hasValue(11);
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> verifier.verify(downloads)).isInstanceOf(InterruptedIOException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  private Verification verify(String text, boolean skipsMissing) throws IOException {
    Verifier verifier = Verifier.of(Releases.parse(text));
    return (skipsMissing ? verifier.skippingMissing() : verifier).verify(downloads);
  }

  private static String manifest(String... names) {
    List<Entry> entries =
        Stream.of(names)
            .map(name -> Releases.entry(Entry.Kind.FILE, name, "", 11, Releases.HELLO))
            .toList();
    return Releases.of(entries).toString();
  }
}
