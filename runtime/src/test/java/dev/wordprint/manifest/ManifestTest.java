package dev.wordprint.manifest;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.wordprint.CidWords;
import dev.wordprint.Fixtures;
import dev.wordprint.Profile;
import dev.wordprint.WordCodec;
import dev.wordprint.WordCodecs;
import dev.wordprint.unixfs.Importer;
import dev.wordprint.verify.Locator;
import dev.wordprint.verify.Verification;
import dev.wordprint.wordlists.checks.Fingerprint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ManifestTest {
  /** Version 1, as every later release must read it. */
  private static final String TEXT =
      """
      words-manifest: 1
      scheme: cid
      wordlist: bip39-english
      profile: unixfs-v1-2025

      file: hello.txt
      size: 11
      cid: bafkreifzjut3te2nhyekklss27nh3k72ysco7y32koao5eei66wof36n5e
      words: rich hard unveil charge stadium affair net ski style
             stadium helmet void embark jewel mistake engine liberty innocent
             captain urban soda jewel dash call unusual bird castle
      """;

  private static final Importer IMPORTER = new Importer(Profile.UNIXFS_V1_2025, false, 0, null);
  private static final List<String> NAMES =
      List.of(" a", "\"q\"", "<b>|`x`\\|", "a\nfile: b", "b ", "é\u001b[2J\u202e", "ｚ", "😀");

  @TempDir Path directory;

  @Test
  void writesTheFormat() throws IOException {
    Path file = Files.writeString(directory.resolve("hello.txt"), "hello world");
    Manifest manifest =
        new ManifestMaker(WordCodecs.cid(), IMPORTER)
            .make(List.of(Source.under(List.of(directory), file)), List.of(), null);
    assertThat(manifest.text()).isEqualTo(TEXT);
    assertThat(manifest.releaseCid().digest())
        .isEqualTo(Fingerprint.sha256().digest(TEXT.getBytes(UTF_8)));
  }

  static Stream<byte[]> edited() {
    return Stream.concat(
        Stream.of(
            TEXT.getBytes(UTF_16), ("\ufeff" + TEXT.replace("\n", "\r\n")).getBytes(UTF_16LE)),
        Stream.of(
                "\ufeff" + TEXT,
                TEXT.replace("\n", " \t\r\n"),
                TEXT.replace("\n", "\n\n"),
                TEXT.replace("\n\n", "\n").strip(),
                TEXT.replace("\n       ", " "),
                TEXT.replace("\n       ", "\n").replace("words: ", "words:\n"),
                TEXT.indent(4),
                TEXT.toUpperCase(Locale.ROOT).replace("HELLO.TXT", "hello.txt"),
                "# Signed off.\n" + TEXT.replace("size:", "future: a\n  b\n# note\nsize:"))
            .map(text -> text.getBytes(UTF_8)));
  }

  @ParameterizedTest
  @MethodSource("edited")
  void anEditorChangesNothing(byte[] saved) {
    ManifestFile file = ManifestFile.parse("m.words", saved, null);
    assertThat(file.manifest().text()).isEqualTo(TEXT);
    assertThat(CidWords.english().decode(file.written().get("hello.txt").words()))
        .isEqualTo(Fixtures.HELLO);
  }

  @ParameterizedTest
  @CsvSource({
    "manifest: 1, manifest: 2, '1: the manifest has version 2, but this Wordprint reads version 1'",
    "words-manifest: 1, {, '1: `{` is not `key: value`, so this is no words manifest'",
    "scheme: cid, scheme: morse, '2: `morse` is not a scheme'",
    "scheme: cid, scheme: cat-text, '3: cat-text needs 16 words'",
    "bip39-english, sha256:abcd, '3: the words are from a list with the fingerprint `abcd`; pass'",
    "size: 11, size: -1, '7: `-1` is not a whole number'",
    "size: 11, '', '6: the block has no `size`'",
    "size: 11, size 11, '7: `size 11` is not `key: value`'",
    "size: 11, cid: bafkqaaa, '8: a second `cid` in one block'",
    "36n5e, 36n, '8: `bafkreifzjut3te2nhyekklss27nh3k72ysco7y3...` is not a CID'",
    "hello.txt, \"hello, '6: `\"hello` is not a name in quotes'",
    "bird castle, bi, '9: the words stop short'"
  })
  void damageNamesItsLine(String right, String wrong, String message) {
    assertThatThrownBy(() -> parse(TEXT.replace(right, wrong)))
        .hasMessageStartingWith("m.words:" + message);
  }

  @Test
  void noCutGoesUnnoticed() {
    // "cast" is still the last word, abbreviated.
    for (int length = 0; length < TEXT.indexOf("castle") + 4; length++) {
      String cut = TEXT.substring(0, length);
      assertThatIllegalArgumentException()
          .as(cut)
          .isThrownBy(() -> parse(cut))
          .withMessageMatching("m.words:\\d+: .*");
    }
    assertThatThrownBy(() -> parse(TEXT + TEXT.substring(TEXT.indexOf("file: hello"))))
        .hasMessageStartingWith("m.words:12: a second entry has the name");
  }

  @Test
  void namesStayTextInEveryFormat() {
    List<Entry> entries =
        new ArrayList<>(
            NAMES.stream()
                .map(name -> new Entry(Entry.Kind.FILE, name, "", 11, Fixtures.HELLO))
                .toList());
    Collections.reverse(entries);
    Manifest manifest = new Manifest(WordCodecs.cid(), Profile.UNIXFS_V1_2025, false, entries);
    assertThat(parse(manifest.text()).entries()).extracting(Entry::name).isEqualTo(NAMES);
    assertThat(manifest.text()).contains("file: \"a\\nfile: b\"\n", "file: \"b \"\n", "file: ｚ\n");

    JsonObject json =
        JsonParser.parseString(new String(Format.JSON.render(manifest), UTF_8)).getAsJsonObject();
    assertThat(json.getAsJsonArray("entries"))
        .map(entry -> entry.getAsJsonObject().get("name").getAsString())
        .isEqualTo(NAMES);
    assertThat(json.get("releasePhrase").getAsString()).isEqualTo(manifest.releasePhrase());

    String markdown = new String(Format.MARKDOWN.render(manifest), UTF_8);
    assertThat(markdown)
        .contains("| <code>&#60;b&#62;&#124;&#96;x&#96;&#92;&#124;</code> | 11 |", "| `😀` |")
        .doesNotContain("\u001b", "\u202e");
    assertThat(markdown.lines().skip(2))
        .hasSize(2 + NAMES.size())
        .allMatch(row -> row.split("\\|", -1).length == 6);
  }

  @ParameterizedTest
  @MethodSource("dev.wordprint.RoundTripTest#schemes")
  void takesEverySchemeThatCanSpellTheCid(String scheme) throws IOException {
    WordCodec codec = Fixtures.codec(scheme);
    ManifestMaker maker = new ManifestMaker(codec, IMPORTER);
    if (List.of("bip39", "cat-text", "sixword-strict", "cid-digest").contains(scheme)) {
      assertThatThrownBy(() -> maker.make(List.of(), List.of(Fixtures.HELLO), null))
          .hasMessageContaining("the scheme " + scheme + " cannot spell this CID");
      return;
    }
    Manifest manifest = maker.make(List.of(), List.of(Fixtures.HELLO), null);
    ManifestFile read =
        ManifestFile.parse("m.words", Format.WORDS.render(manifest), codec.wordlist().orElse(null));
    assertThat(read.manifest().text()).isEqualTo(manifest.text());
    assertThat(
            Verification.of(read, entry -> new Locator.Found(directory, ""), false, 1, null)
                .summary())
        .isEqualTo("0 files and 1 CID checked, no failures");
  }

  @Test
  void refusesTwoEntriesWithOneNameAndOneThatHoldsTheManifest() {
    ManifestMaker maker = new ManifestMaker(WordCodecs.cid(), IMPORTER);
    Source source = new Source("a", "", directory);
    assertThatThrownBy(() -> maker.make(List.of(source, source), List.of(), null))
        .hasMessageContaining("two entries have the name a");
    assertThatThrownBy(() -> maker.make(List.of(source), List.of(), directory.resolve("m.words")))
        .hasMessageContaining("is or holds the manifest");
  }

  private static Manifest parse(String text) {
    return ManifestFile.parse("m.words", text.getBytes(UTF_8), null).manifest();
  }
}
