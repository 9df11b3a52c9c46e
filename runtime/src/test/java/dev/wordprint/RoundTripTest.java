package dev.wordprint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.wordlists.WordTable;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded properties that hold for every scheme. */
class RoundTripTest {
  private final Random random = new Random(20261220);

  static List<String> schemes() {
    return WordCodecs.names();
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void decodeUndoesEncode(String scheme) {
    WordCodec codec = Fixtures.codec(scheme);
    byte[] probe = Fixtures.input(scheme, random, 100);
    String beforePacking = codec.encode(probe);
    // The large inputs make a codec change over to its fast paths.
    for (int length :
        IntStream.concat(IntStream.range(0, 200), IntStream.of(300_000, 70_001)).toArray()) {
      byte[] data = Fixtures.input(scheme, random, length);
      assertThat(Arrays.equals(codec.decode(codec.encode(data)), data))
          .as("%d bytes", length)
          .isTrue();
    }
    assertThat(codec.encode(probe)).isEqualTo(beforePacking);
    assertThat(codec.decode(new StringBuilder(beforePacking))).isEqualTo(probe);
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void streamingEqualsOneShotAtAnySplit(String scheme) throws IOException {
    WordCodec codec = Fixtures.codec(scheme);
    for (int split = 1; split <= 41; split++) {
      checkStreams(codec, Fixtures.input(scheme, random, 40), split);
      checkStreams(
          styled(codec, random),
          Fixtures.input(scheme, random, random.nextInt(3000)),
          1 + random.nextInt(5000));
    }
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void everyStyleReadsBackWithoutOptions(String scheme) {
    WordCodec codec = Fixtures.codec(scheme);
    for (int i = 0; i < 100; i++) {
      byte[] data = Fixtures.input(scheme, random, random.nextInt(400));
      WordCodec styled = styled(codec, random);
      String words = styled.encode(data);
      assertThat(styled.decode(words)).as(words).isEqualTo(data);
      assertThat(styled.strict().decode(words)).as(words).isEqualTo(data);
      assertThat(LayoutTest.outcome(codec, words))
          .as(words)
          .isIn(HexFormat.of().formatHex(data), "AMBIGUOUS");
      assertThat(codec.decode(String.join(" ", codec.encodeToList(data)))).isEqualTo(data);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 255, 256, 257, 7776, 65536})
  void radixTakesAListOfAnySize(int size) {
    WordCodec codec = WordCodecs.radix(Fixtures.list(size));
    for (int length = 0; length < 70; length++) {
      byte[] ones = new byte[length];
      Arrays.fill(ones, (byte) -1);
      for (byte[] data : List.of(new byte[length], ones, Fixtures.bytes(random, length))) {
        assertThat(codec.decode(codec.encode(data))).isEqualTo(data);
      }
    }
  }

  @Test
  void everyBundledListReadsBackInEveryCase() {
    for (String list : Wordlists.names()) {
      for (LetterCase letterCase : LetterCase.values()) {
        WordCodec codec = WordCodecs.radix(Wordlists.named(list)).withLetterCase(letterCase);
        byte[] data = Fixtures.bytes(random, 20_000);
        assertThat(Arrays.equals(codec.decode(codec.encode(data)), data))
            .as("%s %s", list, letterCase)
            .isTrue();
      }
    }
  }

  @Test
  void wordsOfAnyCharactersReadBack() {
    List<String> words =
        List.of(
            "1", "10", "1.", "a.b", "-", "a-b", "a", "b", "\"", "?", "(x)", "it's", "ひよこ", "🐦‍⬛",
            "🐦", "Ärger", "x,y", "2)");
    WordCodec codec = WordCodecs.radix(WordTable.of(words));
    for (int i = 0; i < 2000; i++) {
      byte[] data = Fixtures.bytes(random, random.nextInt(12));
      WordCodec styled =
          codec.withWordsPerLine(random.nextInt(3)).withLetterCase(LetterCase.values()[i % 4]);
      assertThat(codec.decode(styled.encode(data))).as(styled.encode(data)).isEqualTo(data);
      assertThat(styled.strict().decode(styled.encode(data))).isEqualTo(data);
    }
  }

  @Test
  void catWorksInEveryBase() {
    for (int base = 2; base <= 16; base++) {
      for (String scheme : List.of("cat-text", "cat-bytes")) {
        WordCodec codec = WordCodecs.named(scheme).withBase(base);
        byte[] data = Fixtures.input(scheme, random, 2000);
        assertThat(codec.decode(codec.encode(data))).isEqualTo(data);
      }
    }
  }

  static WordCodec styled(WordCodec codec, Random random) {
    List<String> separators = List.of(" ", "-", ", ", "\n", ".", " – ", "\u3000", "/", "_");
    return codec
        .withSeparator(separators.get(random.nextInt(separators.size())))
        .withLetterCase(LetterCase.values()[random.nextInt(4)])
        .withWordsPerLine(random.nextInt(8));
  }

  private static void checkStreams(WordCodec codec, byte[] data, int split) throws IOException {
    StringWriter words = new StringWriter();
    try (OutputStream out = codec.encodingStream(words)) {
      for (int at = 0; at < data.length; at += split) {
        out.write(data, at, Math.min(split, data.length - at));
        out.flush();
      }
    }
    assertThat(words.toString()).isEqualTo(codec.encode(data));

    Reader slow =
        new StringReader(words.toString()) {
          @Override
          public int read(char[] into, int offset, int length) throws IOException {
            return super.read(into, offset, Math.min(length, split));
          }
        };
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (InputStream in = codec.decodingStream(slow)) {
      byte[] buffer = new byte[split];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        bytes.write(buffer, 0, count);
      }
    }
    assertThat(bytes.toByteArray()).isEqualTo(data);
    assertThat(codec.strict().decodingStream(new StringReader(words.toString())).readAllBytes())
        .isEqualTo(data);
  }
}
