package dev.wordprint.manifest;

import static dev.wordprint.manifest.Releases.HELLO;
import static dev.wordprint.manifest.Releases.parse;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.wordprint.LetterCase;
import dev.wordprint.Profile;
import dev.wordprint.WordCodec;
import dev.wordprint.WordCodecs;
import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.checks.Fingerprint;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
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

  private static final List<String> NAMES =
      List.of(" a", "\"q\"", "<b>|`x`\\|", "a\nfile: b", "b ", "é\u001b[2J\u202e", "ｚ", "😀");

  @TempDir Path directory;

  @Test
  void writesTheFormat() throws IOException {
    Path file = Files.writeString(directory.resolve("hello.txt"), "hello world");
    Manifest manifest = Manifest.builder().add(EntryNames.of(file, directory), file).build();
    assertThat(manifest.toString()).isEqualTo(TEXT);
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
  void anEditorChangesNothing(byte[] saved) throws IOException {
    Manifest manifest = Manifest.read(new ByteArrayInputStream(saved), "m.words");
    assertThat(manifest).hasToString(TEXT);
    assertThat(manifest.listing.origin().disagreements()).isEmpty();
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
  void namesStayTextInEveryFormat() throws IOException {
    List<Entry> entries =
        new ArrayList<>(
            NAMES.stream()
                .map(name -> Releases.entry(Entry.Kind.FILE, name, "", 11, HELLO))
                .toList());
    Collections.reverse(entries);
    Manifest manifest = Releases.of(entries);
    assertThat(parse(manifest.toString()).entries()).extracting(Entry::name).isEqualTo(NAMES);
    assertThat(manifest.toString())
        .contains("file: \"a\\nfile: b\"\n", "file: \"b \"\n", "file: ｚ\n");

    JsonObject json = JsonParser.parseString(render(manifest, Format.JSON)).getAsJsonObject();
    assertThat(json.getAsJsonArray("entries"))
        .map(entry -> entry.getAsJsonObject().get("name").getAsString())
        .isEqualTo(NAMES);
    assertThat(json.get("releasePhrase").getAsString()).isEqualTo(manifest.releasePhrase());

    String markdown = render(manifest, Format.MARKDOWN);
    assertThat(markdown)
        .contains("| <code>&#60;b&#62;&#124;&#96;x&#96;&#92;&#124;</code> | 11 |", "| `😀` |")
        .doesNotContain("\u001b", "\u202e");
    assertThat(markdown.lines().skip(2))
        .hasSize(2 + NAMES.size())
        .allMatch(row -> row.split("\\|", -1).length == 6);
  }

  @ParameterizedTest
  @MethodSource("dev.wordprint.WordCodecs#names")
  void takesEverySchemeThatCanSpellTheCid(String scheme) throws IOException {
    WordTable list =
        WordTable.of(
            IntStream.range(0, scheme.startsWith("human") ? 65536 : 2)
                .mapToObj(i -> "w" + i)
                .toList());
    WordCodec codec =
        scheme.startsWith("human") ? WordCodecs.named(scheme, list) : WordCodecs.named(scheme);
    Manifest.Builder builder =
        Manifest.builder().codec(codec.withLetterCase(LetterCase.UPPER)).add(HELLO);
    if (List.of("bip39", "cat-text", "sixword-strict", "cid-digest").contains(scheme)) {
      assertThatThrownBy(builder::build)
          .hasMessageContaining("the scheme " + scheme + " cannot spell this CID");
      return;
    }
    Manifest manifest = builder.build();
    manifest.write(directory.resolve("m.words"));
    Manifest read = Manifest.read(directory.resolve("m.words"), list);
    assertThat(read).isEqualTo(manifest).hasToString(manifest.toString());
    assertThat(Verifier.of(read).verify(directory))
        .hasToString("0 files and 1 CID checked, no failures");
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/released/phrases.tsv", delimiter = '\t')
  void readsAndWritesWhatTheFirstReleaseWrote(String name, String phrase) throws IOException {
    Path folder = Path.of("src/test/resources/released");
    Manifest read =
        Manifest.read(folder.resolve(name), WordTable.read(folder.resolve("birds.txt")));
    assertThat(Verifier.of(read).expecting(phrase).verify(folder.resolve("files")))
        .hasToString("3 files and 1 CID checked, no failures");
    assertThat(read).hasToString(Files.readString(folder.resolve(name)));
  }

  @Test
  void aListWithNewerCharactersIsFoundUnderEitherFingerprint() throws IOException {
    WordTable list = WordTable.of(List.of("wren", "x" + Character.toString(0x1E030)));
    assertThat(list.fingerprint())
        .isEqualTo(
            HexFormat.of()
                .formatHex(
                    Fingerprint.sha256()
                        .digest((String.join("\n", list.words()) + "\n").getBytes(UTF_8))));
    String text =
        Manifest.builder()
            .codec(WordCodecs.radix(list))
            .add(HELLO)
            .build()
            .toString()
            .replace(list.fingerprint(), Fingerprint.onThisPlatform(list.words()));
    assertThat(Manifest.read(Files.writeString(directory.resolve("m.words"), text), list))
        .hasToString(text);
  }

  @Test
  void readsAClearSignedManifestAndNothingAroundIt() throws IOException {
    String signed =
        "-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA512\n\n"
            + TEXT
            + "-----BEGIN PGP SIGNATURE-----\n\niHUEARYKAB0=\n-----END PGP SIGNATURE-----\n";
    assertThat(parse(signed)).hasToString(TEXT);
    assertThat(Verifier.of(parse(signed)).verify(directory).caveats())
        .singleElement(STRING)
        .contains("signature was not checked");
    assertThatThrownBy(() -> parse(signed + "file: more\n"))
        .hasMessageStartingWith("m.words:19: text follows the signature");
    assertThatThrownBy(() -> parse(signed.substring(0, signed.indexOf("-----END"))))
        .hasMessageContaining("the file is cut");
  }

  @Test
  void comparesTwoManifests() throws IOException {
    Path a = Files.writeString(directory.resolve("a"), "a");
    Path b = Files.writeString(directory.resolve("b"), "bb");
    Manifest earlier = Manifest.builder().add("gone", a).add("grown", a).add("same", a).build();
    Manifest later = Manifest.builder().add("grown", b).add("new", b).add("same", a).build();
    assertThat(earlier.compare(later))
        .map(Difference::toString)
        .containsExactly(
            "REMOVED    gone", "CHANGED    grown: it has 2 bytes, not 1", "ADDED      new");
    assertThat(earlier.compare(later).get(0).before()).contains(earlier.entries().get(0));
    assertThat(later.compare(later)).isEmpty();
    Manifest old = Manifest.builder().profile(Profile.UNIXFS_V0_2015).add("same", a).build();
    assertThatThrownBy(() -> old.compare(later)).hasMessageContaining("write both under one");
  }

  private static String render(Manifest manifest, Format format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    manifest.write(out, format);
    return out.toString(UTF_8);
  }

  @Test
  void keepsAnEntryWhoseFileIsGone(@TempDir Path folder) throws IOException {
    Path gone = Files.writeString(folder.resolve("gone"), "one");
    Path here = Files.writeString(folder.resolve("here"), "two");
    Manifest both = Manifest.builder().addArtifact("a", "g:a:jar:1", gone).add("b", here).build();
    Files.delete(gone);
    Entry first = both.entries().get(0);
    assertThat(Manifest.builder().add("b", here).keep("a", first).build()).isEqualTo(both);
    assertThatThrownBy(() -> Manifest.builder().add("a", here).keep("a", first).build())
        .hasMessageContaining("two entries have the name a");
  }

  @Test
  void aPartHasItsOwnPhraseAndIsNeverEmpty(@TempDir Path dir) throws IOException {
    Path file = Files.writeString(dir.resolve("a"), "a");
    Manifest both = Manifest.builder().add("a", file).add("b", file).build();
    Manifest part = both.only(entry -> entry.name().equals("a")).orElseThrow();
    assertThat(part.releasePhrase())
        .isEqualTo(Manifest.builder().add("a", file).build().releasePhrase());
    assertThat(Verifier.of(part).verify(dir).passed()).isTrue();
    assertThat(Verifier.of(part).expecting(both.releasePhrase()).verify(dir).passed()).isFalse();
    assertThat(both.only(entry -> false)).isEmpty();
  }

  @Test
  void aPartKeepsAnEntrysWrongWords(@TempDir Path dir) throws IOException {
    Path file = Files.writeString(dir.resolve("a"), "a");
    String text = Manifest.builder().add("a", file).add("b", file).build().toString();
    Path edited =
        Files.writeString(dir.resolve("m.words"), text.replaceFirst("words: \\w+", "words: zoo"));
    Manifest part = Manifest.read(edited).only(entry -> entry.name().equals("a")).orElseThrow();
    assertThat(Verifier.of(part).verify(dir).failures())
        .extracting(Finding::status)
        .containsExactly(Finding.Status.DISAGREES);
  }
}
