package dev.wordprint.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.Profile;
import dev.wordprint.WordCodecs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class WordsIT {
  private static final String CID = "bafkreifzjut3te2nhyekklss27nh3k72ysco7y32koao5eei66wof36n5e";
  private static final String WORDS =
      "rich-hard-unveil-charge-stadium-affair-net-ski-style-stadium-helmet-void-embark-jewel-mistake-engine-liberty-innocent-captain-urban-soda-jewel-dash-call-unusual-bird-castle";

  @TempDir Path directory;
  private Shell shell;

  @BeforeEach
  void writeFile() throws IOException {
    shell = new Shell(directory);
    Files.writeString(directory.resolve("hello.txt"), "hello world");
  }

  /** Each console block of a page is a session: commands after "$ ", then what they print. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/reference/command.md",
        "docs/downloads.md",
        "docs/phone.md",
        "docs/reference/typing.md",
        "docs/custom-lists.md"
      })
  void theExamplesHold(String page) throws IOException {
    Matcher block =
        Pattern.compile("(?s)```console\n(.*?)```")
            .matcher(Files.readString(Shell.MODULE.resolveSibling(page)));
    List<String> examples =
        block
            .results()
            .flatMap(match -> Stream.of(match.group(1).split("(?m)^\\$ ")).skip(1))
            .toList();
    assertThat(examples).isNotEmpty();
    for (String example : examples) {
      String[] parts = example.split("\n", 2);
      assertThat(shell.run("exec 2>&1; " + parts[0]).out()).as(parts[0]).isEqualTo(parts[1]);
    }
  }

  @Test
  void takesAListUnderAnyNameOrFromAPipeOnlyIfTold() {
    shell.run("words manifest -o list hello.txt 2> log; words verify list").fails(3, "--manifest");
    shell
        .run(
            "words verify -q --manifest list && cat list | words verify -q --manifest /dev/stdin .")
        .is(0, "");
    shell.run("words verify -q --manifest list hello.txt").is(0, "");
    shell.run("words verify --manifest list --dir . hello.txt").fails(2, "beside --manifest");
    shell
        .run("words verify hello.txt -s pgp --expect " + "0".repeat(64))
        .fails(2, "this is a checksum");
  }

  @Test
  void asksWhetherHiddenFilesGoIn() {
    shell.run("mkdir site; : > site/.env; words manifest site").fails(3, "site/.env is hidden");
    shell.run("words car -o site.car site").fails(3, "--no-hidden");
    shell.run("words manifest --hidden --no-hidden site").fails(2, "contradict");
    shell.run("test $(words car -o site.car --no-hidden site) = $(words cid site)").is(0, "");
    shell.run("words manifest -r --hidden site 2> log | grep ^file:").is(0, "file: site/.env\n");
  }

  @Test
  void encodesCidsPathsAndStandardInput() {
    shell
        .run(
            "words encode "
                + CID
                + " hello.txt; words encode < hello.txt; words cid - < hello.txt | words encode")
        .is(0, (WORDS + "\n").repeat(4));
    shell.run("echo " + CID.substring(0, 50) + " | words encode").fails(3, "is not a CID");
    assertThat(shell.run("words encode -s cid-digest hello.txt").err())
        .contains("will not bring back " + CID);
    shell
        .run("words cid --profile unixfs-v0-2015 --threads 1 hello.txt")
        .is(0, "Qmf412jQZiuVUtdgnB36FXFX7xg5V6KEbSJ4dpQuhkLyfD\n");
  }

  @Test
  void convertsBytes() {
    shell
        .run("echo AP8= | words encode -s pgp --from base64 | words decode -s pgp --to hex")
        .is(0, "00ff\n");
    shell
        .run(
            "printf i | words encode -s cat-text --base 2 | tee w | words decode -s cat-text --base"
                + " 2 --to base64; cat w")
        .is(0, "aQ==\nmeow mrrp meow meow mrrp\n");
    shell.run("echo 0g | words encode -s pgp --from hex").fails(3, "character 2: `g`");
  }

  @Test
  void streamsBinaryDataInLittleMemory() throws IOException {
    byte[] data = new byte[24 << 20];
    new Random(1).nextBytes(data);
    Files.write(directory.resolve("data"), data);
    shell
        .run(
            "export WORDS_JAVA_OPTS=-Xmx16m; words encode -s bytewords data | words decode -s"
                + " bytewords | cmp - data")
        .is(0, "");
    assertThat(shell.run("words encode -s bytewords data | head -c 4").err()).isEmpty();
  }

  @Test
  void marksAndRepairsAWrongWord() {
    String slip = WORDS.replace("net", "nut");
    shell
        .run("words decode " + slip)
        .fails(3, "word 7: `nut` should be `net`\n  ... unveil charge stadium affair [nut] ski");
    assertThat(shell.run("words decode --repair " + slip).is(0, CID + "\n").err())
        .contains("repaired word 7");
  }

  @Test
  void aLineThatFailsLeavesAnEmptyLine() {
    Shell.Result result =
        shell.run(
            "printf 'a\\r"
                + "\\n"
                + "\\n"
                + "bcd\\n"
                + "' | words encode -s bytewords --lines | sed '2s/able/oops oops/' | words decode"
                + " -s bytewords --lines");
    assertThat(result.is(3, "a\n\nbcd\n").err()).startsWith("words: line 2: word 1: `oops`");
    shell.run("printf 'gone\\nhello.txt\\n' | words encode --lines").is(4, "\n" + WORDS + "\n");
    shell
        .run("printf 'hello.txt\\n \\n' | words encode --lines | words decode --lines")
        .is(0, CID + "\n\n");
  }

  @Test
  void readsUtf16AndWritesUtf8UnderAnyLocale() throws IOException {
    Files.writeString(directory.resolve("typed.txt"), "\ufeff" + WORDS + "\r\n", UTF_16LE);
    shell.run("words decode -i typed.txt").is(0, CID + "\n");
    String bare = "LC_ALL=POSIX \"$JAVA_HOME/bin/java\" -jar \"$JAR\" ";
    assertThat(shell.run(bare + "encode -w bip39-japanese hello.txt | tee w").out())
        .matches("[\\p{IsHiragana}-]+\n");
    shell.run(bare + "decode $(cat w)").is(0, CID + "\n");
    shell.run("cp hello.txt é; LC_ALL=POSIX words cid é; rm é").is(0, CID + "\n");
  }

  @Test
  void verifiesAManifestFromACopiedJar() {
    String phrase =
        shell
            .run(
                "mkdir dist; cp hello.txt dist/a; cp hello.txt dist/b; words manifest -o"
                    + " dist/m.words dist/a dist/b")
            .is(0, "")
            .err()
            .split(": ")[1]
            .strip();
    assertThat(
            shell
                .run("cp \"$JAR\" .; \"$JAVA_HOME/bin/java\" -jar words.jar verify dist/m.words")
                .is(0, "ok         a\nok         b\n2 files checked, no failures\n")
                .err())
        .contains("not where either came from");
    assertThat(shell.run("words verify --expect " + phrase + " dist/m.words").err()).isEmpty();
    shell
        .run("words verify --expect " + WORDS + " dist/m.words")
        .is(1, "FAILED     the release phrase is that of a different manifest\n");
    shell
        .run("rm dist/b; words verify --skip-missing dist/m.words")
        .is(
            0,
            "ok         a\nskipped    b\n1 file checked, 1 not there and skipped, no failures\n");
    Shell.Result changed = shell.run("echo >> dist/a; words verify dist/m.words");
    assertThat(changed.status()).isEqualTo(1);
    assertThat(changed.out())
        .contains("CHANGED    a: it has 12 bytes, not 11\nMISSING    b", "2 of 2 entries failed");
    assertThat(changed.err()).isEmpty();
  }

  @Test
  void verifiesAFileUnderTheProfileOfItsPhrase() throws IOException {
    Files.write(directory.resolve("big"), new byte[300_000]);
    for (Profile profile : Profile.values()) {
      shell
          .run("words verify --file big --expect $(words encode --profile " + profile + " big)")
          .is(0, "ok         big: the phrase matches under " + profile + "\n");
    }
    shell
        .run("words verify --file big --expect " + WORDS)
        .is(1, "FAILED     big: the phrase is that of a different file\n");
  }

  @Test
  void decodesStrictlyWhatWasWrittenInLines() {
    shell.run("printf 'a loo\\nper a\\n' > w; words decode -s niceware < w").fails(3, "--strict");
    assertThat(
            shell
                .run("words decode -s niceware --strict --to hex < w")
                .is(
                    0,
                    "0000"
                        + HexFormat.of().formatHex(WordCodecs.niceware().decode("loo per"))
                        + "0000\n")
                .err())
        .contains("niceware 3 or earlier");
    shell.run("words encode hello.txt | words decode --strict").is(0, CID + "\n");
    shell
        .run("words decode --strict " + WORDS.replace("net", "Net"))
        .fails(3, "word 7: `Net` is not spelled");
    shell
        .run(
            "head -c 200000 /dev/zero | words encode -s bytewords | words decode -s bytewords"
                + " --strict | wc -c | tr -d ' '")
        .is(0, "200000\n");
  }

  @Test
  void describesItself() {
    assertThat(shell.run("words --version").out()).matches("words \\d+\\.\\d+\\.\\d+.*\n");
    assertThat(shell.run("words schemes").out().lines().map(line -> line.split(" ")[0]))
        .isEqualTo(WordCodecs.names());
    assertThat(shell.run("words completion bash").out())
        .contains("--skip-missing", "complete -F _complete_words -o default")
        .doesNotContain("+o default");
    assertThat(shell.run("words completion zsh").out()).contains("bashcompinit");
    assertThat(shell.run("words completion fish").out())
        .contains("complete -c words -n '__words_is words verify' -l expect -r");
  }
}
