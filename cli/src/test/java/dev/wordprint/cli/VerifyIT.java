package dev.wordprint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.wordprint.manifest.Manifest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which a downloader calls verify and diff. */
@DisabledOnOs(OS.WINDOWS)
class VerifyIT {
  private static final String HELLO =
      "rich-hard-unveil-charge-stadium-affair-net-ski-style-stadium-helmet-void-embark-jewel-mistake-engine-liberty-innocent-captain-urban-soda-jewel-dash-call-unusual-bird-castle";
  private static final String SUM =
      "b94d27b9934d3e08a52e52d7da7dabfac484efe37a5380ee9088f7ace2efcde9";
  private static final String PASS = "ok         hello\n1 file checked, no failures";

  @TempDir Path directory;
  private Shell shell;
  private Manifest manifest;

  @BeforeEach
  void release() throws IOException {
    shell = new Shell(directory);
    Path hello =
        Files.writeString(
            Files.createDirectory(directory.resolve("d")).resolve("hello"), "hello world");
    manifest = Manifest.builder().add("hello", hello).build();
    manifest.write(hello.resolveSibling("m.words"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cd d; words verify",
        "words verify d",
        "words verify --dir d",
        "cd d; words verify - < m.words",
        "cd d; rm m.words; echo '" + SUM + "  hello' > SHA256SUMS; words verify",
        "echo 'SHA256 (hello) = " + SUM + "' > d/sums; words verify --manifest d/sums"
      })
  void findsWhatToCheck(String command) {
    shell.run(command).is(0, PASS + "\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "d/hello --expect @",
        "--expect @ d/hello",
        "--expect=@ -- d",
        "--repair --expect @x d",
        "--expect @ --dir d"
      })
  void aPhraseNeedsNoQuotes(String call) {
    shell
        .run("words verify " + call.replace("@", manifest.releasePhrase().replace('-', ' ')))
        .is(0, PASS + "; the release phrase matches\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "d d",
        "d --expect @ d",
        "--expect '@' d d",
        "--repair --expect @x d/hello d/m.words",
        "--repair --expect @x d d",
        "--repair d --expect @ typo"
      })
  void aSecondPathIsNeverTakenForAWord(String call) {
    Shell.Result result =
        shell.run("words verify " + call.replace("@", manifest.releasePhrase().replace('-', ' ')));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("is one argument too many");
  }

  @Test
  void takesAChecksum() {
    shell
        .run("words verify d/hello --expect sha256:" + SUM)
        .is(0, "ok         d/hello: the checksum matches as its SHA-256\n");
    Shell.Result weak = shell.run("words verify d/hello --expect " + SUM.substring(32));
    assertThat(weak.status()).isEqualTo(3);
    assertThat(weak.err()).contains("MD5");
  }

  @Test
  void comparesChecksumFiles() {
    shell
        .run("echo '" + SUM + "  hello' > s; echo 'hello: " + SUM + "' | words diff s -")
        .is(0, "the lists have the same files with the same sums\n");
    shell
        .run("echo '" + SUM + "  b' | words diff s -")
        .is(1, "ADDED      b\nREMOVED    hello\n2 entries differ\n");
    assertThat(shell.run("words diff s d/m.words").status()).isEqualTo(3);
  }

  @Test
  void takesAPhraseOrACidOfWhateverTheOperandIs() {
    String matches = PASS + "; the release phrase matches\n";
    shell.run("words verify --expect " + manifest.releaseCid() + " d").is(0, matches);
    shell
        .run("words verify --expect 'Release phrase: " + manifest.releasePhrase() + "' d/m.words")
        .is(0, matches);
    shell
        .run("words verify --expect " + HELLO + " d/hello")
        .is(0, "ok         d/hello: the phrase matches under unixfs-v1-2025\n");
    shell
        .run("words verify --expect $(words encode d) d")
        .is(0, "ok         d: the phrase matches under unixfs-v1-2025\n");
    shell
        .run("words verify --expect " + HELLO + " d")
        .is(1, "FAILED     the release phrase is that of a different manifest\n");
    shell
        .run("echo '" + SUM + " *hello' > d/s; words verify --expect $(words encode d/s) d/s")
        .is(0, matches);
    // The phrase of a checksum file must not pass while its files go unchecked.
    shell
        .run(
            "echo Thanks | cat d/s - > d/SHA256SUMS; words verify --expect $(words encode"
                + " d/SHA256SUMS) d/SHA256SUMS")
        .fails(3, "SHA256SUMS:2");
  }

  @Test
  void repairsOnlyWhenAskedAndSaysSo() {
    String heard =
        HELLO
            .replace("net", "met")
            .replace("void", "voyd")
            .replace("soda", "sodas")
            .replace("bird", "birds");
    assertThat(shell.run("words verify --expect " + heard + " d/hello").status()).isEqualTo(1);
    assertThat(
            shell
                .run("words verify -q --repair --expect " + heard + " d/hello")
                .is(0, "")
                .err()
                .lines())
        .hasSize(4)
        .startsWith("words: repaired word 7: `met` should be `net`");
    assertThat(shell.run("words verify --repair --expect " + heard + " d/m.words").status())
        .isEqualTo(1);
  }

  @Test
  void saysThatASignatureIsNotChecked() {
    String signed =
        "{ printf '%s\\n"
            + "' '-----BEGIN PGP SIGNED MESSAGE-----' ''; cat d/m.words; printf '%s\\n"
            + "' '-----BEGIN PGP SIGNATURE-----' '-----END PGP SIGNATURE-----'; } > d/m.words.asc";
    assertThat(shell.run(signed + "; words verify d/m.words.asc").is(0, PASS + "\n").err())
        .contains("signature was not checked");
  }

  @Test
  void servesScripts() {
    assertThat(shell.run("words verify --quiet d").is(0, "").err()).isEmpty();
    shell
        .run("touch 'd/\"x'; words verify --complete -q d")
        .is(1, "UNLISTED   \"x\n1 file is not listed\n");
    JsonObject json =
        JsonParser.parseString(
                shell.run("echo > d/hello; words verify --complete --format json d").out())
            .getAsJsonObject();
    assertThat(json.get("passed").getAsBoolean()).isFalse();
    assertThat(json.getAsJsonArray("files"))
        .map(
            file ->
                file.getAsJsonObject().get("name").getAsString()
                    + " "
                    + file.getAsJsonObject().get("status").getAsString())
        .containsExactly("hello changed", "\"x unlisted");
  }

  @Test
  void holdsAFolderToEveryManifestInIt() {
    shell.run("words verify").fails(2, "there is no .words file");
    shell.run("cp d/m.words d/n.words; words verify d").is(0, PASS + "\n");
    assertThat(shell.run("sed s/hello/absent/ d/m.words > d/n.words; words verify d").out())
        .contains("MISSING    absent");
  }

  @Test
  void diffNamesWhatChangedInADirectory() {
    String write = "words manifest --recursive d -o ";
    shell
        .run("rm d/m.words; touch d/old; " + write + "a.words; words diff a.words - < a.words")
        .is(0, "the manifests are the same, and have one release phrase\n");
    shell
        .run("mv d/old d/new; echo > d/hello; " + write + "b.words; words diff a.words b.words")
        .is(
            1,
            "CHANGED    d/hello: it has 1 byte, not 11\n"
                + "ADDED      d/new\n"
                + "REMOVED    d/old\n"
                + "3 entries differ\n");
  }
}
