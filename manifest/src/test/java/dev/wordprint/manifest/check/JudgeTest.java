package dev.wordprint.manifest.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.WordCodecs;
import dev.wordprint.hashing.Importer;
import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.Finding.Status;
import dev.wordprint.manifest.PhraseMatch;
import dev.wordprint.manifest.Verification.Outcome;
import dev.wordprint.manifest.place.Others;
import dev.wordprint.manifest.text.Header;
import dev.wordprint.manifest.text.Item;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.wordlists.BadInputException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Evidence that no route gathers today must not pass either. */
class JudgeTest {
  private static final Cid CID = Cid.parse("bafkqaaa");
  private static final Importer HASHING = new Importer(Profile.UNIXFS_V1_2025, false, 0, null);
  private static final Comparison MATCH = Comparison.of(PhraseMatch.Verdict.MATCHES, "matches");
  private static final Result OK = new Result(Status.OK, "");
  private static final Listing LISTING =
      new Listing(
          Header.of(WordCodecs.cid(), Profile.UNIXFS_V1_2025, false, ""),
          List.of(new Item(Entry.Kind.FILE, "a", "", 0, CID)),
          Listing.Origin.MADE);

  private static Request request(Expectation phrase, String release) {
    return new Request(phrase, null, Map.of(), release, false, false, null, HASHING, null);
  }

  private static Evidence evidence(Comparison phrase, Result... results) {
    return new Evidence(
        "m", LISTING, List.of(), phrase, List.of(List.of(results)), Others.NONE, "", List.of());
  }

  @Test
  void aPhraseThatWasNotComparedIsNoPass() {
    Request request = request(Expectation.of(CID), "");
    assertThat(Judge.judge(request, evidence(MATCH, OK)).outcome()).isEqualTo(Outcome.PASSED);
    Verdict verdict = Judge.judge(request, evidence(null, OK));
    assertThat(verdict.outcome()).isEqualTo(Outcome.UNFIT);
    assertThatThrownBy(() -> verdict.requirePass(""))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no phrase was compared");
  }

  @Test
  void contentWithoutAPhraseIsNoPass() {
    assertThat(Judge.judge(request(null, ""), Evidence.ofContent("a", List.of(), null)).outcome())
        .isEqualTo(Outcome.UNFIT);
  }

  @Test
  void oneFileIsNoRelease() {
    Verdict verdict =
        Judge.judge(
            request(Expectation.of(CID), "g:a:1"), Evidence.ofContent("a", List.of(), MATCH));
    assertThat(verdict.outcome()).isEqualTo(Outcome.UNFIT);
    assertThat(verdict.summary()).startsWith("no file of g:a:1 was checked");
  }

  @Test
  void anEntryThatNobodyLookedForIsNoPass() {
    Verdict verdict = Judge.judge(request(null, ""), evidence(null));
    assertThat(verdict.outcome()).isEqualTo(Outcome.UNDECIDED);
    assertThat(verdict.summary()).isEqualTo("1 entry cannot be checked here");
  }

  @Test
  void oneWrongCandidateFailsInAnyOrder() {
    Result changed = new Result(Status.CHANGED, "it differs");
    for (Evidence evidence : List.of(evidence(null, OK, changed), evidence(null, changed, OK))) {
      Verdict verdict = Judge.judge(request(null, ""), evidence);
      assertThat(verdict.outcome()).isEqualTo(Outcome.FAILED);
      assertThat(verdict.rows()).map(Verdict.Row::result).containsExactly(changed);
    }
  }
}
