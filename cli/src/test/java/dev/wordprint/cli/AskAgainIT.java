package dev.wordprint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.cli.Shell.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Words that are asked for again: by a flag, and on a terminal. */
class AskAgainIT {
  private static final String ASK = "ask again for words 4, 11, 19";
  private static final String DECODE = "words decode";
  private static final String VERIFY = "words verify m.words --expect";
  private static final String FETCH = "words fetch --from m.car -o got";

  @TempDir Path directory;
  private Shell shell;
  private List<String> said;
  private String cid;

  /** With three gaps, and a word that has been split. */
  private String heard;

  @BeforeEach
  void release() throws IOException {
    shell = new Shell(directory);
    Files.writeString(directory.resolve("hello.txt"), "hello world");
    shell.run("words manifest -o m.words hello.txt && words car -o m.car --manifest m.words");
    said = List.of(shell.run("words encode m.words").out().strip().split("-"));
    cid = shell.run("words cid m.words").out().substring(0, 59);
    List<String> words = new ArrayList<>(said);
    List.of(4, 11, 19).forEach(place -> words.set(place - 1, "?"));
    heard = "'" + String.join(" ", words).replace("sibling", "sib ling") + "'";
  }

  private String word(int place) {
    return said.get(place - 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {DECODE, VERIFY, FETCH})
  void endsWithTheQuestionAndTakesTheAnswers(String command) {
    String call = command + " " + heard;
    for (String flag : List.of("", " --repair")) {
      Result asked = shell.run(call + flag).is(3, "");
      assertThat(asked.err()).contains(" 7. sibling", "11. [?]").endsWith("\n" + ASK + "\n");
    }
    Result wrong = shell.run(call + " --word 4=when --word 11=zebra --word 19=reject").is(3, "");
    assertThat(wrong.err()).containsPattern("ask again for words .*11[, \\d]*\n$");
    assertThat(directory.resolve("got")).doesNotExist();

    Result done = shell.run(call + " --word 11=zebra --word=4=wen --word 11=ordinery --word '7=?'");
    assertThat(done.status()).as(done.err()).isZero();
    assertThat(done.out()).contains(command.equals(DECODE) ? cid : "ok         hello.txt");
    assertThat(done.err())
        .contains("`sib ling` should be `sibling`", "answer for word 11: `ordinery` should be")
        .doesNotContain("ask again");
  }

  @Test
  void answersPassNothingThatThePhraseWouldNot() throws IOException {
    String answered = heard + " --word 4=when --word 11=ordinary";
    Result against = shell.run(VERIFY + " " + String.join("-", said) + " --word 11=zebra");
    assertThat(against.is(3, "").err()).contains("but not the answers").doesNotContain("not close");
    Files.writeString(directory.resolve("hello.txt"), "hello w0rld");
    assertThat(shell.run(VERIFY + " " + answered).status()).isEqualTo(1);
    shell.run("words manifest -o m.words hello.txt");
    assertThat(shell.run(VERIFY + " " + answered).out()).contains("different manifest");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "words decode a --word 4 | 2 | `4` is no answer",
        "words decode a --word 0=zoo | 2 | a number from 1",
        "words decode a --word 4=zoo,5=zoo | 2 | is no answer",
        "words decode --word 4=zoo | 3 | there are no words",
        "words decode a --word 4= | 2 | is no answer",
        "words decode a --word 40=zoo | 3 | answer for word 40",
        "words decode -s bytewords able --word 1=acid | 2 | only the scheme cid",
        "words decode --lines --word 1=acid | 2 | leave out --lines",
        "words decode --strict a --word 1=acid | 2 | --word has nothing to do",
        "words verify m.words --word 1=acid | 2 | --word needs the phrase",
        "words verify m.words --expect bafkqaaa --word 1=acid | 3 | is a CID and has no words",
        "words fetch --from m.car bafkqaaa --word 1=acid | 3 | is a CID and has no words",
        "words verify - --expect - | 2 | cannot be both",
        "words verify m.words --expect - | 3 | there are no words",
        "words encode --read-aloud --lines | 2 | leave out --lines"
      })
  void refusesWhatItCannotUse(String command, int status, String message) {
    shell.run(command).fails(status, message);
  }

  @Test
  void rowsForReadingAloudAreReadBack() {
    assertThat(shell.run("words encode --read-aloud m.words").out().lines())
        .hasSize(9)
        .startsWith(" 1. yellow     2. parade     3. divorce");
    shell.run("words encode --read-aloud m.words | words decode").is(0, cid + "\n");
    shell.run("words encode --read-aloud m.words | words verify -q --expect - m.words").is(0, "");
    shell
        .run("words encode --read-aloud -s pgp hello.txt | words decode -s pgp")
        .is(0, "hello world");
  }

  @ParameterizedTest
  @ValueSource(strings = {DECODE, VERIFY, FETCH})
  void aTerminalIsAskedUntilTheWordsFit(String command) throws Exception {
    try (PseudoTerminal terminal = shell.onTerminal(command + " " + heard + " --repair")) {
      assertThat(terminal.until("word 4: ")).contains(" 4. [?]", ASK);
      terminal.type("wen").until("word 11: ");
      terminal.type("zebra").until("word 19: ");
      terminal.type("reject");
      for (int place : terminal.question()) {
        terminal.until("word " + place + ": ");
        terminal.type(word(place));
      }
      assertThat(terminal.end(0)).contains(command.equals(DECODE) ? cid : "hello.txt");
    }
  }

  @Test
  void aQuestionThatGetsNoAnswerIsAFailure() throws Exception {
    try (PseudoTerminal terminal = shell.onTerminal(VERIFY + " " + heard + " --repair")) {
      for (int place : terminal.question()) {
        terminal.until("word " + place + ": ");
        terminal.type("");
      }
      assertThat(terminal.end(3)).contains("cannot be read").endsWith(ASK + "\n");
    }
    try (PseudoTerminal terminal = shell.onTerminal(DECODE + " " + heard)) {
      assertThat(terminal.end(3)).endsWith(ASK + "\n");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {DECODE, VERIFY + " -"})
  void aTerminalGivesOneWordAtATime(String command) throws Exception {
    try (PseudoTerminal terminal = shell.onTerminal(command)) {
      for (int place = 1; place <= said.size(); place++) {
        terminal.until("word " + place + ": ");
        if (place == 2) {
          assertThat(terminal.type("pardae").until("word 2 again"))
              .contains("`pardae` is not a word", "did you mean `parade`");
        }
        terminal.type(word(place));
      }
      assertThat(terminal.end(0)).contains(command.equals(DECODE) ? cid : "phrase matches");
    }
  }

  @Test
  void aTerminalWaitsForTheLastWordAfterOneTooMany() throws Exception {
    List<String> typed = new ArrayList<>(said);
    typed.add(2, "zoo");
    try (PseudoTerminal terminal = shell.onTerminal(DECODE + " --repair")) {
      for (int place = 1; place <= typed.size(); place++) {
        terminal.until("word " + place + ": ");
        terminal.type(typed.get(place - 1));
      }
      assertThat(terminal.end(0)).contains("`zoo` is one too many", cid);
    }
  }

  @Test
  void aTerminalMayKeepAnUnknownWordAndPasteTheRest() throws Exception {
    for (String flag : List.of(" --repair", "")) {
      try (PseudoTerminal terminal = shell.onTerminal(DECODE + flag)) {
        terminal.until("word 1: ");
        terminal.type("yelow").until("word 1 again");
        terminal.type("").until("word 2: ");
        terminal.type(String.join(" ", said.subList(1, 27)));
        assertThat(terminal.end(flag.isEmpty() ? 3 : 0))
            .contains("`yelow` should be `yellow`", flag.isEmpty() ? "You typed: yelow para" : cid);
      }
    }
    try (PseudoTerminal terminal = shell.onTerminal(VERIFY + " -")) {
      terminal.until("word 1: ");
      assertThat(terminal.type(cid).end(0)).doesNotContain("not a word");
    }
  }
}
