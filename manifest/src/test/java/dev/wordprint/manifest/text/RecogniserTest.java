package dev.wordprint.manifest.text;

import static dev.wordprint.manifest.text.Recogniser.Kind.CHECKSUMS;
import static dev.wordprint.manifest.text.Recogniser.Kind.DOUBTFUL;
import static dev.wordprint.manifest.text.Recogniser.Kind.MANIFEST;
import static dev.wordprint.manifest.text.Recogniser.Kind.MISNAMED;
import static dev.wordprint.manifest.text.Recogniser.Kind.PLAIN;
import static dev.wordprint.manifest.text.Recogniser.Kind.REPORT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.wordprint.manifest.Format;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecogniserTest {
  private static final String SUM = "ab".repeat(32);
  private static final String LINE = SUM + "  app.jar\n";
  private static final String OPENER = "words-manifest: 1\n";

  @TempDir Path folder;

  private static Stream<Arguments> texts() {
    return Stream.of(
        arguments(MANIFEST, OPENER),
        arguments(MANIFEST, "# note\n\n\u00a0 WORDS-MANIFEST : 2\n"),
        arguments(MANIFEST, "# note\n".repeat(20_000) + OPENER),
        arguments(MANIFEST, "-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA256\n\n" + OPENER),
        arguments(CHECKSUMS, LINE),
        arguments(CHECKSUMS, SUM + "\tapp.jar"),
        arguments(CHECKSUMS, "\\" + SUM + "  a\\nb"),
        arguments(CHECKSUMS, "SHA256(app.jar)=" + SUM),
        arguments(CHECKSUMS, SUM.substring(32) + "  an MD5 is refused, not passed over"),
        arguments(CHECKSUMS, SUM + "  a\0" + SUM + "  b\0"),
        arguments(DOUBTFUL, "Title\n".repeat(4) + "# note\n\n" + OPENER),
        arguments(DOUBTFUL, "Release 1.0\n" + LINE + "Thanks\n"),
        arguments(CHECKSUMS, "Prose\n".repeat(9) + LINE + "\n"),
        arguments(DOUBTFUL, "Prose\n".repeat(21) + LINE),
        arguments(CHECKSUMS, "\"SHA256\",\"" + SUM + "\",\"app.jar\""),
        arguments(CHECKSUMS, "app.jar " + SUM + SUM),
        arguments(DOUBTFUL, SUM + "\n" + LINE),
        arguments(DOUBTFUL, "app.jar: " + "ABCD0123 ".repeat(4) + "\n"),
        arguments(CHECKSUMS, "Title\n" + LINE.repeat(2000)),
        arguments(DOUBTFUL, "Title\n" + LINE.repeat(2) + "Prose\n".repeat(9)),
        arguments(DOUBTFUL, "Title\n" + SUM.substring(24) + "  a SHA-1"),
        arguments(DOUBTFUL, "> " + OPENER),
        arguments(DOUBTFUL, "From: a mail\n".repeat(6) + OPENER + "file: a\nsize: 1\n"),
        arguments(
            DOUBTFUL,
            "-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA256\n\nTitle\n"
                + LINE
                + "Thanks\n-----BEGIN PGP SIGNATURE-----\n"
                + "AAAA\n".repeat(9)),
        arguments(
            PLAIN, "Title\n" + (SUM.substring(24) + " a commit\n").repeat(2) + "Prose\n".repeat(9)),
        arguments(PLAIN, "name: a YAML file\nsize: 1\n"),
        arguments(
            CHECKSUMS, "-----BEGIN PGP SIGNATURE-----\nAAAA\n-----END PGP SIGNATURE-----\n" + LINE),
        arguments(PLAIN, ""),
        arguments(PLAIN, "#!/bin/sh\n# " + LINE),
        arguments(PLAIN, SUM + "\n" + SUM + "\n"),
        arguments(PLAIN, "f(x)=1\n"),
        arguments(PLAIN, "words-manifest is an artifact\n"),
        arguments(PLAIN, "Prose\n".repeat(5) + OPENER),
        arguments(PLAIN, "Title\n" + LINE + "Prose\n".repeat(2)),
        arguments(PLAIN, "\0 an archive\n" + LINE));
  }

  @ParameterizedTest
  @MethodSource("texts")
  void goesByContentInEveryEncoding(Recogniser.Kind kind, String text) throws IOException {
    assertThat(kindOf("download", text.getBytes(UTF_8))).isEqualTo(kind);
    assertThat(kindOf("download", text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16)))
        .isEqualTo(kind);
  }

  @Test
  void aDigestWhereItStopsReadingIsNoLastLine() throws IOException {
    String prose = "Prose\n".repeat(10_000);
    String head = prose + " ".repeat((64 << 10) - prose.length() - LINE.length()) + LINE;
    assertThat(kindOf("book", (head + prose).getBytes(UTF_8))).isEqualTo(PLAIN);
  }

  @Test
  void aListInALegacyCodePageIsOne() throws IOException {
    assertThat(kindOf("list", (SUM + "  café.jar\n").getBytes(StandardCharsets.ISO_8859_1)))
        .isEqualTo(CHECKSUMS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a.words", "a.WORDS.asc", "SHA512SUMS", "checksums.txt", "app.jar.sha256"})
  void aNameOnlyRaisesDoubt(String name) throws IOException {
    assertThat(kindOf(name, "<html>Not found".getBytes(UTF_8))).isEqualTo(MISNAMED);
    assertThat(kindOf(name, SUM.getBytes(UTF_8))).isEqualTo(CHECKSUMS);
    assertThat(kindOf(name, OPENER.getBytes(UTF_8))).isEqualTo(MANIFEST);
  }

  @ParameterizedTest
  @EnumSource
  void knowsAllThatWeWrite(Format format) throws IOException {
    Path file = folder.resolve("out");
    Manifest.builder()
        .add("a", Files.writeString(folder.resolve("a"), "a"))
        .build()
        .write(file, format);
    Recogniser.Kind kind =
        switch (format) {
          case WORDS -> MANIFEST;
          case JSON, MARKDOWN -> REPORT;
          case SHA256SUM -> CHECKSUMS;
        };
    assertThat(Recogniser.of(Input.of(file))).isEqualTo(kind);
    assertThat(Recogniser.opensCanonically(Input.of(file))).isEqualTo(format == Format.WORDS);
    if (kind == REPORT) {
      assertThatThrownBy(() -> Recogniser.isPlain(Input.of(file)))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("--file");
    }
  }

  private Recogniser.Kind kindOf(String name, byte[] bytes) throws IOException {
    return Recogniser.of(Input.of(Files.write(folder.resolve(name), bytes)));
  }
}
