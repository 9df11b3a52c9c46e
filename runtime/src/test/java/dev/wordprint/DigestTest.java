package dev.wordprint;

import static dev.wordprint.Fixtures.HELLO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wordprint.wordlists.BadInputException;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DigestTest {
  private static final String HEX =
      "b94d27b9934d3e08a52e52d7da7dabfac484efe37a5380ee9088f7ace2efcde9";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sha256:%s",
        "\ufeffSHA256:%S\r\n",
        "\"sha256:%s\"",
        "app@sha256:%s",
        "[localhost:5000/team/app:1.0@sha256:%s]",
        "docker-pullable://example.org/app@sha256:%s"
      })
  void aDigestIsTheRawCidThatHoldsIt(String form) {
    String text = String.format(Locale.ROOT, form, HEX);
    assertThat(Cid.parseCidOrDigest(text)).isEqualTo(HELLO);
    assertThat(Cid.recognize(text)).contains(HELLO);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sha256:%.63s|63 digits",
        "sha256:%s0|65 digits",
        "app@sha256:%.12s|12 digits",
        "sha256:%.63sg|digit 64 is `g`",
        "sha256:|give one `sha256:`",
        "sha512:%1$s%1$s|starts with `sha512:`",
        "blake3:%s|starts with `blake3:`",
        "sha256: %s|no spaces",
        "Digest: sha256:%s|other text",
        "sha256:%1$s%nsha256:%1$s|give one",
        "a@sha256:%1$s,b@sha256:%1$s|digit 65 is `,`"
      })
  void aDamagedDigestIsNeverTakenForContent(String form, String reason) {
    String text = String.format(Locale.ROOT, form, HEX);
    assertThatThrownBy(() -> Cid.recognize(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("is not a SHA-256 digest", reason);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"sha256", "sha256.txt", "use sha256: it is quick", "{\"digest\":\"sha256:%s\"}"})
  void otherTextIsNoDigest(String form) {
    assertThat(Cid.recognize(form.replace("%s", HEX))).isEmpty();
  }

  @Test
  void readsACidAndWritesItsDigest() {
    assertThat(Cid.parseCidOrDigest("ipfs://" + HELLO).toDigestString()).isEqualTo("sha256:" + HEX);
  }

  /** They are dag-pb, raw with blake3, and raw with a part of a SHA-256. */
  @ParameterizedTest
  @ValueSource(strings = {"f01701220%s", "f01551e20%s", "f01551210%.32s"})
  void anotherCidHasNoDigestToWrite(String form) {
    assertThatThrownBy(Cid.parse(String.format(Locale.ROOT, form, HEX))::toDigestString)
        .hasMessageContaining("is not a raw CID with sha2-256");
  }
}
