package dev.wordprint.wordlists.checks;

import dev.wordprint.wordlists.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the words of a list that are easy to confuse, without comparing every pair. */
public final class Likeness {
  private static final int KEPT_PAIRS = 1000;

  /** A word under its folded spelling. */
  private record Key(String text, String word) {}

  /** In the order of the folded spellings. Arrays, so that the largest list fits a small heap. */
  private final Key[] keys;

  private final List<String> prefixWords = new ArrayList<>();
  private final List<List<String>> pairs = new ArrayList<>();
  private int uniquePrefixLength = 1;
  private long pairCount;

  public Likeness(List<String> list) {
    Key[] all =
        list.stream().map(word -> new Key(Spelling.identity(word), word)).toArray(Key[]::new);
    Arrays.sort(all, Comparator.comparing(Key::text));
    keys =
        IntStream.range(0, all.length)
            .filter(i -> i == 0 || !all[i].text().equals(all[i - 1].text()))
            .mapToObj(i -> all[i])
            .toArray(Key[]::new);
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
    for (int i = 1; i < keys.length; i++) {
      int[] before = letters(i - 1);
      int shared = Arrays.mismatch(before, letters(i));
      uniquePrefixLength = Math.max(uniquePrefixLength, shared + 1);
      if (shared == before.length) {
        prefixWords.add(keys[i - 1].word());
      }
    }
  }

  private void findInsertionsAndSwaps() {
    TextIndex index = new TextIndex(keys.length, i -> keys[i].text());
    for (int word = 0; word < keys.length; word++) {
      index.putIfAbsent(word);
    }
    for (int word = 0; word < keys.length; word++) {
      int[] letters = letters(word);
      for (int i = 0; i < letters.length; i++) {
        // Dropping either of a doubled letter gives the same word.
        if (i == 0 || letters[i] != letters[i - 1]) {
          countPair(index.find(without(word, i)), word);
        }
        // Of a swapped pair, only the word with the lower letter first reports it.
        if (i > 0 && letters[i - 1] < letters[i]) {
          int[] swapped = letters.clone();
          swapped[i - 1] = letters[i];
          swapped[i] = letters[i - 1];
          countPair(word, index.find(new String(swapped, 0, swapped.length)));
        }
      }
    }
  }

  /** Words that differ only at one place are equal once that place is dropped. */
  private void findSubstitutions() {
    int[] lengths =
        Arrays.stream(keys)
            .mapToInt(key -> key.text().codePointCount(0, key.text().length()))
            .toArray();
    int longest = Arrays.stream(lengths).max().orElse(0);
    // Each group is a chain from its first word, which also has the group's size.
    int[] next = new int[keys.length];
    int[] sizes = new int[keys.length];
    for (int place = 0; place < longest; place++) {
      int dropped = place;
      TextIndex groups = new TextIndex(keys.length, i -> without(i, dropped));
      Arrays.fill(next, -1);
      Arrays.fill(sizes, 1);
      for (int word = 0; word < keys.length; word++) {
        int first = place < lengths[word] ? groups.putIfAbsent(word) : -1;
        if (first >= 0) {
          pairCount += sizes[first]++;
          for (int other = first; other != word && pairs.size() < KEPT_PAIRS; other = next[other]) {
            pairs.add(List.of(keys[other].word(), keys[word].word()));
            next[other] = next[other] < 0 ? word : next[other];
          }
        }
      }
    }
  }

  private void countPair(int first, int second) {
    if (first >= 0 && second >= 0) {
      pairCount++;
      if (pairs.size() < KEPT_PAIRS) {
        pairs.add(List.of(keys[first].word(), keys[second].word()));
      }
    }
  }

  private int[] letters(int word) {
    return keys[word].text().codePoints().toArray();
  }

  private String without(int word, int place) {
    String text = keys[word].text();
    int at = text.offsetByCodePoints(0, place);
    return text.substring(0, at) + text.substring(text.offsetByCodePoints(at, 1));
  }
}
