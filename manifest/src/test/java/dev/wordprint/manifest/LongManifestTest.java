package dev.wordprint.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.Cid;
import dev.wordprint.WordCodecs;
import dev.wordprint.wordlists.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A long manifest in a file is read by a quicker way, and its files are hashed meanwhile. One in a
 * stream takes neither short cut, so it shows what the result must be.
 */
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
    assertNoThreadIsLeft();
  }

  @Test
  void aWrongPhraseFailsWithoutAFindingThoughEveryFileIsIntact() throws IOException {
    Verification result =
        Verifier.ofPath(file).withThreads(4).expecting(Cid.parse("bafkqaaa").toString()).verify();
    assertThat(result.passed()).isFalse();
    assertThat(result.findings()).isEmpty();
    assertNoThreadIsLeft();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0/file-000", "1/file-450", "2/file-899"})
  void eachFaultIsFoundAsWithoutTheHeadStart(String name) throws Exception {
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
  void aFileAndAStreamReadAlikeAfterAnyEdit() throws Exception {
    byte[] text = Files.readAllBytes(file);
    Random random = new Random(27);
    byte[] strays = "\n\r\t #\"-+0f:\u00e9".getBytes(UTF_8);
    for (int trial = 0; trial < 150; trial++) {
      // The header, the last entry, or anywhere.
      int at =
          trial % 3 == 0
              ? random.nextInt(400)
              : text.length - 1 - random.nextInt(trial % 3 == 1 ? 400 : text.length);
      int cut = trial % 25 == 1 ? text.length - at : random.nextInt(2);
      int put = cut == 0 ? 1 : random.nextInt(2);
      byte[] edited = Arrays.copyOf(text, text.length - cut + put);
      System.arraycopy(text, at + cut, edited, at + put, text.length - at - cut);
      if (put == 1) {
        edited[at] = strays[random.nextInt(strays.length)];
      }
      assertReadAlike(edited);
    }
  }

  @Test
  void aFileAndAStreamReadAlikeWhereTheWriterWouldAgree() throws Exception {
    String text = Files.readString(file);
    String last = text.substring(text.lastIndexOf("\nfile: "));
    List<UnaryOperator<String>> edits =
        List.of(
            same -> same,
            entry -> entry + entry,
            entry -> entry.replace("2/file-899", "0/a"),
            entry -> entry.replace("2/file-899", "z".repeat(200_000)),
            entry -> entry.replace("2/file-899", "\"z\""),
            entry -> entry.replace("size: 4", "size: -4"),
            entry -> entry.replace("size: 4", "size: 04"),
            entry -> entry.replace("size: 4", "size: " + Long.MAX_VALUE),
            entry -> entry.replace("size: 4", "artifact: a:b:1:jar\nsize: 4"),
            entry -> entry.replace("size: 4\n", "").replace("file: ", "directory: "),
            entry -> entry.replace("size: 4\n", "").replace("file: ", "name: "));
    for (UnaryOperator<String> edit : edits) {
      assertReadAlike(text.replace(last, edit.apply(last)).getBytes(UTF_8));
    }
    assertReadAlike(text.replace("file: 0/file-000", "file: ").getBytes(UTF_8));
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

  private void assertReadAlike(byte[] text) throws Exception {
    Files.write(file, text);
    assertThat(outcome(() -> Manifest.read(file)))
        .isEqualTo(outcome(() -> Manifest.read(new ByteArrayInputStream(text), file.toString())));
  }

  private static Object outcome(Callable<Manifest> reading) throws Exception {
    try {
      Manifest read = reading.call();
      Verification words = Verifier.of(read).skippingMissing().verifyEach(e -> Optional.empty());
      return List.of(read.entries(), read.releasePhrase(), words.failures().toString());
    } catch (BadInputException e) {
      return e.getMessage();
    }
  }

  private void assertFails(String finding) throws IOException {
    Verification quick =
        Verifier.ofPath(file).withThreads(4).expecting(manifest.releasePhrase()).verify();
    Verification plain = Verifier.of(manifest).verify(folder);
    assertThat(quick.passed()).isFalse();
    assertThat(quick.failures().toString()).contains(finding);
    assertThat(quick.findings().toString()).isEqualTo(plain.findings().toString());
  }

  private static void assertNoThreadIsLeft() {
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("words-head-start"));
  }
}
