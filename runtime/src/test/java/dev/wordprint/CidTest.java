package dev.wordprint;

import static dev.wordprint.Fixtures.HELLO;
import static dev.wordprint.Fixtures.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CidTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        " %s\r\n",
        "\ufeff%S",
        "ipfs://%s",
        "ipfs://%s/",
        "ipfs://ipfs/%s",
        "/ipfs/%s",
        "dweb:/ipfs/%s",
        "https://gateway.ipfs.example/ipfs/%s?filename=a/b.txt",
        "http://%s.ipfs.localhost:8080/#top"
      })
  void readsWhatPeoplePaste(String form) {
    assertThat(Cid.parse(String.format(Locale.ROOT, form, HELLO))).isEqualTo(HELLO);
  }

  @Test
  void readsOtherBases() {
    byte[] bytes = HELLO.toBytes();
    BigInteger number = new BigInteger(bytes);
    assertThat(
            Stream.of(
                    "f" + HexFormat.of().formatHex(bytes),
                    "9" + number,
                    "k" + number.toString(36),
                    "00000000" + number.toString(2),
                    "M" + Base64.getEncoder().encodeToString(bytes),
                    "u" + Base64.getUrlEncoder().encodeToString(bytes))
                .map(Cid::parse))
        .containsOnly(HELLO);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%s/a.txt",
        "ipfs://%s/a.txt",
        "/ipfs/%s/a.txt",
        "https://x.example/ipfs/%s/a.txt",
        "https://%1$s.ipfs.x.example/ipfs/%1$s"
      })
  void refusesAPath(String form) {
    assertThatThrownBy(() -> Cid.parse(form.formatted(HELLO)))
        .hasMessageContaining("names other content");
  }

  @Test
  void takesAnyCodecAndHash() {
    Cid cid = Cid.fromBytes(hex("01ffffffffffffffff7fa0e40202abcd"));
    assertThat(List.of(cid.version(), cid.codec(), cid.multihashCode()))
        .containsExactly(1, Long.MAX_VALUE, 0xb220L);
    assertThat(cid.digest()).isEqualTo(hex("abcd"));
    assertThat(Cid.parse(cid.toString())).isEqualTo(cid);
    assertThat(Cid.parse("bafkqaaa").digest()).isEmpty();
    assertThat(Cid.parse("QmbFMke1KXqnYyBBWxB74N4c5SBnJMVAiMNRcGu6x1AwQH").version()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "'', it is empty",
    "f01d5000000, not in the shortest form",
    "f01ffffffffffffffffff010000, longer than 9 bytes",
    "f02550000, version 2",
    "f0155, ends inside its header",
    "f0155000100ff, 'a digest of 1 bytes, but has 2'",
    "f015500ffff7f, limit of 2048 bytes",
    "bafkqaab, does not end a byte",
    "bafkqaa1, '`1`, which is no digit of base 32'",
    "xafkqaaa, no multibase prefix",
    "QmbFMke1, 'has 46 characters, not 8'",
    "zQmbFMke1KXqnYyBBWxB74N4c5SBnJMVAiMNRcGu6x1AwQH, takes no multibase prefix",
    "/ipns/example, IPNS name"
  })
  void saysWhyTextIsNoCid(String text, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cid.parse(text))
        .withMessageContaining(cause);
  }

  @Test
  void boundsTheText() {
    assertThatThrownBy(() -> Cid.parse("z".repeat(20_001)))
        .hasMessageContaining("limit of 20000 characters");
  }

  @Test
  void convertsBetweenVersions() {
    Cid v0 = Cid.parse("QmbWqxBEKC3P8tqsKc98xmWNzrzDtRLMiMPL8wBuTGsMnR");
    Cid v1 = Cid.parse("bafybeigdyrzt5sfp7udm7hu76uh7y26nf3efuylqabf3oclgtqy55fbzdi");
    assertThat(List.of(v0.toVersion1(), v1.toVersion1())).containsOnly(v1);
    assertThat(List.of(v0.toVersion0(), v1.toVersion0())).containsOnly(v0);
    assertThatThrownBy(Fixtures.HELLO::toVersion0).hasMessageContaining("has no version 0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"%s\"",
        "`%s`",
        "'%s',",
        "%s.",
        "<ipfs://%s>",
        "(%s)",
        "“%s”",
        "{\"/\":\"%s\"}",
        "{\n  \"/\": \"%s\"\n}\n",
        "added %s my notes.txt",
        "ipfs.io/ipfs/%s",
        "%s.ipfs.dweb.link",
        "%s.ipfs.localhost:8080/",
        "127.0.0.1:8080/ipfs/%s"
      })
  void readsACidAsItIsPasted(String form) {
    assertThat(Cid.recognize(String.format(form, Fixtures.HELLO))).contains(Fixtures.HELLO);
  }

  @ParameterizedTest
  @CsvSource({
    "qmbwqxbekc3p8tqskc98xmwnzrzdtrlmimpl8wbutgsmnr, letter case was lost",
    "12D3KooWD3eckifWpRn9wQpMG9R9hX3sD158z7EqHWmweQAJU5SA, it is a peer ID",
    "Hash: QmbWqxBEKC3P8tqsKc98xmWNzrzDtRLMiMPL8wBuTGsMnR, among other text",
    "'added bafkreifzjut3te2nhyekklss27nh3k72ysco7y32koao5eei66wof36n5e a\n"
        + "added bafkqaaa b', among other text",
    "`bafkreifzjut3te2nhyekklss27nh3k72ysco7y32koao5eei66wof36n`, copied whole",
    "ipfs.io/ipfs/bafkqaaa/index.html, names other content"
  })
  void saysWhyALookAlikeIsNone(String text, String cause) {
    assertThatThrownBy(() -> Cid.recognize(text)).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "hello world",
        "notes.txt",
        "./bafkqaaa",
        "bafkreifzjut3te2nhyekklss27nh3k72ysco7y32koao5eei66wof36n5e.car",
        "added sugar to taste"
      })
  void otherTextIsNoCid(String text) {
    assertThat(Cid.recognize(text)).isEmpty();
  }
}
