package dev.wordprint.wordlists.checks;

import dev.wordprint.wordlists.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Finds the words of a list that are easy to confuse, without comparing every pair. */
public final class Likeness {
  private static final int KEPT_PAIRS = 1000;

  /** Each word by its folded spelling, in sorted order. */
  private final Map<String, String> words = new TreeMap<>();

  private final List<String> prefixWords = new ArrayList<>();
  private final List<List<String>> pairs = new ArrayList<>();
  private int uniquePrefixLength = 1;
  private long pairCount;

  public Likeness(List<String> list) {
    for (String word : list) {
      words.putIfAbsent(Spelling.folded(word), word);
    }
    findPrefixes();
    findInsertionsAndSwaps();
    findSubstitutions();
  }

  public int uniquePrefixLength() {
    return uniquePrefixLength;
  }

  public List<String> prefixWords() {
    return Collections.unmodifiableList(prefixWords);
  }

  public long pairCount() {
    return pairCount;
  }

  public List<List<String>> pairs() {
    return Collections.unmodifiableList(pairs);
  }

  /** In sorted order, a word shares its longest prefix with a neighbour. */
  private void findPrefixes() {
    String previous = "";
    for (String key : words.keySet()) {
      int[] before = previous.codePoints().toArray();
      int shared = Arrays.mismatch(before, key.codePoints().toArray());
      uniquePrefixLength = Math.max(uniquePrefixLength, shared + 1);
      if (shared > 0 && shared == before.length) {
        prefixWords.add(words.get(previous));
      }
      previous = key;
    }
  }

  private void findInsertionsAndSwaps() {
    Set<String> keys = new HashSet<>(words.keySet());
    for (String key : words.keySet()) {
      int[] letters = key.codePoints().toArray();
      for (int i = 0; i < letters.length; i++) {
        // Dropping either of a doubled letter gives the same word.
        if (i == 0 || letters[i] != letters[i - 1]) {
          String shorter = without(letters, i);
          if (keys.contains(shorter)) {
            count(List.of(shorter), key);
          }
        }
        // Of a swapped pair, only the word with the lower letter first reports it.
        if (i > 0 && letters[i - 1] < letters[i]) {
          int[] swapped = letters.clone();
          swapped[i - 1] = letters[i];
          swapped[i] = letters[i - 1];
          String other = new String(swapped, 0, swapped.length);
          if (keys.contains(other)) {
            count(List.of(key), other);
          }
        }
      }
    }
  }

  /** Words that differ only at one place are equal once that place is dropped. */
  private void findSubstitutions() {
    boolean more = true;
    for (int place = 0; more; place++) {
      Map<String, List<String>> groups = new HashMap<>();
      for (String key : words.keySet()) {
        if (place < key.codePointCount(0, key.length())) {
          String rest = without(key.codePoints().toArray(), place);
          List<String> group = groups.computeIfAbsent(rest, unused -> new ArrayList<>(1));
          count(group, key);
          group.add(key);
        }
      }
      more = !groups.isEmpty();
    }
  }

  private void count(List<String> others, String key) {
    pairCount += others.size();
    for (int i = 0; i < others.size() && pairs.size() < KEPT_PAIRS; i++) {
      pairs.add(List.of(words.get(others.get(i)), words.get(key)));
    }
  }

  private static String without(int[] letters, int place) {
    return new String(letters, 0, place)
        + new String(letters, place + 1, letters.length - place - 1);
  }
}
