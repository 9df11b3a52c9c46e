package dev.wordprint.manifest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.Cid;
import dev.wordprint.WordCodecs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A manifest that is longer than any buffer, with more files than one thread takes. */
class LongManifestTest {
  private static final int FILES = 900;

  @TempDir Path scratch;
  private Path folder;
  private Path file;
  private Manifest manifest;

  @BeforeEach
  void release() throws IOException {
    folder = Files.createDirectory(scratch.resolve("release"));
    file = folder.resolve("all.words");
    Manifest.Builder builder = Manifest.builder();
    for (int i = 0; i < FILES; i++) {
      String name = "%d/file-%03d".formatted(i / 300, i);
      Files.createDirectories(folder.resolve(name).getParent());
      builder.add(name, Files.writeString(folder.resolve(name), "%04d".formatted(i)));
    }
    manifest = builder.build();
    manifest.write(file);
  }

  @Test
  void anIntactReleasePassesAndEachByteIsReportedOnce() throws IOException {
    for (Path path : List.of(file, folder)) {
      AtomicLong bytes = new AtomicLong();
      Verification result =
          Verifier.ofPath(path)
              .withThreads(4)
              .withProgress(bytes::addAndGet)
              .expecting(manifest.releasePhrase())
              .complete()
              .verify();
      assertThat(result.passed()).as("%s", result).isTrue();
      assertThat(result.findings()).hasSize(FILES);
      assertThat(bytes).hasValue(4L * FILES);
    }
  }

  @Test
  void aWrongPhraseFailsWithoutAFindingThoughEveryFileIsIntact() throws IOException {
    Verification result =
        Verifier.ofPath(file).withThreads(4).expecting(Cid.parse("bafkqaaa").toString()).verify();
    assertThat(result.passed()).isFalse();
    assertThat(result.findings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0/file-000", "1/file-450", "2/file-899"})
  void eachFaultIsFoundOnAnyNumberOfThreads(String name) throws Exception {
    Path victim = folder.resolve(name);
    Path outside = Files.copy(victim, scratch.resolve("outside"));
    Files.writeString(victim, "evil");
    assertFails("CHANGED    " + name);
    Files.delete(victim);
    assertFails("MISSING    " + name);
    Files.createSymbolicLink(victim, outside);
    assertFails("REFUSED    " + name);
    Files.delete(victim);
    Files.copy(outside, victim);
    Path twin = Files.writeString(folder.resolve(name + " (1)"), "evil");
    assertFails("found as " + name + " (1)");
    Files.delete(twin);
    Files.createSymbolicLink(
        victim.getParent(), Files.move(victim.getParent(), scratch.resolve("moved")));
    assertFails("REFUSED    " + name);
  }

  @Test
  void theFilesBesideTheManifestDoNotStandForThoseOfAnotherFolder() throws IOException {
    Path other = Files.createDirectory(scratch.resolve("other"));
    assertThat(Verifier.ofPath(file).withThreads(4).verify(other).failures()).hasSize(FILES);
  }

  @Test
  void aFileThatIsIntactByOneManifestIsNotSoByAnother() throws IOException {
    Manifest.Builder builder = Manifest.builder();
    Path evil = Files.writeString(scratch.resolve("evil"), "evil");
    manifest.entries().forEach(entry -> builder.add(entry.name(), evil));
    Manifest second = builder.build();
    second.write(folder.resolve("second.words"));
    Verifier verifier = Verifier.ofPath(folder).withThreads(4).expecting(second.releasePhrase());
    assertThat(verifier.verify().failures()).hasSize(FILES);
  }

  @Test
  void theReleasePhraseHoldsInAnotherSchemeAndOverSeveralChunks() throws Exception {
    Manifest.Builder builder = Manifest.builder().codec(WordCodecs.pgp());
    for (int i = 0; i < 3000; i++) {
      builder.add("\u00e9-" + i, folder.resolve("0/file-000"));
    }
    Manifest large = builder.build();
    large.write(file);
    assertThat(Files.size(file)).isGreaterThan(1 << 20);
    assertThat(Manifest.read(file).releasePhrase()).isEqualTo(large.releasePhrase());
  }

  private void assertFails(String finding) throws IOException {
    Verification quick =
        Verifier.ofPath(file).withThreads(4).expecting(manifest.releasePhrase()).verify();
    Verification plain = Verifier.of(manifest).withThreads(1).verify(folder);
    assertThat(quick.passed()).isFalse();
    assertThat(quick.failures().toString()).contains(finding);
    assertThat(quick.findings().toString()).isEqualTo(plain.findings().toString());
  }
}
