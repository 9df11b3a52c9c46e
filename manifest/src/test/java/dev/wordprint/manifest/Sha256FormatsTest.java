package dev.wordprint.manifest;

import static dev.wordprint.manifest.Releases.HELLO;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.wordprint.Profile;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.checks.Fingerprint;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The formats that give each file's SHA-256. */
class Sha256FormatsTest {
  private static final int SEVERAL_CHUNKS = 1_200_000;

  @TempDir Path directory;
  private Path big;
  private Path small;

  @BeforeEach
  void writeFiles() throws IOException {
    big = Files.write(directory.resolve("big"), new byte[SEVERAL_CHUNKS]);
    small = Files.writeString(directory.resolve("small"), "hello world");
  }

  @ParameterizedTest
  @EnumSource(Profile.class)
  void givesThePlainSumUnderEveryProfile(Profile profile) throws IOException {
    Path empty = Files.createFile(directory.resolve("empty"));
    Files.createDirectory(directory.resolve("void"));
    Manifest manifest =
        Manifest.builder().profile(profile).addEachFile(directory, directory).add(HELLO).build();
    assertThat(text(manifest, Format.SHA256SUM).lines())
        .containsExactly(
            "# CID without a file: " + HELLO,
            sum(big) + "  big",
            sum(empty) + "  empty",
            sum(small) + "  small",
            "# empty folder: void");
    assertThat(jsonSums(manifest))
        .containsExactly("none", sum(big), sum(empty), sum(small), "none");
    assertThat(Releases.parse(manifest.toString())).isEqualTo(manifest);
  }

  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @ValueSource(
      strings = {"a b", " a ", " ", "*a", "#a", "a\\b", "a\\n", "a\nb", "a\r", "-", "stdin"})
  void verifyReadsAnyNameBack(String name) throws IOException {
    Path file = Files.move(small, directory.resolve(name));
    Path sums = directory.resolve("app.words" + Format.SHA256SUM.suffix());
    Manifest.builder().add(name, file).build().write(sums, Format.SHA256SUM);
    Verification result = Verifier.ofPath(sums).verify();
    assertThat(result.passed()).as(result.toString()).isTrue();
    assertThat(result.caveats()).noneMatch(caveat -> caveat.contains("named after"));
    Files.writeString(file, "hello World");
    assertThat(Verifier.ofPath(sums).verify().passed()).isFalse();
  }

  @Test
  void refusesAFolderAndWritesNothing() throws IOException {
    Manifest manifest = Manifest.builder().add("a", small).add("site", directory).build();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThatThrownBy(() -> manifest.write(out, Format.SHA256SUM))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("site is a folder", "--recursive");
    assertThat(out.size()).isZero();
  }

  @Test
  void refusesAManifestWithoutFiles() {
    assertThatThrownBy(() -> text(Manifest.builder().add(HELLO).build(), Format.SHA256SUM))
        .hasMessageContaining("lists only files");
  }

  @Test
  void neverGivesTheSumOfOtherBytes() throws IOException {
    Manifest manifest = ofBoth();
    FileTime time = Files.getLastModifiedTime(big);
    Files.setLastModifiedTime(Files.writeString(big, "x".repeat(SEVERAL_CHUNKS)), time);
    assertThatThrownBy(() -> text(manifest, Format.SHA256SUM))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("big: changed after its CID was taken");
    assertThat(jsonSums(manifest)).containsExactly("none", sum(small));
  }

  @Test
  void jsonNeedsNoFiles() throws IOException {
    Manifest manifest = ofBoth();
    String ofSmall = sum(small);
    Files.delete(big);
    Files.delete(small);
    assertThat(jsonSums(manifest)).containsExactly("none", ofSmall);
  }

  @Test
  void aManifestThatWasReadHasOnlyTheSumsInItsCids() throws IOException {
    Manifest read = Releases.parse(ofBoth().toString());
    assertThat(jsonSums(read)).containsExactly("none", sum(small));
    assertThatThrownBy(() -> text(read, Format.SHA256SUM))
        .hasMessageContaining("big comes from another manifest");
  }

  @Test
  void hashesAFileOnceForAllFormats() throws IOException {
    Manifest manifest = ofBoth();
    String ofBig = sum(big);
    assertThat(jsonSums(manifest)).contains(ofBig);
    Files.delete(big);
    Manifest part = manifest.only(entry -> entry.name().equals("big")).orElseThrow();
    assertThat(text(part, Format.SHA256SUM)).isEqualTo(ofBig + "  big\n");
  }

  @Test
  void anEarlierOutputGetsNoEntry() throws IOException {
    Path sums = directory.resolve("app.words.sha256sum");
    ofBoth().write(sums, Format.SHA256SUM);
    assertThat(Manifest.builder().addEachFile(directory, directory).output(sums).build())
        .isEqualTo(ofBoth());
  }

  @Test
  void theManifestIsNotTakenForAFileThatItsSumsMiss() throws IOException {
    Manifest manifest = Manifest.builder().add("absent", small).build();
    Path sums = directory.resolve("app.words.sha256sum");
    manifest.write(directory.resolve("app.words"));
    manifest.write(sums, Format.SHA256SUM);
    assertThat(Verifier.ofPath(sums).verify().findings())
        .extracting(Finding::status)
        .containsExactly(Finding.Status.MISSING);
  }

  private Manifest ofBoth() throws IOException {
    return Manifest.builder().add("big", big).add("small", small).build();
  }

  private static String sum(Path file) throws IOException {
    return HexFormat.of().formatHex(Fingerprint.sha256().digest(Files.readAllBytes(file)));
  }

  private static String text(Manifest manifest, Format format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    manifest.write(out, format);
    return out.toString(UTF_8);
  }

  private static List<String> jsonSums(Manifest manifest) throws IOException {
    return JsonParser.parseString(text(manifest, Format.JSON))
        .getAsJsonObject()
        .getAsJsonArray("entries")
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .map(entry -> entry.has("sha256") ? entry.get("sha256").getAsString() : "none")
        .toList();
  }
}
