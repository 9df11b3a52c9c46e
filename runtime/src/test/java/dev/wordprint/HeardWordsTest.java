package dev.wordprint;

import static dev.wordprint.Fixtures.HELLO;
import static dev.wordprint.Fixtures.HELLO_WORDS;
import static dev.wordprint.Fixtures.refusal;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wordprint.DecodeException.Reason;
import dev.wordprint.wordlists.WordTable;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Phrases with many slips, and phrases with something printed around them. */
class HeardWordsTest {
  private static final String SEED =
      "legal winner thank year wave sausage worth useful legal winner thank yellow";

  private final CidWords codec = CidWords.english();

  private static Cid saying(String... words) {
    WordTable english = Wordlists.named("bip39-english");
    BigInteger digest = BigInteger.ONE;
    for (int i = 0; i < 23; i++) {
      digest =
          digest
              .shiftLeft(11)
              .add(BigInteger.valueOf(i < words.length ? english.indexOf(words[i]) : 77 * i));
    }
    return Cid.fromBytes(
        ByteBuffer.allocate(36)
            .putInt(0x01551220)
            .put(digest.shiftLeft(3).toByteArray(), 1, 32)
            .array());
  }

  @ParameterizedTest
  @CsvSource({
    "sausage worth again pair, sausageworth again pear",
    "sausage worth again pair, sausage worth a gain pairs",
    "two seven eight hundred, 2 7 8 hundred",
    "knife piece write cereal, nife peace right serial",
    "vacuum giraffe rhythm mosquito, vaccum girafe rythm moskito",
    "sausage worth again pair, sosage again pear",
    "night rate pair, nitrate pear",
    "winter announce, win there an ounce",
    "decide again, decided gain",
    "art work net work again pair, artwork network a gain pear",
    "ice cream satisfy pair, i scream sat us fine pear",
    "caught diamond betray pair, cottdimond the tray pear",
    "sausage worth again pair, sosage um worth a gain the pear",
    "boat mouse thing cat, goat mouth sing cap"
  })
  void restoresWhatWasHeard(String said, String heard) {
    Cid cid = saying(said.split(" "));
    String typed = String.join(" ", codec.encodeToList(cid)).replaceFirst(said, heard);
    Repair<Cid> repair = codec.repair(typed);
    assertThat(repair.value()).isEqualTo(cid);
    assertThat(repair.changes()).hasSizeGreaterThan(1);
    assertThatThrownBy(() -> codec.decode(typed))
        .hasMessageContainingAll(
            repair.changes().stream().map(Object::toString).toArray(String[]::new));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bip39-spanish", "bip39-french", "bip39-czech", "bip39-italian"})
  void otherLanguagesAreRankedBySpelling(String list) {
    WordCodec foreign = WordCodecs.named("cid", Wordlists.named(list));
    String typed = withLettersSwapped(foreign.encodeToList(HELLO.toBytes()), 3, 9, 14, 20);
    assertThat(foreign.repair(typed).value()).isEqualTo(HELLO.toBytes());
    assertThat(WordCodecs.cid().repair(typed).value()).isEqualTo(HELLO.toBytes());
  }

  @ParameterizedTest
  @ValueSource(strings = {"bytewords", "bytewords-uri", "radix"})
  void aCrcConfirmsSeveralRankedWords(String scheme) {
    WordCodec checked = Fixtures.codec(scheme);
    byte[] data = "long enough for three".getBytes(UTF_8);
    assertThat(checked.repair(withLettersSwapped(checked.encodeToList(data), 2, 4, 7)).value())
        .isEqualTo(data);
  }

  private static String withLettersSwapped(List<String> right, int... places) {
    List<String> words = new ArrayList<>(right);
    for (int place : places) {
      words.set(place, words.get(place).replaceFirst("(.)(.)(.)", "$1$3$2"));
    }
    return String.join(" ", words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Release phrase: %s",
        "[INFO] Release phrase: %s",
        "[\u001b[1;34mINFO\u001b[m] Release phrase: \u001b[1m%s\u001b[m",
        "2026-01-05T10:11:12.1234567Z [INFO] Release phrase: %s\n"
            + "2026-01-05T10:11:13.0000000Z [INFO] BUILD SUCCESS",
        "[10:11:12] [INFO] Wrote target/app.words\r\n[10:11:12] [INFO] Release phrase: %s\r\n",
        "name: hello.txt\nsize: 12\nwords: %s\n"
      })
  void readsAPhraseOutOfWhatIsPrinted(String pattern) {
    assertThat(codec.decode(pattern.formatted(HELLO_WORDS))).isEqualTo(HELLO);
    String slipped = pattern.formatted(HELLO_WORDS.replace("net", "met"));
    assertThatThrownBy(() -> codec.decode(slipped)).hasMessage("word 7: `met` should be `net`");
    assertThat(codec.repair(slipped).value()).isEqualTo(HELLO);
    assertThatThrownBy(() -> WordCodecs.cid().strict().decode(pattern.formatted(HELLO_WORDS)))
        .isInstanceOf(DecodeException.class);
  }

  @Test
  void readsCamelCaseAndWrappedBlocks() {
    String camel =
        Pattern.compile("(?:^| )(.)")
            .matcher(HELLO_WORDS)
            .replaceAll(first -> first.group(1).toUpperCase(Locale.ROOT));
    assertThat(codec.decode(camel)).isEqualTo(HELLO);
    assertThat(codec.decode("words: " + HELLO_WORDS.replace(" net", "\n       net")))
        .isEqualTo(HELLO);
  }

  @Test
  void twoLabelledPhrasesAreAmbiguous() {
    String other = codec.encode(Cid.parse("bafkqaaa"));
    assertThat(
            refusal(
                    WordCodecs.cid(),
                    "Release phrase: " + HELLO_WORDS + "\nRelease phrase: " + other)
                .reason())
        .isEqualTo(Reason.AMBIGUOUS);
  }

  @Test
  void readsOrNamesUniformResources() {
    WordCodec minimal = WordCodecs.named("bytewords-minimal");
    assertThat(minimal.decode("ur:bytes/jyihjkjytplbkbbn")).asString(UTF_8).isEqualTo("test");
    assertThat(minimal.decode("UR:BYTES/JYIHJKJYTPLBKBBN\n")).asString(UTF_8).isEqualTo("test");
    assertThat(refusal(minimal, "ur:bytes/2-9/jyihjkjytplbkbbn"))
        .hasMessageContaining("part 2 of a multi-part UR of 9");
    assertThat(refusal(WordCodecs.bytewords(), "ur:bytes/jyihjkjytplbkbbn"))
        .hasMessageContaining("bytewords-minimal");
  }

  @Test
  void readsTheLineOfSshKeygen() {
    assertThat(
            WordCodecs.named("bubblebabble")
                .decode("256 xigak-nyryk-humil-bosek-sonax me@example.org (ED25519)\n"))
        .asString(UTF_8)
        .isEqualTo("Pineapple");
  }

  @Test
  void listsTheSeedWordsThatFitAndPicksNone() {
    WordCodec bip39 = WordCodecs.named("bip39");
    List<String> fitting = refusal(bip39, SEED.replace("yellow", "?")).suggestions();
    assertThat(fitting)
        .hasSize(128)
        .contains("yellow")
        .allSatisfy(word -> assertThat(bip39.decode(SEED.replace("yellow", word))).hasSize(16));
    assertThat(refusal(bip39, SEED.replace("sausage", "sosage")).suggestions())
        .startsWith("sausage");
    assertThatThrownBy(() -> bip39.repair(SEED.replace("sausage", "sosage")))
        .isInstanceOf(DecodeException.class);
  }

  /** The seeds are test vectors of Electrum, a segwit and a standard one. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "wild father tree among universe such mobile favorite target dynamic credit identify",
        "cycle rocket west magnet parrot shuffle foot correct salt library feed song"
      })
  void namesAnElectrumSeed(String seed) {
    assertThat(refusal(WordCodecs.named("bip39"), seed)).hasMessageContaining("Electrum");
    assertThat(refusal(WordCodecs.named("bip39"), SEED.replace("year", "zoo")))
        .hasMessageNotContaining("Electrum");
  }
}
