package dev.wordprint.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wordprint.CidWords;
import dev.wordprint.Fixtures;
import dev.wordprint.WordCodecs;
import dev.wordprint.Wordlists;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class CidSchemeTest {
  @Test
  void spellsTheExampleOfTheFormat() {
    assertThat(CidWords.english().encode(Fixtures.HELLO))
        .isEqualTo(Fixtures.HELLO_WORDS.replace(' ', '-'));
  }

  @Test
  void eachCidHasOneSpelling() {
    assertThat(decode("0155000000", 0)).isEqualTo(HexFormat.of().parseHex("01550000"));
    assertThat(decode("01550000" + "80", 0)).as("padding that is not zero").isNull();
    assertThat(decode("01550000" + "0000", 0)).as("padding that is not the shortest").isNull();
    assertThat(decode("11".repeat(33), 3)).hasSize(36);
    assertThat(decode("11".repeat(33), 8)).as("an unknown kind").isNull();
    assertThat(decode("11".repeat(35), 3)).as("a digest that is too long").isNull();
    assertThat(decode("01551220" + "11".repeat(32) + "00", 0)).as("kind 0 around kind 3").isNull();
  }

  @Test
  void takes512BytesAtMost() {
    byte[] longest = HexFormat.of().parseHex("015500fb03" + "00".repeat(507));
    assertThat(WordCodecs.cid().decode(WordCodecs.cid().encode(longest))).isEqualTo(longest);
    assertThatThrownBy(
            () -> WordCodecs.cid().encode(HexFormat.of().parseHex("015500fc03" + "00".repeat(508))))
        .hasMessageContaining("up to 512 bytes");
  }

  /** Seals these bits, their last byte replaced by the kind, and decodes them. */
  private static byte[] decode(String hex, int kind) {
    byte[] bits = HexFormat.of().parseHex(hex);
    int data = (bits.length * 8 + 10) / 11;
    int[] words = new int[data + ReedSolomon.CHECK_WORDS];
    ElevenBitGroups.split(bits, 0, words, data);
    words[data - 1] = words[data - 1] & ~0xFF | kind;
    ReedSolomon.seal(words);
    return new CidScheme(Wordlists.named("bip39-english")).tryDecode(words);
  }
}
