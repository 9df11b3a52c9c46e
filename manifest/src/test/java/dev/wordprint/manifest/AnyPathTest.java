package dev.wordprint.manifest;

import static dev.wordprint.manifest.Scratch.RIGHT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.UnixFs;
import dev.wordprint.WordCodecs;
import dev.wordprint.manifest.Verification.Outcome;
import dev.wordprint.wordlists.WordTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What {@link Verifier#ofPath} takes a path for. */
class AnyPathTest {
  private static final UnixFs HASHING = UnixFs.of(Profile.UNIXFS_V1_2025);

  @TempDir Path folder;
  private Scratch scratch;
  private Path file;

  @BeforeEach
  void writeFile() throws IOException {
    scratch = new Scratch(folder);
    file = scratch.write("a", RIGHT);
  }

  private static Verifier of(Path path, Object phrase) {
    return Verifier.ofPath(path).expecting(phrase.toString());
  }

  private static String slipped(String phrase) {
    return phrase.replaceFirst("^[a-z]+", "?");
  }

  @Test
  void aPlainFileIsHeldAgainstThePhrase() throws IOException {
    List<Long> heard = new ArrayList<>();
    Verification result =
        of(file, Releases.HELLO).withTotal(heard::add).withProgress(heard::add).verify();
    assertThat(result.passed()).isTrue();
    assertThat(result.isOfListing()).isFalse();
    assertThat(result.subject()).isEqualTo(file.toString());
    assertThat(result).hasToString(file + ": the phrase matches under unixfs-v1-2025");
    assertThat(heard).containsExactly(11L, 11L);
    assertThat(of(scratch.write("b", "other"), Releases.HELLO).verify().outcome())
        .isEqualTo(Outcome.FAILED);
  }

  @Test
  void aPlainFileMeetsNoDemandOnAFolder() throws IOException {
    assertThat(of(file, Releases.HELLO).complete().verify().outcome()).isEqualTo(Outcome.UNFIT);
    assertThat(of(file, Releases.HELLO).verify(folder).outcome()).isEqualTo(Outcome.UNFIT);
  }

  @Test
  void contentMeetsNoDemandOnAListing() throws IOException {
    Verifier alone = Verifier.ofContent(file);
    assertThat(alone.verify().outcome()).isEqualTo(Outcome.UNFIT);
    alone = alone.expecting(Releases.HELLO_WORDS);
    assertThat(alone.verify().passed()).isTrue();
    assertThat(alone.complete().verify())
        .hasToString("there is no listed folder to be complete; leave out --complete");
    assertThat(alone.verify(folder).outcome()).isEqualTo(Outcome.UNFIT);
    assertThat(alone.withPlaces(Map.of("a", file)).verify().outcome()).isEqualTo(Outcome.UNFIT);
  }

  @Test
  void theWordsOfContentMayBeOfAnotherList() throws IOException {
    WordTable list =
        WordTable.read(
            scratch.write(
                "list",
                IntStream.range(0, 2048)
                    .mapToObj(
                        i ->
                            "w"
                                + (char) ('a' + i % 26)
                                + (char) ('a' + i / 26 % 26)
                                + (char) ('a' + i / 676))
                    .collect(Collectors.joining("\n"))));
    String words = WordCodecs.named("cid", list).encode(Releases.HELLO.toBytes());
    assertThat(of(file, words).verify().passed()).isFalse();
    assertThat(of(file, words).withWordlist(list).verify().passed()).isTrue();
    ExpectedPhrase slip = ExpectedPhrase.of(slipped(words));
    assertThat(Verifier.ofPath(file).withWordlist(list).expecting(slip).verify().passed())
        .isFalse();
    assertThat(
            Verifier.ofPath(file).withWordlist(list).expecting(slip.repaired()).verify().passed())
        .isTrue();
  }

  @Test
  void thePhraseChoosesAmongAFoldersManifests() throws IOException {
    scratch.manifest("1.words", "missing");
    String phrase = scratch.manifest("2.words", "a");
    scratch.manifest("3.words", "absent");
    scratch.write("._2.words", "from macOS");
    List<Long> totals = new ArrayList<>();
    Verification result = of(folder, phrase).withTotal(totals::add).verify();
    assertThat(result.passed()).isTrue();
    assertThat(result.subject()).endsWith("2.words");
    assertThat(totals).containsExactly(11L);
    assertThat(of(folder, slipped(phrase)).verify().toString())
        .startsWith("the release phrase has a slip in word 1");
    assertThat(of(folder, Releases.HELLO).verify().subject()).endsWith("1.words");
    assertThat(Verifier.ofPath(folder).verify()).hasToString("2 of 3 entries failed");
  }

  @Test
  void aDamagedManifestIsReportedUnlessAnotherIsMeant() throws IOException {
    scratch.write("1.words", "<html>");
    scratch.write("2.words", "<html>");
    String phrase = scratch.manifest("3.words", "a");
    assertThat(of(folder, phrase).verify().passed()).isTrue();
    assertThatThrownBy(() -> of(folder, Releases.HELLO).verify())
        .hasMessageContaining("1.words is no manifest or checksum file but a web page");
  }

  @Test
  void aListUnderAnUnusualNameNeedsTheCallerOrItsOwnPhrase() throws IOException {
    String phrase = scratch.manifest("MANIFEST.txt", "a");
    Path list = folder.resolve("MANIFEST.txt");
    assertThat(Verifier.ofPath(folder).verify().toString())
        .contains("there is no .words file or SHA256SUMS in", "--manifest");
    assertThatThrownBy(Verifier.ofPath(list)::verify).hasMessageContaining("needs --manifest");
    assertThat(of(folder, slipped(phrase)).verify().toString()).contains("has a slip in word 1");
    scratch.manifest("m.words", "missing");
    for (Verifier verifier : List.of(Verifier.ofList(list), of(list, phrase), of(folder, phrase))) {
      assertThat(Scratch.lines(verifier.verify())).containsExactly("ok         a");
      assertThat(verifier.verify().passed()).isTrue();
    }
    scratch.write("MANIFEST.txt", Files.readString(list).replace("\n", "\r\n"));
    assertThat(of(list, phrase).verify().caveats())
        .singleElement()
        .asString()
        .contains("--manifest");
    assertThat(Verifier.ofList(list).expecting(phrase).verify().passed()).isTrue();
  }

  @Test
  void aFolderMayBeMeantItself() throws IOException {
    scratch.write(".hidden", "");
    assertThat(of(folder, HASHING.cid(folder)).verify().passed()).isTrue();
    assertThat(of(folder, Releases.HELLO).verify().outcome()).isEqualTo(Outcome.UNFIT);
    assertThat(of(folder, HASHING.withHiddenEntries().cid(folder)).verify().toString())
        .contains("is that of a different directory");
    Cid before = HASHING.cid(folder);
    String phrase = scratch.manifest("m.words", "a");
    assertThat(of(folder, HASHING.cid(folder)).verify().passed()).isTrue();
    assertThat(of(folder, before).verify().toString()).contains("is that of a different manifest");
    assertThat(
            of(folder, HASHING.withHiddenEntries().cid(folder))
                .withHiddenEntries()
                .verify()
                .passed())
        .isTrue();
    assertThat(of(folder, before).withHiddenEntries().verify().toString())
        .contains("is that of a different directory");
    assertThat(of(folder, phrase).withHiddenEntries().verify())
        .hasToString("a manifest has its own settings; --hidden goes with --file");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "no file can have such a name")
  void aFailureSaysWhatIsGenuineAndWhatIsNot() throws IOException {
    String phrase = scratch.manifest("m.words", "a", "b", "c", "d", "e", "f");
    assertThat(of(folder, phrase).verify())
        .hasToString("the manifest is genuine, but 5 of 6 entries failed (b, c, d and 2 more)");
    phrase = scratch.manifest("m.words", "b", "c", "d");
    assertThat(of(folder, phrase).complete().verify())
        .hasToString(
            "the manifest is genuine, but 3 of 3 entries failed (b, c, d), and 1 file not listed");
    phrase = scratch.manifest("m.words", "a");
    scratch.write("x\u001b", "");
    assertThat(of(folder, phrase).complete().verify())
        .hasToString("the manifest is genuine, but 1 file is not listed (x\\u001b)");
    scratch.write("m.words", Scratch.listing("a").toString().replace("words: rich", "words: zoo"));
    assertThat(of(folder, phrase).verify())
        .hasToString("the manifest's CIDs are genuine, but 1 of 1 entry failed (a)");
  }

  @Test
  void aManifestInMemoryNeedsItsDirectory() throws IOException {
    assertThat(Verifier.of(Scratch.listing("a")).verify().outcome()).isEqualTo(Outcome.UNFIT);
  }

  @Test
  void aFolderIsNoManifestWhateverItsName() throws IOException {
    scratch.write("old.words/a", "");
    scratch.manifest("m.words", "a");
    assertThat(Verifier.ofPath(folder).verify().passed()).isTrue();
  }

  @Test
  void noFileIsLookedForUnderAWrongPhrase() throws IOException {
    Verifier verifier = Verifier.of(Scratch.listing("a")).expecting(Releases.HELLO_WORDS);
    assertThat(verifier.verify(folder.resolve("nowhere")).outcome()).isEqualTo(Outcome.FAILED);
  }

  @Test
  void aChecksumFileHasThePhraseOfAnyFile() throws IOException {
    String line = HexFormat.of().formatHex(Releases.HELLO.digest()) + "  a\n";
    Path sums = scratch.write("sums", line);
    assertThat(of(sums, UnixFs.of(Profile.UNIXFS_V0_2015).cid(sums)).verify().passed()).isTrue();
    assertThat(of(sums, Releases.HELLO).verify().toString())
        .contains("is that of a different file");
    scratch.write("sums", line + "\n".repeat((1 << 20) - line.length()));
    assertThat(of(sums, HASHING.rawCid(sums)).verify().phrase().orElseThrow())
        .hasToString("matches under unixfs-v1-2025");
    scratch.write("sums", line + "\n".repeat(1 << 20));
    assertThat(of(sums, HASHING.rawCid(sums)).verify().phrase().orElseThrow())
        .hasToString("matches as its plain SHA-256");
  }

  @Test
  void theLikeliestProfileIsTriedFirst() throws IOException {
    List<Long> hashed = new ArrayList<>();
    of(file, UnixFs.of(Profile.UNIXFS_V0_2015).cid(file)).withProgress(hashed::add).verify();
    assertThat(hashed).containsExactly(11L);
  }

  @Test
  void aWrongPhraseReportsOnlyRepairsThatWereAskedFor() throws IOException {
    Verifier other = Verifier.ofPath(scratch.write("b", "other"));
    ExpectedPhrase slip = ExpectedPhrase.of(slipped(Releases.HELLO_WORDS));
    assertThat(other.expecting(slip).verify().phrase().orElseThrow().changes()).isEmpty();
    assertThat(other.expecting(slip.repaired()).verify().phrase().orElseThrow().changes())
        .hasSize(1);
    assertThat(other.expecting("qqq qqq").verify().toString())
        .contains("cannot be read", "word 1: `qqq`");
  }
}
