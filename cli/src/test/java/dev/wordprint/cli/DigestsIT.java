package dev.wordprint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.Cid;
import dev.wordprint.CidWords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Image digests, and the format sha256sum. */
@ExtendWith(Command.InProcess.class)
class DigestsIT {
  private static final String CID = "bafkreifzjut3te2nhyekklss27nh3k72ysco7y32koao5eei66wof36n5e";
  private static final String DIGEST =
      "sha256:b94d27b9934d3e08a52e52d7da7dabfac484efe37a5380ee9088f7ace2efcde9";
  private static final String WORDS = CidWords.english().encode(Cid.parse(CID)) + "\n";

  @TempDir Path directory;

  @Test
  void aDigestStandsWhereACidDoes(Command command) throws IOException {
    command.run("words encode " + DIGEST + " app@" + DIGEST).is(0, WORDS + WORDS);
    command.run(List.of("encode"), input("\ufeff" + DIGEST + "\r\n")).is(0, WORDS);
    command.run(List.of("encode", "--lines"), input(DIGEST + "\r\n" + CID)).is(0, WORDS + WORDS);
    command.run("words manifest " + DIGEST).is(0, command.run("words manifest " + CID).out());
  }

  @Test
  void aDamagedDigestIsNotHashed(Command command) throws IOException {
    command.run(List.of("encode"), input(DIGEST.substring(0, 70))).fails(3, "63 digits");
    command.run(List.of("encode"), input(DIGEST + "\n" + DIGEST)).fails(3, "--lines");
    command.run("words manifest sha512:00").fails(3, "is not a SHA-256 digest");
  }

  @Test
  void decodesToADigestOnlyWhatHoldsOne(Command command) throws IOException {
    command.run("words decode --to digest " + WORDS).is(0, DIGEST + "\n");
    command
        .run(List.of("decode", "--to", "digest", "--lines"), input(WORDS + WORDS))
        .is(0, (DIGEST + "\n").repeat(2));
    String ofTree =
        command.run("words encode Qmf412jQZiuVUtdgnB36FXFX7xg5V6KEbSJ4dpQuhkLyfD").out();
    command.run("words decode --to digest " + ofTree).fails(3, "is not a raw CID with sha2-256");
    command.run("words decode -s pgp --to digest topmost").fails(2, "--to hex");
  }

  @Test
  void writesSumsAgainButNoOtherFormatOverThem(Command command) throws IOException {
    input("hello world");
    Path sums = directory.resolve("SHA256SUMS");
    String operands = " -r -o '" + sums + "' '" + directory + "'";
    for (String options : List.of("", "", " --force")) {
      command.run("words manifest --format sha256sum" + options + operands).is(0, "");
      assertThat(sums).hasContent(DIGEST.substring("sha256:".length()) + "  input");
    }
    command.run("words manifest" + operands).fails(3, "is or holds the output");
    command.run("words manifest --format sha256sum '" + directory + "'").fails(3, "--recursive");
  }

  @Test
  @Tag("gate")
  @EnabledOnOs(OS.LINUX)
  void sha256sumReadsOurSums() throws IOException {
    Path folder = Files.createDirectories(directory.resolve("d/empty")).getParent();
    List<String> names = List.of("a b", " a", "*a", "a\\b", "a\nb", "a\r", "a\u001b", "-");
    for (String name : names) {
      Files.writeString(folder.resolve(name), name.repeat(600_000));
    }
    Shell.Result checked =
        new Shell(directory)
            .run(
                "words manifest --format sha256sum -r -o d/SHA256SUMS d "
                    + CID
                    + " && cd d && words verify --quiet && sha256sum --strict -c SHA256SUMS");
    assertThat(checked.status()).as(checked.err()).isZero();
    assertThat(checked.out().split("\n", 0))
        .filteredOn(line -> line.endsWith(": OK"))
        .hasSameSizeAs(names);
  }

  @Test
  @Tag("gate")
  @EnabledOnOs(OS.LINUX)
  void aNameDoesNotActOnATerminal() throws IOException {
    Files.createFile(directory.resolve("a\u001b[2J"));
    assertThat(
            new Shell(directory)
                .run("script -qec 'words manifest --format sha256sum a*' /dev/null")
                .out())
        .contains("  a\\u001b[2J")
        .doesNotContain("\u001b[2J");
  }

  private Path input(String text) throws IOException {
    return Files.writeString(directory.resolve("input"), text);
  }
}
