package dev.wordprint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Help, and what a wrong call is told. */
@ExtendWith(Command.InProcess.class)
class UsageIT {
  private Command words;

  @BeforeEach
  void writeFile(Command command) throws IOException {
    words = command;
    Files.writeString(words.directory.resolve("hello.txt"), "hello world");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "words; 2; name a command",
        "words encode --frob; 2; `words encode --help`",
        "words encode -s morse; 2; `morse` is not a scheme",
        "words encode -s humanencoding; 2; wordlist_v1.py",
        "words encode -s pgp --base 3; 2; pgp has no base",
        "words cid --profile x hello.txt; 2; `x` is not a profile",
        "words verify --file hello.txt; 2; --file needs the phrase",
        "words encode ipfs://bafkqaaa/a; 3; names other content",
        "words encode -s niceware hello.txt; 3; an even number of bytes",
        "words verify hello.txt; 3; hello.txt: no readable manifest ",
        "words wordlist check hello.txt; 3; hello.txt:1: `hello world` holds whitespace",
        "words cid gone; 4; gone: no such file"
      })
  void failsWithAStatusAndARemedy(String command, int status, String message) throws IOException {
    words.run(command).fails(status, message);
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it has other errors for these")
  void aFolderIsNoFileAndAFileIsNoFolder() throws IOException {
    words.run("words encode -s pgp .").fails(4, ".: Is a directory");
    words
        .run("words manifest -o hello.txt/m.words bafkqaaa")
        .fails(4, "hello.txt/m.words: cannot be written");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "encode",
        "decode",
        "cid",
        "manifest",
        "verify",
        "wordlist check",
        "schemes",
        "completion",
        "bytewords",
        "sixword",
        "cat2text",
        "cat2text gen-completion"
      })
  void helpHasExamples(String command) throws IOException {
    assertThat(words.run("words " + command + " --help").out())
        .contains("Usage: words " + command, "Examples:\n  ")
        .doesNotContain("${", "\u001b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "words verfy @ 2 @ `verfy` is not a command; did you mean `verify`?",
        "words help verfy @ 2 @ did you mean `verify`?",
        "words wordlist lsit @ 2 @ did you mean `list`?",
        "words encode -s bytewrods @ 2 @ did you mean `bytewords`?",
        "words encode -w bip39-spansh x @ 4 @ did you mean `bip39-spanish`?",
        "words verify --expcet a @ 2 @ `--expcet` is not an option here; did you mean `--expect`?",
        "words verify a b @ 2 @ `b` is one argument too many",
        "words verify --expect @ 2 @ --expect needs its PHRASE",
        "words cid @ 2 @ PATH is missing",
        "words cid --threads many a @ 2 @ --threads: `many` is not a whole number",
        "words decode --to hx @ 2 @ did you mean `hex`?",
        "words fetch bafkqaaa @ 2 @ there is no source",
        "words car a @ 2 @ name one with -o"
      })
  void aMistypedCallGetsAHint(String command, int status, String message) throws IOException {
    words.run(command).fails(status, message);
  }
}
