package dev.wordprint;

import static dev.wordprint.Fixtures.HELLO;
import static dev.wordprint.Fixtures.HELLO_WORDS;
import static dev.wordprint.Fixtures.refusal;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which words are asked for again, and what becomes of the answers. */
class QuestionTest {
  private static final String THREE_GAPS =
      HELLO_WORDS.replace("charge", "?").replace("helmet", "?").replace("captain", "?");

  private final CidWords codec = CidWords.anyLanguage();

  private DecodeException failure(String heard, Map<Integer, String> answers) {
    return catchThrowableOfType(DecodeException.class, () -> codec.repair(heard, answers));
  }

  private Question question(String heard, Map<Integer, String> answers) {
    return failure(heard, answers).question().orElseThrow();
  }

  /** Flite spoke these, and PocketSphinx wrote them down. */
  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "bafkreig7jst4gtwl7w66f23dmebyyltzkogoilsmrfm2zkyddixx7q6vju, can't go and valid bucks i'd"
            + " save ten many of the genre probably argue that if i decide to improve price muffin"
            + " fluid grad school current wave tiger festival and party than happy catalog",
        "bafkreigp7n2noi4uc5kz2iehh67yk3td7ktp2ie2xvn4qv2kxtbipbd2ga, super swede cupboard elbow"
            + " your friend innocent axis distance wire fortunate side price but later west fish"
            + " forward dress sport can brew chronic sees a trip but smart gasped informed",
        "bafkreiewx42vabiuaoaxqy4rw7xd42oflbvrrgiygwoe3lfou6kjn4j5kq, note whale favorite and a"
            + " jersey scheme somber impulse retire imposed on it meant mammal middle good allow"
            + " ordinary hope close to execute him that joy the focal lesson soldier talk error"
      })
  void aDictationEndsRightEvenWithMisspeltAnswers(String cid, String heard) {
    assertThat(Conversation.about(codec, heard, Cid.parse(cid)).words()).isBetween(1, 21);
    assertThat(Conversation.about(codec, heard, Cid.parse(cid), word -> word + "e").words())
        .isBetween(1, 27);
    // Every word of the last is in niceware's list, as most English words are.
    assertThat(failure(heard, Map.of())).hasMessageNotContaining("look like");
  }

  @Test
  void showsTheReadingAndAsksForTheGaps() {
    Question question = question(THREE_GAPS.replace("unveil", "un vale"), Map.of());
    assertThat(question).hasToString("ask again for words 4, 11, 19");
    assertThat(question.reading()).startsWith("rich", "hard", "unveil", "", "stadium");
    assertThat(question.rows().lines())
        .hasSize(9)
        .startsWith(
            " 1. rich       2. hard       3. unveil", " 4. [?]        5. stadium    6. affair");
    assertThat(refusal(WordCodecs.cid(), THREE_GAPS).question()).isPresent();
  }

  @Test
  void solvesForTheLastGapAndReportsAMisspeltAnswer() {
    Repair<Cid> repair = codec.repair(THREE_GAPS, Map.of(4, " Charge.", 11, "hellmet"));
    assertThat(repair.value()).isEqualTo(HELLO);
    assertThat(repair.changes().stream().map(Object::toString))
        .containsExactly(
            "word 4: `?` should be `charge`",
            "word 11: `?` should be `helmet`",
            "word 19: `?` should be `captain`",
            "the answer for word 11: `hellmet` should be `helmet`");
    assertThat(
            codec.repair(THREE_GAPS, Map.of(4, "charts", 11, "11. hell met", 19, "capt")).value())
        .isEqualTo(HELLO);
  }

  @Test
  void asksForTheEndOfAPhraseThatWasCutOff() {
    String heard = HELLO_WORDS.replace(" unusual bird castle", "").replace("affair", "a fair");
    assertThat(question(heard, Map.of()).places()).containsExactly(25, 26, 27);
    assertThat(failure("", Map.of(3, "zoo")).question()).isEmpty();
  }

  @Test
  void theCheckWordsPointToTwoWordsThatShowNoSign() {
    String heard = HELLO_WORDS.replace("hard", "zebra").replace("liberty", "acid");
    Question question = question(heard, Map.of());
    assertThat(question.places()).containsExactly(2, 17);
    assertThat(question.reading()).doesNotContain("hard", "liberty");
    assertThat(Conversation.about(codec, heard, HELLO).words()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"zebra", "qzxqzxqzx", "\u001b[2J"})
  void noRepairGoesAgainstAnAnswer(String wrong) {
    Map<Integer, String> answers = Map.of(4, "charge", 11, wrong, 19, "captain");
    assertThat(question(THREE_GAPS, answers).places()).contains(11);

    DecodeException e = failure(HELLO_WORDS, Map.of(11, wrong));
    assertThat(e).hasMessageContaining("but not the answers");
    assertThat(e.question().orElseThrow().places()).contains(11);
  }

  @Test
  void anAnswerThatAgreesChangesNothing() {
    Repair<Cid> repair = codec.repair(HELLO_WORDS, Map.of(11, "helmet"));
    assertThat(repair.value()).isEqualTo(HELLO);
    assertThat(repair.changes()).isEmpty();
  }

  @Test
  void refusesAnswersThatCannotBeUsed() {
    assertThat(failure(HELLO_WORDS, Map.of(28, "zoo"))).hasMessageContaining("answer for word 28");
    assertThatThrownBy(() -> codec.repair(THREE_GAPS, Map.of(0, "zoo")))
        .hasMessageContaining("count from 1");
    assertThatThrownBy(() -> codec.repair(THREE_GAPS, Map.of(4, " ")))
        .hasMessageContaining("word 4 is empty");
    assertThatThrownBy(() -> WordCodecs.cid().strict().repair(HELLO_WORDS, Map.of(1, "rich")))
        .hasMessageContaining("takes no answers");
    assertThatThrownBy(
            () -> WordCodecs.bytewords().repair("able tied also webs lung", Map.of(1, "acid")))
        .hasMessageContaining("takes no answers");
  }

  @Test
  void asksNothingWhereThatCannotHelp() {
    for (String text :
        List.of(
            "",
            HELLO_WORDS.substring(0, HELLO_WORDS.indexOf(" void")),
            "lorem ipsum quisquam nemoque ".repeat(7),
            WordCodecs.bytewords().encode(HELLO.toBytes()))) {
      assertThat(refusal(WordCodecs.cid(), text).question()).as(text).isEmpty();
    }
  }

  /** One phrase in 150,000 or so has a second with which it shares all words but one. */
  @Test
  void anAnswerDecidesBetweenTwoRepairs() {
    String heard =
        "worth arch weird click wedding ostrich often craft shrimp distance try deposit quarter"
            + " legal brass accident trap aspect shed jealous saddle actual gather material budget"
            + " truck";
    Cid cid = Cid.parse("bafkreih54fr6jfk7r446m2mqy4t7pj45rl3p5rwibptudl3p4ktxs64axm");
    assertThat(failure(heard, Map.of())).hasMessageContaining("2 different repairs fit");
    assertThat(Conversation.about(codec, heard, cid).words()).isLessThanOrEqualTo(6);
  }

  @Test
  void twoWordsAreSolvedForOnlyIfTheyAreLikeNone() {
    String gaps = HELLO_WORDS.replace("net", "xxxx").replace("urban", "?");
    assertThat(codec.repair(gaps).value()).isEqualTo(HELLO);
    String misleading = HELLO_WORDS.replace("net", "sosage").replace("urban", "girafe");
    assertThat(question(misleading, Map.of()).places()).containsExactly(7, 20);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bip39-english", "bip39-spanish", "bip39-chinese-traditional"})
  void worksInEachLanguageAndForEachLength(String list) {
    CidWords language = CidWords.of(WordCodecs.named("cid", Wordlists.named(list)));
    for (Cid cid : List.of(HELLO, Cid.fromBytes(Fixtures.input("cid", new Random(3), 65)))) {
      List<String> words = new ArrayList<>(language.encodeToList(cid));
      List.of(5, 9, 14, 18).forEach(place -> words.set(place, "?"));
      words.remove(21);
      assertThat(Conversation.about(language, String.join(" ", words), cid).words())
          .isBetween(3, 15);
    }
  }

  @Test
  void theQuestionSurvivesSerialization() throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(failure(THREE_GAPS, Map.of()));
    }
    Object read = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(((DecodeException) read).question().orElseThrow().places())
        .containsExactly(4, 11, 19);
  }

  static List<String> schemes() {
    return WordCodecs.names();
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void rowsForReadingAloudDecodeAsTheyAre(String scheme) {
    WordCodec any = Fixtures.codec(scheme);
    Random random = new Random(9);
    for (int length = 0; length < 60; length++) {
      byte[] data = Fixtures.input(scheme, random, length);
      String rows = any.encodeToRows(data);
      assertThat(any.decode(rows)).as("%s: %s", new String(data, UTF_8), rows).isEqualTo(data);
      assertThat(rows.lines()).allMatch(row -> row.matches("( *\\d+\\. \\S+){1,3}"));
    }
  }

  @Test
  void aTranscriptTellsWhenNoMoreWordsAreDue() {
    String longer = codec.encode(Cid.fromBytes(Fixtures.input("cid", new Random(3), 65)));
    for (String whole : List.of(THREE_GAPS, longer.replace('-', ' '))) {
      String begun = whole.substring(0, whole.lastIndexOf(' '));
      assertThat(WordCodecs.cid().transcribe(whole).orElseThrow().isWhole()).isTrue();
      assertThat(WordCodecs.cid().transcribe(begun).orElseThrow().isWhole()).isFalse();
    }
  }
}
