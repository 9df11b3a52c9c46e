package dev.wordprint.text;

import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.text.EditDistance;
import dev.wordprint.wordlists.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A table's words without case, accents or invisible characters, sorted for tolerant lookup. */
public final class LooseIndex {
  private static final int PREFIX = 4;
  private static final int MAX_NEAREST = 24;

  private record Key(String text, int symbol) {}

  private record Near(int rank, int symbol) {}

  private final WordTable table;
  private final Key[] keys;
  private final boolean abbreviates;
  private final boolean ideographic;

  LooseIndex(WordTable table) {
    this.table = table;
    keys = new Key[table.size()];
    Arrays.setAll(keys, i -> new Key(key(table.word(i)), i));
    Arrays.sort(keys, Comparator.comparing(Key::text));
    abbreviates =
        IntStream.range(1, keys.length)
            .noneMatch(i -> prefix(keys[i - 1].text()).equals(prefix(keys[i].text())));
    ideographic =
        table.words().stream()
            .allMatch(w -> w.length() == 1 && Character.isIdeographic(w.charAt(0)));
  }

  boolean isIdeographic() {
    return ideographic;
  }

  /** Returns the symbol of the one word that fits, or UNKNOWN or AMBIGUOUS. */
  int find(String typed) {
    String key = key(typed);
    int first = lowerBound(key);
    int end = lowerBound(key + '\0');
    if (end - first > 1) {
      return pick(typed, first, end);
    }
    boolean abbreviation =
        abbreviates
            && key.codePointCount(0, key.length()) >= PREFIX
            && first < keys.length
            && keys[first].text().startsWith(key);
    return (end > first && !key.isEmpty()) || abbreviation
        ? keys[first].symbol()
        : Vocabulary.UNKNOWN;
  }

  /** Picks among words that differ in accents, or in the dot of an i, which a capital I hides. */
  private int pick(String typed, int first, int end) {
    String folded = Spelling.folded(typed);
    int[] alike =
        IntStream.range(first, end)
            .map(i -> keys[i].symbol())
            .filter(symbol -> Spelling.folded(table.word(symbol)).equals(folded))
            .toArray();
    if (alike.length > 1 && typed.indexOf('I') < 0) {
      alike =
          Arrays.stream(alike)
              .filter(
                  symbol -> Spelling.identity(table.word(symbol)).equals(Spelling.identity(typed)))
              .toArray();
    }
    return alike.length == 1 ? alike[0] : Vocabulary.AMBIGUOUS;
  }

  /** Tells whether two words differ only in the dot of an i, and so not in capitals. */
  boolean hasCaseTwins() {
    return table.words().stream().map(Spelling::folded).distinct().count() < table.size();
  }

  /** Returns the words within two edits, or that start with the typed text, the nearest first. */
  int[] nearest(String typed) {
    String key = key(typed);
    int reach = Math.min(2, key.length() / 2);
    EditDistance distances = new EditDistance(key, reach);
    List<Near> near = new ArrayList<>();
    for (Key other : keys) {
      int distance = distances.to(other.text());
      if (distance <= reach || (key.length() > 2 && other.text().startsWith(key))) {
        // People rarely get the first letter wrong.
        int otherStart = other.text().regionMatches(0, key, 0, 1) ? 0 : 1;
        near.add(new Near(2 * distance + otherStart, other.symbol()));
      }
    }
    return near.stream()
        .sorted(Comparator.comparingInt(Near::rank))
        .limit(MAX_NEAREST)
        .mapToInt(Near::symbol)
        .toArray();
  }

  private int lowerBound(String key) {
    int low = 0;
    int high = keys.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (keys[middle].text().compareTo(key) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static String prefix(String key) {
    return key.substring(
        0, key.offsetByCodePoints(0, Math.min(PREFIX, key.codePointCount(0, key.length()))));
  }

  /** Returns a word without letter case, accents or invisible characters. */
  public static String key(String word) {
    String folded = Spelling.folded(word);
    if (Spelling.isAscii(folded)) {
      return folded;
    }
    StringBuilder key = new StringBuilder();
    for (char c : Spelling.decomposed(folded).toCharArray()) {
      if (!isAccent(c) && !Spelling.isInvisible(c)) {
        key.append(Punctuation.plain(c));
      }
    }
    return Spelling.composed(key.toString());
  }

  /** Diacritics, kana voicing and emoji style; not the vowel signs of Indic or Thai letters. */
  private static boolean isAccent(char c) {
    return (c >= 0x300 && c <= 0x36F) || c == 0x3099 || c == 0x309A || c == 0xFE0E || c == 0xFE0F;
  }
}
