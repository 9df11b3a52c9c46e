package dev.wordprint.manifest;

import static dev.wordprint.manifest.Folders.put;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.wordprint.Cid;
import dev.wordprint.CidWords;
import dev.wordprint.Profile;
import dev.wordprint.UnixFs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChecksumsTest {
  private static final String ABC =
      "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
  private static final String ABC_512 =
      "ddaf35a193617abacc417349ae20413112e6fa4e89a97ea20a9eeee64b55d39a2192992a274fc1a836ba3c23a3feebbd454d4423643ce80e2a9ac94fa54ca49f";

  @TempDir Path directory;

  private static Verifier read(String text) throws IOException {
    return Verifier.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "a (b).sha256");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ABC + "  a (b)\n",
        ABC + " *./a (b)\r\n",
        "\ufeff# sums\n\n" + ABC + " a (b)",
        ABC + "\n",
        ABC + "  a (b) \t\n",
        ABC_512 + "  a (b)\n",
        "SHA256 (a (b)) = " + ABC,
        "SHA2-512(a (b))= " + ABC_512,
        "\\" + ABC + "  a (b)",
        "-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA256\n\n"
            + ABC
            + "  a (b)\n-----BEGIN PGP SIGNATURE-----\n\nAA==\n-----END PGP SIGNATURE-----\n"
      })
  void checksEachForm(String text) throws IOException {
    assumeFalse(OS.WINDOWS.isCurrentOs() && text.contains("\t"), "such a name is refused there");
    put(directory.resolve("a (b)"), "abc");
    Cid cid = UnixFs.of(Profile.UNIXFS_V1_2025).cid(new ByteArrayInputStream(text.getBytes(UTF_8)));
    String phrase = CidWords.english().encode(cid);
    assertThat(read(text).expecting(phrase).verify(directory).passed()).isTrue();
    assertThat(read(text + "\n").expecting(phrase).verify(directory).passed()).isFalse();
    put(directory.resolve("a (b)"), "abd");
    assertThat(read(text).verify(directory).failures())
        .singleElement()
        .asString()
        .startsWith("CHANGED    ");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "no file can have such a name")
  void readsEscapedNamesAndChecksEverySumOfOneFile() throws IOException {
    put(directory.resolve("a\\b\nc"), "abc");
    String line = "\\" + ABC + "  a\\\\b\\nc\n";
    assertThat(read(line).verify(directory).passed()).isTrue();
    assertThat(read(line + line.replace("ba78", "0000")).verify(directory).passed()).isFalse();
    assertThat(read(ABC + "  ../a").verify(directory).failures().get(0).status())
        .isEqualTo(Finding.Status.REFUSED);
  }

  @ParameterizedTest
  @CsvSource({
    "900150983cd24fb0d6963f7d28e17f72  b, 32 digits",
    "BLAKE2s (b) = " + ABC + ", BLAKE2s",
    "SHA512 (a) = " + ABC + ", SHA512",
    "ba78, neither",
    "\\" + ABC + "  \\q, escape"
  })
  void refusesALineThatItCannotCheck(String line, String message) {
    assertThatThrownBy(() -> read(ABC + "  a\n" + line))
        .hasMessageContainingAll("sha256:2: ", message);
  }

  @Test
  void completeFailsOnWhatNoEntryCovers() throws IOException {
    put(directory.resolve("site/page"), "abc");
    Manifest.builder()
        .hiddenEntries(false)
        .add("site", directory.resolve("site"))
        .add("in/a", put(directory.resolve("in/a"), "a"))
        .build()
        .write(directory.resolve("m.words"));
    put(directory.resolve("m.words.asc"), "");
    Verifier verifier = Verifier.of(Manifest.read(directory.resolve("m.words")));
    assertThat(verifier.complete().verify(directory).passed()).isTrue();
    for (String name : List.of("site/.git/config", "in/b", ".profile")) {
      put(directory.resolve(name), "");
    }
    assertThat(verifier.verify(directory).passed()).isTrue();
    assertThat(verifier.verify(directory).caveats())
        .contains("The manifest does not cover these hidden files: .profile, site/.git");
    Verification result = verifier.complete().verify(directory);
    assertThat(result.passed()).isFalse();
    assertThat(result.unlisted()).containsExactly(".profile", "in/b", "site/.git/config");
  }
}
