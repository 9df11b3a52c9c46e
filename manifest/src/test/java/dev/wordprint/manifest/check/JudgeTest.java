package dev.wordprint.manifest.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.WordCodecs;
import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.Finding;
import dev.wordprint.manifest.Finding.Status;
import dev.wordprint.manifest.PhraseMatch;
import dev.wordprint.manifest.Verification;
import dev.wordprint.manifest.Verification.Outcome;
import dev.wordprint.manifest.check.Evidence.Kind;
import dev.wordprint.manifest.text.Header;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.wordlists.BadInputException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

/** Evidence that no route gathers today must not pass either. */
class JudgeTest {
  private static final Cid CID = Cid.parse("bafkqaaa");
  private static final PhraseMatch MATCH =
      new PhraseMatch(PhraseMatch.Verdict.MATCHES, List.of(), "matches");
  private static final Entry ENTRY =
      new Entry(Entry.Kind.FILE, "a", Optional.empty(), OptionalLong.of(0), CID);
  private static final Finding OK = new Finding(ENTRY, Status.OK, "");
  private static final Request EXPECTING = Request.PLAIN.withPhrase(Request.Phrase.of(CID), null);

  private static Evidence evidence(
      Kind kind, Entry entry, PhraseMatch phrase, Finding... findings) {
    Listing list =
        new Listing(
            Header.of(WordCodecs.cid(), Profile.UNIXFS_V1_2025, false, ""),
            List.of(entry),
            Listing.Origin.MADE);
    return Evidence.of(
        new Evidence.Subject(kind, "m", phrase, List.of()),
        List.of(new Evidence.Checked(list, List.of(List.of(findings)))));
  }

  private static Evidence evidence(PhraseMatch phrase, Finding... findings) {
    return evidence(Kind.NAMED_LIST, ENTRY, phrase, findings);
  }

  @Test
  void aPhraseThatWasNotComparedIsNoPass() {
    assertThat(Judge.judge(EXPECTING, evidence(MATCH, OK)).outcome()).isEqualTo(Outcome.PASSED);
    assertThat(Judge.judge(EXPECTING, evidence(null, OK)).outcome()).isEqualTo(Outcome.UNFIT);
    assertThatThrownBy(() -> Judge.requirePass(EXPECTING, evidence(null, OK), ""))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no phrase was compared");
  }

  @Test
  void contentWithoutAPhraseIsNoPass() {
    assertThat(Judge.judge(Request.PLAIN, Evidence.ofContent("a", null)).outcome())
        .isEqualTo(Outcome.UNFIT);
  }

  @Test
  void oneFileIsNoRelease() {
    Verification result =
        Judge.judge(EXPECTING.withRelease("g:a:1"), Evidence.ofContent("a", MATCH));
    assertThat(result.passed()).isFalse();
    assertThat(result.summary()).startsWith("no file of g:a:1 was checked");
  }

  @Test
  void anEntryThatNobodyLookedForIsNoPass() {
    Verification result = Judge.judge(Request.PLAIN, evidence(null));
    assertThat(result.outcome()).isEqualTo(Outcome.UNDECIDED);
    assertThat(result.summary()).isEqualTo("1 entry cannot be checked here");
    Evidence whole = evidence(null, OK);
    Evidence unexamined = Evidence.withoutFiles(whole.subject(), whole.lists().get(0).list());
    assertThat(Judge.judge(Request.PLAIN, unexamined).passed()).isFalse();
  }

  @Test
  void oneWrongCandidateFailsInAnyOrder() {
    Finding changed = new Finding(ENTRY, Status.CHANGED, "it differs");
    for (Evidence evidence : List.of(evidence(null, OK, changed), evidence(null, changed, OK))) {
      Verification result = Judge.judge(Request.PLAIN, evidence);
      assertThat(result.outcome()).isEqualTo(Outcome.FAILED);
      assertThat(result.findings()).containsExactly(changed);
    }
  }

  @Test
  void cidsAlonePassOnlyInAManifestThatWasNamed() {
    Entry given = new Entry(Entry.Kind.CID, "c", Optional.empty(), OptionalLong.empty(), CID);
    assertThat(Judge.judge(Request.PLAIN, evidence(Kind.NAMED_LIST, given, null)).passed())
        .isTrue();
    assertThat(Judge.judge(Request.PLAIN, evidence(Kind.FOUND_LISTS, given, null)).summary())
        .startsWith("the manifest has only CIDs");
  }

  @Test
  void noListAtAllIsNoPass() {
    Evidence.Subject subject = new Evidence.Subject(Kind.NAMED_LIST, "m", MATCH, List.of());
    assertThat(Judge.judge(EXPECTING, Evidence.of(subject, List.of())).passed()).isFalse();
  }
}
