package dev.wordprint;

import static dev.wordprint.Fixtures.refusal;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.wordprint.DecodeException.Reason;
import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.checks.SchemeFit;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class WordCodecTest {
  private final WordCodec bytewords = WordCodecs.bytewords();

  @Test
  void setsWordsOutAsAsked() {
    WordCodec codec =
        bytewords.withSeparator(", ").withLetterCase(LetterCase.TITLE).withWordsPerLine(2);
    assertThat(codec.encode(new byte[1])).isEqualTo("Able, Tied\nAlso, Webs\nLung");
    assertThat(codec.encodeToList(new byte[1]))
        .containsExactly("Able", "Tied", "Also", "Webs", "Lung");
    assertThat(WordCodecs.sixword().withWordsPerLine(6).encode(new byte[9]))
        .isEqualTo("A A A A A A\nA A A A A A7");
    assertThat(
            WordCodecs.bubblebabble()
                .withLetterCase(LetterCase.UPPER)
                .withSeparator(" -- ")
                .encode(new byte[2]))
        .isEqualTo("XEBAB -- BYXAX");
    assertThat(WordCodecs.catText().withBase(16).encode(" A  ".getBytes(UTF_8)))
        .isEqualTo("; meow mrrp; ; ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "x", "7", "?", "-", "         "})
  void refusesASeparatorThatCannotBeReadBack(String separator) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> WordCodecs.radix(Wordlists.named("eff-large")).withSeparator(separator));
  }

  @Test
  void cidJoinsBySpacesWhereTheListHasAHyphen() {
    List<String> words = new ArrayList<>(Fixtures.list(2048).words());
    words.set(0, "yo-yo");
    CidWords codec = CidWords.of(WordCodecs.cid().withWordlist(WordTable.of(words)));
    assertThat(codec.encode(Fixtures.HELLO).split(" ")).hasSize(27);
  }

  @Test
  void everySchemeTakesAnotherListThatFitsAndNoOther() {
    Random random = new Random(1);
    for (String scheme : SchemeFit.schemes()) {
      List<String> reversed =
          new ArrayList<>(Fixtures.codec(scheme).wordlist().orElseThrow().words());
      Collections.reverse(reversed);
      WordCodec codec = WordCodecs.named(scheme, WordTable.of(reversed));
      byte[] data = Fixtures.input(scheme, random, 32);
      assertThat(codec.encode(data)).isNotEqualTo(Fixtures.codec(scheme).encode(data));
      assertThat(codec.decode(codec.encode(data))).isEqualTo(data);
      if (!scheme.equals("radix")) {
        assertThatThrownBy(() -> codec.withWordlist(Fixtures.list(3)))
            .hasMessageContaining(
                scheme + " needs " + reversed.size() + " words, but the list has 3");
      }
    }
    assertThat(WordCodecs.names())
        .filteredOn(name -> !SchemeFit.schemes().contains(name))
        .containsExactly("bubblebabble");
    assertThatThrownBy(() -> WordCodecs.humanencoding(Wordlists.named("niceware")))
        .hasMessageContaining("is reserved in humanencoding");
  }

  @Test
  void saysWhereToGetHumanencodingsList() {
    assertThatThrownBy(() -> WordCodecs.named("humanencoding"))
        .hasMessageContainingAll(
            "humanencoding/wordlist_v1.py", "-w FILE", "-Dwords.wordlist=FILE");
  }

  @Test
  void keepsItsCaps() {
    WordCodec capped = bytewords.withMaxBytes(3).withMaxWords(8);
    assertThat(capped.decode(capped.encode(new byte[3]))).hasSize(3);
    assertThatThrownBy(() -> capped.encode(new byte[4])).hasMessageContaining("limit of 3 bytes");
    assertThat(refusal(capped, bytewords.encode(new byte[4])))
        .hasMessageContaining("limit of 3 bytes");
    assertThat(refusal(capped, bytewords.encode(new byte[5])))
        .hasMessageContaining("word 9: there are more than the limit of 8 words");
  }

  @Test
  void refusesWhatIsOverALimit() {
    assertThat(refusal(bytewords, "able " + "x".repeat(300)).reason()).isEqualTo(Reason.LIMIT);
    assertThat(refusal(WordCodecs.cid(), " ".repeat(131_073)).reason()).isEqualTo(Reason.LIMIT);
    assertThatThrownBy(() -> bytewords.encode(new byte[(64 << 20) + 1]))
        .hasMessageContaining("use encodingStream");
  }

  @Test
  void aStreamIsVerifiedAtItsEnd() throws IOException {
    String words = bytewords.encode(new byte[5000]).replaceFirst("able", "acid");
    InputStream in = bytewords.decodingStream(new StringReader(words));
    assertThat(in.read()).isEqualTo(1);
    assertThat(catchThrowableOfType(DecodeException.class, in::readAllBytes).reason())
        .isEqualTo(Reason.CHECKSUM);
    assertThatThrownBy(in::read).isInstanceOf(DecodeException.class);
  }

  @Test
  void aFailedStreamWritesNoChecksum() throws IOException {
    StringWriter words = new StringWriter();
    try (OutputStream out = bytewords.withMaxBytes(1).encodingStream(words)) {
      out.write(0);
      assertThatIllegalArgumentException().isThrownBy(() -> out.write(0));
    }
    assertThat(words.toString()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("dev.wordprint.RoundTripTest#schemes")
  void endlessJunkIsRefusedAfterABoundedRead(String scheme) {
    for (String junk : List.of("x", "zzyq ", "9999 ", "2 zzyq ", "\u0301")) {
      AtomicLong read = new AtomicLong();
      Reader endless =
          new StringReader("") {
            @Override
            public int read(char[] into, int offset, int length) {
              for (int i = 0; i < length; i++) {
                into[offset + i] = junk.charAt((int) (read.getAndIncrement() % junk.length()));
              }
              assertThat(read.get()).as(junk).isLessThan(200_000);
              return length;
            }
          };
      assertThatThrownBy(() -> Fixtures.codec(scheme).decodingStream(endless).readAllBytes())
          .isInstanceOf(DecodeException.class);
    }
  }
}
