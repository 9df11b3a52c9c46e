package dev.wordprint;

import static dev.wordprint.Fixtures.hex;
import static dev.wordprint.Fixtures.refusal;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.wordprint.DecodeException.Reason;
import dev.wordprint.lists.Bundled;
import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.checks.Fingerprint;
import dev.wordprint.wordlists.checks.SchemeFit;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each scheme's published examples, and what each must refuse. */
class SchemesTest {
  @ParameterizedTest
  @CsvSource({
    "bytewords, c7098580125e2ab0981253468b2dbc52, slot axis limp lava brag holy door puff monk brag"
        + " guru frog luau drop roof grim zone plus belt wand",
    "bytewords-minimal, 48656c6c6f0a, fdihjzjzjlbkehmteccm",
    "bytewords-uri, '', able-able-able-able",
    "sixword-strict, eb33f77ee73d4053, TIDE ITCH SLOW REIN RULE MOT",
    "sixword, 6869, COAT ACHE A A A ACT6",
    "bubblebabble, '', xexax",
    "bubblebabble, 31323334353637383930, xesef-disof-gytuf-katof-movif-baxux",
    "bip39, 00000000000000000000000000000000, abandon abandon abandon abandon abandon abandon"
        + " abandon abandon abandon abandon abandon about",
    "pgp, e58294f2, topmost Istanbul Pluto vagabond",
    "niceware, 0000ffff, a zyzzyva",
    "cat-text, 69, meow mreow mrrp",
    "radix, '', length abandon abandon",
    "cid-digest, 017012200000000000000000000000000000000000000000000000000000000000000000, abandon"
  })
  void spellsTheExample(String scheme, String data, String words) {
    assertThat(WordCodecs.named(scheme).encode(hex(data))).isEqualTo(words);
    assertThat(WordCodecs.named(scheme).decode(words)).isEqualTo(hex(data));
  }

  @Test
  void theExamplesOfTheManualHold() throws IOException {
    Matcher row =
        Pattern.compile("(?m)^\\| `([a-z0-9-]+)` \\| `([^`]*)` \\| `([^`]*)` \\|$")
            .matcher(Files.readString(Fixtures.checkout().resolve("docs/reference/schemes.md")));
    List<String> shown = new ArrayList<>();
    while (row.find()) {
      String scheme = row.group(1);
      shown.add(scheme);
      byte[] data =
          scheme.startsWith("cid")
              ? Cid.parse(row.group(2)).toBytes()
              : row.group(2).getBytes(UTF_8);
      WordCodec codec =
          scheme.startsWith("human")
              ? WordCodecs.named(scheme, humanencodingExcerpt())
              : WordCodecs.named(scheme);
      assertThat(codec.encode(data)).isEqualTo(row.group(3));
      assertThat(codec.decode(row.group(3))).isEqualTo(data);
    }
    assertThat(shown).containsExactlyInAnyOrderElementsOf(WordCodecs.names());
  }

  /** Made-up words, but for the four that spell "test" and its CRC-32, 0xd87f7e0c. */
  private static WordTable humanencodingExcerpt() {
    List<String> words = new ArrayList<>(Fixtures.list(65536).words());
    Map.of(0x6574, "hatsful", 0x7473, "journeyings", 0x7e0c, "lighteners", 0xd87f, "stocking")
        .forEach(words::set);
    return WordTable.of(words);
  }

  @Test
  void radixGivesTheDigitsOfItsSpecification() {
    WordTable dice = Wordlists.named("eff-large");
    assertThat(
            WordCodecs.radix(dice).encodeToList("test".getBytes(UTF_8)).stream().map(dice::indexOf))
        .containsExactly(2294, 19, 7139, 5895, 7532, 1);
  }

  @ParameterizedTest
  @CsvSource({
    "bytewords, able able able, LENGTH, 0",
    "bytewords-minimal, aeaeaeaea, UNKNOWN_WORD, 5",
    "sixword, COAT ACHE A A A ACT7, FORMAT, 6",
    "sixword, COAT ACHE A A A ACT6 A A A A A A, FORMAT, 7",
    "sixword, COAT ACHE6 A A A ACT, FORMAT, 2",
    "sixword, A A A A A, LENGTH, 0",
    "sixword-strict, COAT ACHE A A A ACT6, UNKNOWN_WORD, 6",
    "bubblebabble, xigak-nyryk-humil-bosek-sonox, CHECKSUM, 5",
    "bubblebabble, xigak-nyryk-humil, LENGTH, 0",
    "bubblebabble, xaxax, CHECKSUM, 1",
    "bubblebabble, xexax-xexax, FORMAT, 2",
    "bubblebabble, bigak-nyryk, FORMAT, 1",
    "bubblebabble, '', LENGTH, 0",
    "cat-text, meow meow meow, FORMAT, 3",
    "cat-text, meow mrrp; meow, LENGTH, 3",
    "cat-text, meow mrow~ meow, UNKNOWN_WORD, 2",
    "cat-text, meow meow~ meow, UNKNOWN_WORD, 2",
    "cat-bytes, meow meow meow meow; meow, FORMAT, 5",
    "humanencoding, qzzz null, FORMAT, 2",
    "humanencoding, null, FORMAT, 1",
    "humanencoding, qb null qb, FORMAT, 3",
    "humanencoding, qb check qa, LENGTH, 0",
    "humanencoding, qb check qa qa, CHECKSUM, 0",
    "humanencoding-check, qb qb, CHECKSUM, 0",
    "radix, zoo zoo zoo zoo zoo zoo zoo, FORMAT, 1",
    "radix, abandon length abandon abandon, FORMAT, 1",
    "cid-digest, abandon zoo, FORMAT, 1",
    "cid-digest, '', LENGTH, 0",
    "bip39, zoo zoo zoo, LENGTH, 0"
  })
  void refuses(String scheme, String words, Reason reason, long position) {
    DecodeException e = refusal(Fixtures.codec(scheme), words);
    assertThat(List.of(e.reason(), e.position()))
        .as(e.getMessage())
        .containsExactly(reason, position);
  }

  @Test
  void tooManyWordsAreAnErrorNotAnOverflow() {
    assertThat(refusal(WordCodecs.cidDigest(), "zoo ".repeat(24)))
        .hasMessageContaining("larger than 256 bits");
    assertThat(refusal(WordCodecs.cidDigest(), "ability ".repeat(25)).reason())
        .isEqualTo(Reason.LENGTH);
  }

  @ParameterizedTest
  @CsvSource({
    "niceware, 00, 'niceware takes an even number of bytes, not 1'",
    "sixword-strict, 000000000000000000, 'a multiple of 8 bytes, not 9'",
    "bip39, 00, 'bip39 takes 16, 20, 24, 28 or 32 bytes, not 1'",
    "cat-text, 6137, 'character 2: `7` (DIGIT SEVEN) cannot be cat text'",
    "cat-text, c3a9, 'character 1: `é`'",
    "cid, 0102, not a binary CID",
    "cid-digest, 01550000, would not bring it back",
    "cid-digest, 015512200000000000000000000000000000000000000000000000000000000000000000, will not"
        + " bring back"
  })
  void saysWhatItCannotSpell(String scheme, String data, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> WordCodecs.named(scheme).encode(hex(data)))
        .withMessageContaining(message);
  }

  @Test
  void theBundledTablesAreTheirFiles() throws IOException {
    for (String name : Wordlists.names()) {
      WordTable table = Wordlists.named(name);
      try (InputStream in = WordTable.class.getResourceAsStream(name + ".txt")) {
        assertThat(table.words()).isEqualTo(new String(in.readAllBytes(), UTF_8).lines().toList());
      }
      // The annotation pins this fingerprint.
      assertThat(Fingerprint.of(table.words())).isEqualTo(table.fingerprint());
    }
    assertThat(Wordlists.named("pgp").words())
        .isEqualTo(
            Stream.of("pgp-even", "pgp-odd")
                .flatMap(name -> Wordlists.named(name).words().stream())
                .toList());
    assertThat(Bundled.bytewordsMinimal().words())
        .isEqualTo(
            Wordlists.named("bytewords").words().stream().map(SchemeFit::abbreviation).toList());
  }
}
