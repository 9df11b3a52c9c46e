package dev.wordprint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No input costs a file, or gets a wrong verdict or a stack trace. */
@DisabledOnOs(OS.WINDOWS)
class SafetyIT {
  private static final String CID = "bafkreifzjut3te2nhyekklss27nh3k72ysco7y32koao5eei66wof36n5e";
  private static final String SMALL_HEAP = "export WORDS_JAVA_OPTS=-Xmx256m; ";

  @TempDir Path directory;
  private Shell shell;

  @BeforeEach
  void writeFile() throws IOException {
    shell = new Shell(directory);
    Files.writeString(directory.resolve("a.txt"), "hello world");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "ln -s a.txt latest; words manifest -o latest a.txt @ a.txt is or holds the output latest",
        "printf 'x\\n"
            + "y\\n"
            + "' > list; words manifest -s radix -w list -o list a.txt @ list is or holds the"
            + " output",
        "printf 'PK\\3\\4' > 1.zip; cp 1.zip 2.zip; words manifest -o *.zip @ 1.zip exists and is"
            + " not text",
        "words manifest a.txt >> a.txt @ a.txt is or holds the output",
        "words encode -s pgp a.txt >> a.txt @ both an input and standard output",
        "touch 'a\\..\\b'; words manifest a\\\\* @ cannot name an entry"
      })
  void losesNoFile(String command, String message) {
    shell.run(command).fails(3, message);
    assertThat(directory.resolve("a.txt")).hasContent("hello world");
  }

  @Test
  void replacesAnotherFileOnlyWithForce() {
    shell
        .run("echo 'echo hi' | tee 1.sh > 2.sh; words manifest -o *.sh")
        .fails(3, "1.sh exists and is not a manifest");
    shell.run("cat 1.sh").is(0, "echo hi\n");
    shell.run("echo notes > n.md; words manifest -o n.md a.txt").fails(3, "--force");
    shell.run("words manifest --force -o a.txt a.txt").fails(3, "is or holds the output");
    shell.run("words manifest --force -o *.sh && head -n 1 1.sh").is(0, "words-manifest: 1\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ": > out; words manifest -o out a.txt",
        "words manifest --format json a.txt > out; words manifest -o out a.txt",
        "words manifest --format markdown a.txt > out; words manifest -o out a.txt",
        "(echo '# note'; words manifest a.txt) > out; words manifest -o out a.txt",
        "echo damaged > x.words; words manifest -o x.words a.txt",
        "echo notes > x.md; words manifest --format markdown -o x.md a.txt"
      })
  void replacesWhatIsEmptyOursOrNamedForTheFormat(String command) {
    shell.run(command).is(0, "");
  }

  @Test
  void aManifestOfAGlobCanBeWrittenAgain() {
    String run = "words manifest -o dist/x.words dist/*";
    shell
        .run(
            "mkdir dist; cp a.txt dist; "
                + run
                + " && cp dist/x.words first && "
                + run
                + " && cmp first dist/x.words")
        .is(0, "");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--expect a --expect=b a.txt",
        "--expect a --file a.txt --file b",
        "--dir a --dir b"
      })
  void verifyDropsNoRepeatedOption(String arguments) {
    shell.run("words verify " + arguments).fails(2, "is given 2 times");
  }

  @Test
  void diffReportsWrongWordsInEitherManifest() {
    shell.run("words manifest a.txt > 1.words; sed 's/^words: rich/words: zoo/' 1.words > 2.words");
    for (String pair : List.of("1.words 2.words", "2.words 1.words", "2.words 2.words")) {
      Shell.Result result = shell.run("words diff " + pair);
      assertThat(result.status()).isOne();
      assertThat(result.out())
          .startsWith("CHANGED    a.txt: in 2.words, the words at line 9 do not spell");
    }
  }

  @Test
  void writesToStandardOutputByItsName() {
    String manifest = shell.run("words manifest a.txt").out();
    shell.run("words manifest -o /dev/stdout a.txt | cat").is(0, manifest);
    shell
        .run("echo old > log; words manifest -o /dev/stdout a.txt >> log; cat log")
        .is(0, "old\n" + manifest);
    shell
        .run("echo a; words manifest -o /dev/stdout a.txt; echo b")
        .is(0, "a\n" + manifest + "b\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"words", "\"$JAVA_HOME/bin/java\" -jar \"$JAR\""})
  @EnabledOnOs(OS.LINUX)
  void worksUnderALocaleThatIsNotInstalled(String words) {
    shell
        .run(
            "unset LC_ALL LC_CTYPE; export LANG=xx_XX.UTF-8; mkdir top top/dïr; cd top/dïr; cp"
                + " ../../a.txt café.txt; "
                + (words
                    + " manifest -o m.words café.txt; "
                    + words
                    + " verify m.words; ls ..; cd ../..; rm -r top"))
        .is(0, "ok         café.txt\n1 file checked, no failures\ndïr\n");
  }

  @Test
  void aFileThatIsNamedAsACidIsAFile() {
    shell
        .run(
            "mkdir d; cp a.txt d/"
                + CID
                + "; cd d; words manifest -o ../m.words *; words encode "
                + CID
                + " | words decode")
        .is(0, CID + "\n");
    assertThat(
            shell.run("cd d; echo other > " + CID + "; words verify --dir . ../m.words").status())
        .isEqualTo(1);
    shell.run("cd d; words encode " + CID).fails(3, "is both a CID and a file here");
  }

  @Test
  void readsAPastedCidOrSaysWhyItIsNone() {
    shell
        .run(
            "echo '\""
                + CID
                + "\"' | words encode | words decode; words encode 'added "
                + CID
                + " a.txt' | words decode")
        .is(0, (CID + "\n").repeat(2));
    String peer = "12D3KooWD3eckifWpRn9wQpMG9R9hX3sD158z7EqHWmweQAJU5SA";
    shell.run("echo " + peer + " | words encode").fails(3, "it is a peer ID");
    shell.run("words encode " + peer).fails(3, "it is a peer ID");
  }

  @Test
  void saysWhichListIsInUse() {
    assertThat(shell.run("words schemes").err()).contains("niceware 3 or earlier", "wordlist.go");
    assertThat(shell.run("words decode -s cid-digest ability").err())
        .contains("uses bip39-english");
    assertThat(shell.run("words decode -s cid-digest -w english ability").err()).isEmpty();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void hashesFoldersAsDeepAsAPathCanBe() {
    assertThat(
            shell
                .run(
                    "p=t; for i in $(seq 1500); do p=$p/d; done; mkdir -p $p; find t -exec sh -c"
                        + " 'for d; do : > $d/f; done' - {} +; words cid t; rm -r t")
                .out())
        .matches("bafybei\\w+\n");
  }

  @Test
  void refusesLargeJunkInASmallHeap() throws IOException {
    byte[] junk = new byte[100 << 20];
    new Random(1).nextBytes(junk);
    Files.write(directory.resolve("app.jar"), junk);
    shell
        .run(SMALL_HEAP + "words verify --manifest app.jar")
        .fails(3, "app.jar:1: this is no manifest");
    shell
        .run(SMALL_HEAP + "head -c 60000000 app.jar | base64 | words encode --from base64")
        .fails(3, "up to 512 bytes");
    shell
        .run(
            SMALL_HEAP
                + "head -c 100000000 /dev/zero | tr '\\0' a > line; words verify --manifest line")
        .fails(3, "line:1: this is no manifest");
  }

  @Test
  @Tag("full")
  void takesTheLargestListInASmallHeap() throws IOException {
    Files.write(
        directory.resolve("list"),
        IntStream.range(0, 1 << 20)
            .mapToObj(i -> "w" + HexFormat.of().toHexDigits(i * 0x9E3779B1))
            .toList());
    assertThat(shell.run(SMALL_HEAP + "words wordlist check list").out())
        .startsWith("words:          1048576\n");
  }

  @Test
  @Tag("full")
  void takesALargeManifestInASmallHeap() throws IOException {
    String[] parts = shell.run("words manifest a.txt").out().split("\n\n");
    try (Writer out = Files.newBufferedWriter(directory.resolve("m.words"))) {
      out.write(parts[0] + "\n\n" + parts[1]);
      for (int i = 1; i < 200_000; i++) {
        out.write("\n" + parts[1].replace("a.txt", "file-" + i));
      }
    }
    shell
        .run(SMALL_HEAP + "words verify --skip-missing m.words | tail -n 1")
        .is(0, "1 file checked, 199999 not there and skipped, no failures\n");
  }

  /** Sorting the marks takes quadratic time, which for this many would be hours. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void aLongRunOfCombiningMarksIsNoTrap() throws IOException {
    String text = shell.run("words manifest a.txt").out();
    String marks = "\u0301\u0316".repeat(450_000);
    Files.writeString(
        directory.resolve("m.words"),
        text.replace("a.txt", "a" + marks).replace("castle", "c" + marks));
    assertThat(shell.run("timeout 120 words verify m.words").status()).isEqualTo(1);
  }

  @Test
  void whatIsUnforeseenGetsOneLineAndItsOwnStatus() {
    shell
        .run("seq 1000000 | sed s/^/w/ > list; WORDS_JAVA_OPTS=-Xmx16m words wordlist check list")
        .fails(70, "out of memory");
  }
}
