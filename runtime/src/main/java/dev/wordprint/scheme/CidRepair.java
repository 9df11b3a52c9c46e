package dev.wordprint.scheme;

import dev.wordprint.text.Phrase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the single slips that explain a faulty {@code cid} phrase. Restoring a word at a known
 * place spends one of the three check words and finding the place another, so one is always left to
 * confirm.
 */
final class CidRepair {
  private final Phrase phrase;
  private final int[] given;
  private final List<Fix> fixes = new ArrayList<>();

  CidRepair(Phrase phrase) {
    this.phrase = phrase;
    this.given = phrase.symbols();
  }

  List<Fix> fixes() {
    int[] holes = phrase.holes();
    if (given.length > CidScheme.MAX_WORDS + 1 || holes.length >= ReedSolomon.CHECK_WORDS) {
      return fixes;
    }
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
