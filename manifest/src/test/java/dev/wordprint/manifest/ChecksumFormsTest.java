package dev.wordprint.manifest;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.wordprint.Profile;
import dev.wordprint.UnixFs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The forms in which projects publish their checksums. */
class ChecksumFormsTest {
  /** The sums of "abc", from FIPS 180-4's examples and RFC 1321. */
  static final String S256 = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

  static final String S512 =
      "ddaf35a193617abacc417349ae20413112e6fa4e89a97ea20a9eeee64b55d39a2192992a274fc1a836ba3c23a3feebbd454d4423643ce80e2a9ac94fa54ca49f";
  static final String SHA1 = "a9993e364706816aba3e25717850c26c9cd0d89d";
  static final String MD5 = "900150983cd24fb0d6963f7d28e17f72";

  private static final String BASE64 = "ungWv48Bz+pBQUDeXa4iI7ADYaOWF3qctBD/YfIAFa0=";
  private static final String LINE = S256 + "  my app.zip\n";
  private static final String SIDE = "my app.zip.sha256";
  private static final String TABLE =
      "\nAlgorithm       Hash      Path\n---------       ----      ----\n";
  private static final String DONE = "CertUtil: -hashfile command completed successfully.\n";

  @TempDir Path folder;

  private static String groups(String sum, int size, int inLine, String indent) {
    return sum.toUpperCase(Locale.ROOT)
            .replaceAll(".{" + size * inLine + "}(?!$)", "$0\n")
            .replaceAll("\\w{" + size + "}(?=\\w)", "$0 ")
            .replace("\n", "\n" + indent)
        + "\n";
  }

  private static Stream<String> named() {
    return Stream.of(
        LINE,
        S256 + "    my app.zip\n",
        S256 + "\u00a0 my app.zip\n",
        "SHA256:\n" + LINE + "SHA512:\n" + S512 + "  my app.zip\n",
        "== SHA-256 checksums ==\n```\n" + LINE + "```\n",
        "Prüfsummen 1.0\n===============\nChecksums:\n" + LINE,
        "my app.zip  " + S256 + "\n",
        "my app.zip: " + S512 + "\n",
        "my app.zip\tsha256:" + S256 + "\n",
        "sha256:" + S256 + "  my app.zip\n",
        "SHA256 (my app.zip) = " + BASE64 + "\n",
        BASE64 + "  my app.zip\n",
        "my app.zip sha256-" + BASE64 + "\n",
        MD5
            + " *my app.zip\n"
            + SHA1
            + " *my app.zip\n"
            + S512.substring(32)
            + " *my app.zip\n"
            + LINE,
        "# BLAKE2B HASH\n"
            + "0".repeat(128)
            + "  my app.zip\n# SHA512 HASH\n"
            + S512
            + "  my app.zip\n",
        "# MD5\n" + LINE,
        "#File,MD5,SHA-256\nmy app.zip," + MD5 + "," + S256 + "\n",
        "untrusted comment: verify with a.pub\nRW"
            + "Q".repeat(97)
            + "=\nSHA256 (my app.zip) = "
            + S256
            + "\n",
        "-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA256\n"
            + LINE
            + "-----END PGP SIGNED MESSAGE-----\n",
        "my app.zip: " + groups(S512, 8, 7, " ".repeat(12)),
        "my app.zip: " + groups(S256, 8, 7, " ".repeat(12)),
        "my app.zip:\n" + groups(S512, 8, 8, ""),
        "my app.zip: SHA256 = " + groups(S256, 8, 6, "   "),
        "SHA256 hash of my app.zip:\n" + S256 + "\n" + DONE,
        "SHA512 hash of file my app.zip:\n" + groups(S512, 2, 64, "") + DONE,
        TABLE + "SHA256          " + S256 + "       D:\\build\\my app.zip   \n",
        "#TYPE FileHash\n\"Algorithm\",\"Hash\",\"Path\"\n\"SHA256\",\""
            + S256
            + "\",\"D:\\my app.zip\"\n",
        "\nAlgorithm : SHA512\nHash      : "
            + S512.substring(0, 107)
            + "\n"
            + " ".repeat(12)
            + S512.substring(107)
            + "\nPath      : D:\\build\\my \n"
            + " ".repeat(12)
            + "app.zip\n");
  }

  private static Stream<Arguments> forms() {
    Stream<String> nameless =
        Stream.of(
            S512,
            S256 + "  -\n",
            "SHA2-256(stdin)= " + S256 + "\n",
            "(stdin)= " + S256 + "\n",
            "sha256:" + S256 + "\n",
            "MD5= " + MD5 + "\nSHA2-256= " + S256 + "\n",
            S256 + "  another-name.zip\n",
            groups(S512, 8, 8, ""),
            "SHA256-Hash von app.zip:\n"
                + S256
                + "\nCertUtil: -hashfile-Befehl wurde erfolgreich ausgeführt.\n",
            TABLE + "SHA256          " + S256 + "       D:\\a\\long\\pa...\n");
    return Stream.concat(
        named().map(text -> arguments("checksums.txt", text)),
        nameless.map(text -> arguments(SIDE, text)));
  }

  private static List<byte[]> encodings(String form) {
    List<byte[]> all = new ArrayList<>();
    for (String end : List.of("\n", "\r\n", "\r", "\n\n", "\r\n \t\r\n")) {
      String text = (end.length() > 1 ? "\n" + form : form).replace("\n", end);
      all.add(text.getBytes(UTF_8));
      Stream.of(UTF_8, UTF_16LE, UTF_16BE)
          .forEach(charset -> all.add(("\ufeff" + text).getBytes(charset)));
    }
    return all;
  }

  @ParameterizedTest
  @MethodSource("forms")
  void isCheckedInEveryEncodingOnEveryRoute(String name, String form) throws IOException {
    for (byte[] bytes : encodings(form)) {
      Path list = Files.write(folder.resolve(name), bytes);
      String phrase = UnixFs.of(Profile.UNIXFS_V1_2025).cid(list).toString();
      for (String content : List.of("abc", "abd")) {
        Path file = Files.writeString(folder.resolve("my app.zip"), content);
        for (Verifier verifier :
            List.of(
                Verifier.ofPath(list),
                Verifier.ofPath(list).expecting(phrase),
                Verifier.ofPath(folder).complete(),
                Verifier.ofPath(file),
                Verifier.ofPath(file).expecting(phrase),
                Verifier.ofFiles(
                    Map.of(name, new MemoryFile(bytes), "my app.zip", MemoryFile.of(content))))) {
          Verification result = verifier.verify();
          assertThat(result.passed()).as("%s", result).isEqualTo(content.equals("abc"));
          assertThat(result.findings())
              .isNotEmpty()
              .map(Finding::status)
              .containsOnly(result.passed() ? Finding.Status.OK : Finding.Status.CHANGED);
        }
      }
    }
  }

  private static Stream<Arguments> faults() {
    return Stream.of(
        arguments(":1: the sum has 32 digits and is of the kind MD5", MD5 + "  a\n"),
        arguments(":2: the sum has 40 digits and is of the kind SHA-1", LINE + "a  " + SHA1),
        arguments(
            ":1: the sum has 40 digits and is of the kind SHA-1", "a: " + groups(SHA1, 4, 10, "")),
        arguments(":1: the sum has 32 digits and is of the kind MD5", "MD5 hash of a:\n" + MD5),
        arguments(":3: the sum of the kind BLAKE2b", LINE + "BLAKE2b:\n" + S512 + "  a\n"),
        arguments(":1: the sum of the kind SHA3-256", "SHA3-256: " + S256 + " a"),
        arguments(
            ":1: the sum of the kind SHA-224 has 56 digits",
            "a: " + groups(S256.substring(8), 8, 7, "")),
        arguments(":2: `Thanks` is neither", LINE + "Thanks\n"),
        arguments(":2: `" + S256.substring(0, 20), "Title\n" + S256 + "x  a\n" + LINE),
        arguments(":1: `xa7816bf", "x" + S256.substring(1) + "  a\n" + LINE),
        arguments(":1: `ba7816  a` is neither", "ba7816  a\n" + LINE),
        arguments(":1: `SHA256 (a) =` is neither", "SHA256 (a) = \n" + LINE),
        arguments(":1: `my app` is neither", "  my app\n" + LINE),
        arguments(":1: `a.zip:` is neither", "a.zip:\n" + LINE),
        arguments(":1: `sha256sum: a", "sha256sum: a: Permission denied\n" + LINE),
        arguments(":1: `a  ungW", "a  ungWv48Bz+pBQUDeXa4iI7ADYaOWF3qctBD/YfIAFa0=\n" + LINE),
        arguments(":1: `a " + MD5, "a " + MD5 + " " + S256),
        arguments(":1: this is no manifest", "Prose\n".repeat(21) + LINE),
        arguments(":2: `CertUtil", LINE + "CertUtil: -hashfile command FAILED: 0x80070002\n"),
        arguments(":4: PowerShell has cut", TABLE + "SHA512   " + S256 + "...   D:\\a"),
        arguments(":4: PowerShell has cut", TABLE + "SHA256   " + S256 + "   D:\\a…"),
        arguments(":3: the sum of the kind BLAKE2B", LINE + "# BLAKE2B HASH\n" + S512 + "  a\n"),
        arguments(":2: the sum of the kind SHA-256 has 0 digits", "#File,SHA-256\na,\n"),
        arguments(":2: `a` is neither", "#File,SHA-256\na\n"),
        arguments(":1: `" + BASE64.substring(3, 20), BASE64.substring(3) + "  a\n"),
        arguments(":1: `TOKEN=ba78", "TOKEN=" + S256),
        arguments(":1: the sum has no name", S256));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void whatCannotBeReadIsAnErrorWithItsLine(String message, String text) {
    assertThatThrownBy(() -> Verifier.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "list"))
        .hasMessageContaining("list" + message);
  }

  @Test
  void anEncodingThatIsNotReadIsNamed() {
    Map.of(ISO_8859_1, "Latin-1", UTF_16LE, "UTF-16 without a byte-order mark")
        .forEach(
            (charset, name) ->
                assertThatThrownBy(
                        () ->
                            Verifier.read(
                                new ByteArrayInputStream((LINE + "# ©\n").getBytes(charset)),
                                "list"))
                    .hasMessageContainingAll("list:", name));
  }

  @Test
  void aTitleIsNotPassedOverInSilence() throws IOException {
    Files.writeString(folder.resolve("my app.zip"), "abc");
    Path list = Files.writeString(folder.resolve("list"), "App \u001b1.0\n\nby us\n" + LINE);
    assertThat(Verifier.ofList(list).verify().caveats())
        .contains("In list, `App \\u001b1.0` and 1 more above the sums were taken for a title");
  }

  @Test
  void aTypedSumIsHeldAgainstTheFile() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "abc");
    Path other = Files.writeString(folder.resolve("b"), "abd");
    for (String sum :
        List.of(
            S256,
            " SHA256: " + S256.toUpperCase(Locale.ROOT) + "\n",
            "sha512:" + S512,
            "sha256-" + BASE64,
            BASE64,
            groups(S512, 8, 8, ""))) {
      assertThat(Verifier.ofPath(file).expecting(sum).verify().toString())
          .contains("the checksum matches as its SHA-");
      assertThat(Verifier.ofPath(other).expecting(sum).verify().phrase().orElseThrow().verdict())
          .isEqualTo(PhraseMatch.Verdict.DIFFERENT);
      assertThat(Verifier.ofPath(folder).expecting(sum).verify().passed()).isFalse();
      assertThatThrownBy(() -> ExpectedPhrase.of(sum).cid()).hasMessageContaining("checksum");
    }
    Map.of(
            S256 + "  a.zip",
            "only its digits",
            MD5,
            "MD5",
            "sha1:" + SHA1,
            "SHA-1",
            S256.substring(1),
            "63 digits",
            "sha512:" + S256,
            "64 digits")
        .forEach(
            (sum, message) -> {
              PhraseMatch match = ExpectedPhrase.of(sum).check(Scratch.listing("a").releaseCid());
              assertThat(match.verdict()).isEqualTo(PhraseMatch.Verdict.UNCHECKABLE);
              assertThat(match.toString()).contains(message);
            });
    assertThat(Verifier.ofPath(file).expecting("f01551220" + S256).verify().passed()).isTrue();
  }

  @Test
  void twoListsAreComparedByTheirSums() throws IOException {
    ChecksumFile earlier = read(S256 + "  a\n" + S512 + "  a\n" + S256 + "  b\n" + S256 + "  c\n");
    assertThat(earlier.compare(read("c  " + S256 + "\nSHA256 (./b) = " + S256 + "\na: " + S512)))
        .isEmpty();
    assertThat(
            earlier.compare(
                read(S256 + "  a\n" + "0".repeat(128) + "  a\n" + S256 + "  c\n" + S256 + "  d\n")))
        .map(Difference::toString)
        .containsExactly(
            "CHANGED    a: its SHA-512 is now " + "0".repeat(128), "REMOVED    b", "ADDED      d");
    assertThatThrownBy(() -> earlier.compare(read(S512 + "  b\n")))
        .hasMessageStartingWith("b has a SHA-256 in one list");
  }

  private static ChecksumFile read(String text) throws IOException {
    return ChecksumFile.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "list").orElseThrow();
  }
}
