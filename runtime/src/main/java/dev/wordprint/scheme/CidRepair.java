package dev.wordprint.scheme;

import dev.wordprint.repair.Edit;
import dev.wordprint.repair.Fix;
import dev.wordprint.repair.Ranking;
import dev.wordprint.repair.Search;
import dev.wordprint.text.Phrase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Finds the slips that explain a faulty {@code cid} phrase. A single slip is solved for: restoring
 * a word at a known place spends one of the three check words and finding the place another, so one
 * is always left to confirm. More are searched for, by how alike the words are.
 */
final class CidRepair {
  /**
   * The most phrases to try. A wrong one passes 33 check bits, so all do less than once in 10^5.
   */
  private static final int BUDGET = 80_000;

  /** With more unreadable words than this, the text is hardly a phrase of this list. */
  private static final int MAX_RANKED = 16;

  private final Phrase phrase;
  private final int[] given;
  private final List<Fix> fixes = new ArrayList<>();

  CidRepair(Phrase phrase) {
    this.phrase = phrase;
    this.given = phrase.symbols();
  }

  List<Fix> fixes(Scheme scheme, Ranking ranking, int rivals) {
    int[] holes = phrase.holes();
    if (given.length > CidScheme.MAX_WORDS + 1 || holes.length > MAX_RANKED) {
      return fixes;
    }
    // Two unreadable words leave one check word, so likely words are the safer guess there.
    if (holes.length < 2 && !solve(holes).isEmpty()) {
      return fixes;
    }
    // Solving has stood for every word at each open place. Only one length can have a valid kind.
    int solved =
        holes.length < 2 ? (holes.length == 1 ? 1 : given.length + 1) << ElevenBitGroups.BITS : 0;
    int budget = BUDGET / rivals - solved;
    Optional<Fix> likely =
        budget > 0
            ? Search.ofLength(phrase, ranking, scheme, scheme.usualLength(), budget)
            : Optional.empty();
    return likely.isPresent() ? List.of(likely.get()) : holes.length == 2 ? solve(holes) : fixes;
  }

  private List<Fix> solve(int[] holes) {
    if (holes.length > 0) {
      replace(holes);
      if (holes.length == 1) {
        remove(holes[0]);
      }
      return fixes;
    }
    for (int i = 0; i < given.length; i++) {
      replace(i);
      remove(i);
      insert(i);
      if (i > 0) {
        swap(i - 1, i);
      }
    }
    insert(given.length);
    return fixes;
  }

  private void replace(int... places) {
    int[] words = given.clone();
    if (ReedSolomon.restore(words, places)) {
      add(words, Arrays.stream(places).mapToObj(i -> Edit.replace(phrase, i, words[i])).toList());
    }
  }

  private void remove(int place) {
    int[] words = Arrays.copyOf(given, given.length - 1);
    System.arraycopy(given, place + 1, words, place, words.length - place);
    if (ReedSolomon.isSealed(words)) {
      add(words, List.of(Edit.remove(phrase, place)));
    }
  }

  private void insert(int place) {
    int[] words = Arrays.copyOf(given, given.length + 1);
    System.arraycopy(given, place, words, place + 1, given.length - place);
    if (ReedSolomon.restore(words, place)) {
      add(words, List.of(Edit.insert(phrase, place, words[place])));
    }
  }

  private void swap(int left, int right) {
    int[] words = given.clone();
    words[left] = given[right];
    words[right] = given[left];
    if (ReedSolomon.isSealed(words)) {
      add(
          words,
          List.of(
              Edit.replace(phrase, left, words[left]), Edit.replace(phrase, right, words[right])));
    }
  }

  private void add(int[] words, List<Edit> edits) {
    byte[] cid = CidScheme.cid(words);
    if (cid != null) {
      fixes.add(new Fix(cid, edits, true));
    }
  }
}
