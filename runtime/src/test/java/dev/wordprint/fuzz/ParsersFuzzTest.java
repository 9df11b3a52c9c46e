package dev.wordprint.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.wordprint.Cid;
import dev.wordprint.CidWords;
import dev.wordprint.DecodeException;
import dev.wordprint.Fixtures;
import dev.wordprint.LetterCase;
import dev.wordprint.WordCodec;
import dev.wordprint.WordCodecs;
import dev.wordprint.Wordlists;
import dev.wordprint.manifest.ManifestFile;
import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.WordlistException;
import dev.wordprint.wordlists.reading.ListReader;
import dev.wordprint.wordlists.table.TableBuilder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Each parser may throw only its documented exception, and what it accepts must hold together. */
class ParsersFuzzTest {
  private static final List<WordCodec> CODECS =
      Stream.concat(
              WordCodecs.names().stream().map(Fixtures::codec),
              Stream.of(
                  WordCodecs.radix(
                      WordTable.of(
                          List.of("1", "a", "b", "a-b", "2.", "it's", "é", "-", "鳥", "?"))),
                  WordCodecs.catText().withBase(16),
                  WordCodecs.cid().withWordlist(Wordlists.named("bip39-chinese-simplified"))))
          .toList();

  @FuzzTest(maxDuration = "3m")
  void cid(byte[] data) {
    for (Supplier<Cid> parser :
        List.<Supplier<Cid>>of(
            () -> Cid.parse(new String(data, UTF_8)), () -> Cid.fromBytes(data))) {
      Cid cid = orNull(parser, IllegalArgumentException.class);
      if (cid != null) {
        assertThat(Cid.parse(cid.toString())).isEqualTo(cid);
        if (cid.toBytes().length <= 512) {
          assertThat(CidWords.english().decode(CidWords.english().encode(cid))).isEqualTo(cid);
        }
      }
    }
  }

  @FuzzTest(maxDuration = "3m")
  void list(byte[] data) throws IOException {
    WordTable table;
    try {
      table = TableBuilder.build(ListReader.read("list", new ByteArrayInputStream(data)).check());
    } catch (WordlistException refused) {
      return;
    }
    for (LetterCase letterCase : LetterCase.values()) {
      WordCodec codec =
          WordCodecs.radix(table).withLetterCase(letterCase).withWordsPerLine(data.length % 3);
      byte[] some = Arrays.copyOf(data, 12);
      assertThat(codec.decode(codec.encode(some))).isEqualTo(some);
    }
  }

  @FuzzTest(maxDuration = "3m")
  void manifest(byte[] data) {
    ManifestFile file =
        orNull(() -> ManifestFile.parse("m", data, null), IllegalArgumentException.class);
    if (file != null) {
      String text = file.manifest().text();
      assertThat(ManifestFile.parse("m", text.getBytes(UTF_8), null).manifest().text())
          .isEqualTo(text);
    }
  }

  @FuzzTest(maxDuration = "6m")
  void decoder(byte[] data) throws IOException {
    decode(data, false);
  }

  /**
   * The decoders whose failures start a search over a large list, which would starve the others.
   */
  @FuzzTest(maxDuration = "3m")
  void searchingDecoder(byte[] data) throws IOException {
    decode(data, true);
  }

  /** The first byte, counted from "a", picks the codec. */
  private static void decode(byte[] data, boolean searching) throws IOException {
    if (data.length == 0) {
      return;
    }
    WordCodec codec = CODECS.get(Math.floorMod(data[0] - 'a', CODECS.size()));
    if (searching
        != (codec.scheme().startsWith("humanencoding")
            || codec.equals(WordCodecs.named("radix")))) {
      return;
    }
    String text = new String(data, 1, data.length - 1, UTF_8);
    byte[] bytes = orNull(() -> codec.decode(text), DecodeException.class);
    if (bytes == null) {
      assertThatThrownBy(() -> codec.decodingStream(new StringReader(text)).readAllBytes())
          .isInstanceOf(DecodeException.class);
    } else {
      assertThat(codec.decodingStream(new StringReader(text)).readAllBytes()).isEqualTo(bytes);
      assertThat(codec.decode(codec.encode(bytes))).isEqualTo(bytes);
    }
  }

  private static <T> T orNull(Supplier<T> parser, Class<?> documented) {
    try {
      return parser.get();
    } catch (IllegalArgumentException e) {
      assertThat(e).isExactlyInstanceOf(documented);
      assertThat(e.getMessage()).doesNotContain("\u001b", "\n");
      return null;
    }
  }
}
