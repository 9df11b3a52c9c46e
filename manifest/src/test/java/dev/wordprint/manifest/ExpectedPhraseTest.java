package dev.wordprint.manifest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.Cid;
import dev.wordprint.CidWords;
import dev.wordprint.Profile;
import dev.wordprint.Repair;
import dev.wordprint.UnixFs;
import dev.wordprint.WordCodecs;
import dev.wordprint.manifest.PhraseMatch.Verdict;
import dev.wordprint.manifest.place.DiskFile;
import dev.wordprint.wordlists.checks.Fingerprint;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExpectedPhraseTest {
  private static final UnixFs HASHING = UnixFs.of(Profile.UNIXFS_V1_2025);

  @TempDir Path directory;
  private Path hello;

  @BeforeEach
  void writeFile() throws IOException {
    hello = Files.writeString(directory.resolve("hello"), "hello world");
  }

  @Test
  void tellsASlipFromADifferentFile() throws IOException {
    String right = Releases.HELLO_WORDS;
    assertThat(check(right.toUpperCase(Locale.ROOT))).hasToString("matches under unixfs-v1-2025");
    assertThat(check(right.replace("net", "nut")))
        .hasToString("has a slip in word 7, otherwise it matches (word 7: `nut` should be `net`)");
    assertThat(check(right.replace("net ", "")).verdict()).isEqualTo(Verdict.SLIP);
    assertThat(check(right.replace("net", "zoo").replace("bird", "acid")).changes())
        .extracting(Repair.Change::position)
        .containsExactly(7, 26);
    assertThat(check(right.replace("net ", "").replace("bird", "zoo acid")).changes())
        .extracting(Repair.Change::corrected)
        .containsExactlyInAnyOrder("net", "bird", "");
    assertThat(check(CidWords.english().encode(HASHING.cid(new ByteArrayInputStream(new byte[1])))))
        .hasToString("is that of a different file");
    assertThat(check("rich hard").verdict()).isEqualTo(Verdict.UNREADABLE);
  }

  @Test
  void aRepairNeverLooksAtTheContent() throws IOException {
    PhraseMatch repaired =
        ExpectedPhrase.of(Releases.HELLO_WORDS.replace("net", "nut"))
            .repaired()
            .check(DiskFile.of(hello));
    assertThat(repaired.matches()).isTrue();
    assertThat(repaired.changes()).singleElement().hasToString("word 7: `nut` should be `net`");
    // Only the file's own phrase could tell what these three were.
    String beyondRepair =
        Releases.HELLO_WORDS.replace("net", "?").replace("ski", "?").replace("bird", "?");
    assertThat(ExpectedPhrase.of(beyondRepair).repaired().check(DiskFile.of(hello)).verdict())
        .isEqualTo(Verdict.SLIP);
  }

  @Test
  void aRawCidOfALargeFileIsItsPlainSha256() throws IOException {
    byte[] content = new byte[2_000_000];
    Files.write(hello, content);
    Cid raw =
        Cid.fromBytes(
            ByteBuffer.allocate(36)
                .putInt(0x01551220)
                .put(Fingerprint.sha256().digest(content))
                .array());
    assertThat(check(CidWords.english().encode(raw))).hasToString("matches as its plain SHA-256");
    assertThat(
            check(HASHING.withProfile(Profile.UNIXFS_V0_2015).cid(hello).toVersion1().toString()))
        .hasToString("matches under unixfs-v0-2015");
  }

  @Test
  void doesNotAccuseAFileWhereNoProfileApplies() throws IOException {
    PhraseMatch match = check(CidWords.english().encode(Cid.parse("bafkqaaa")));
    assertThat(match.verdict()).isEqualTo(Verdict.UNCHECKABLE);
    assertThat(match.toString()).contains("which no profile gives to a file");
  }

  @Test
  void aDigestOfANodeIsNotTakenForTheNodesBytes() throws IOException {
    CidWords digests = CidWords.of(WordCodecs.cidDigest());
    Files.writeString(hello, "hello");
    for (Profile profile : Profile.values()) {
      String phrase = digests.encode(digests.spellable(HASHING.withProfile(profile).cid(hello)));
      assertThat(
              ExpectedPhrase.of(WordCodecs.cidDigest(), phrase).check(DiskFile.of(hello)).matches())
          .isTrue();
    }
    Cid v0 = HASHING.withProfile(Profile.UNIXFS_V0_2015).cid(hello);
    Path node =
        Files.write(
            directory.resolve("node"), HexFormat.of().parseHex("0a0b0802120568656c6c6f1805"));
    assertThat(HASHING.rawCid(node).digest()).isEqualTo(v0.digest());
    assertThat(
            ExpectedPhrase.of(WordCodecs.cidDigest(), digests.encode(v0.toVersion1()))
                .check(DiskFile.of(node))
                .verdict())
        .isEqualTo(Verdict.UNCHECKABLE);
  }

  private PhraseMatch check(String typed) throws IOException {
    return ExpectedPhrase.of(typed).check(DiskFile.of(hello));
  }
}
