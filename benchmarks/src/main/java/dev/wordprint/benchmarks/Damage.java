package dev.wordprint.benchmarks;

import dev.wordprint.Wordlists;
import dev.wordprint.wordlists.WordTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Puts slips into phrases. */
record Damage(Random random) {
  private static final WordTable ENGLISH = Wordlists.named("bip39-english");

  /**
   * Returns the words with slips of a letter or an ending.
   *
   * @param grossOneIn how often a slip is an unrelated word, or one that is split, run into the
   *     next, left out or followed by another
   */
  String of(List<String> right, int slips, int grossOneIn) {
    List<String> words = new ArrayList<>(right);
    words.replaceAll(word -> word + " ");
    for (int place : random.ints(0, words.size()).distinct().limit(slips).toArray()) {
      String word = right.get(place);
      words.set(place, random.nextInt(grossOneIn) == 0 ? gross(word) : slight(word) + " ");
    }
    return String.join("", words);
  }

  private String gross(String word) {
    String other = ENGLISH.word(random.nextInt(ENGLISH.size())) + " ";
    return switch (random.nextInt(5)) {
      case 0 -> other;
      case 1 -> new StringBuilder(word).insert(1 + random.nextInt(word.length() - 1), ' ') + " ";
      case 2 -> word;
      case 3 -> "";
      default -> word + " " + other;
    };
  }

  /** Drops, doubles, replaces or swaps a letter, or adds an ending. */
  private String slight(String word) {
    int at = 1 + random.nextInt(word.length() - 1);
    StringBuilder text = new StringBuilder(word);
    return switch (random.nextInt(5)) {
      case 0 -> text.deleteCharAt(at).toString();
      case 1 -> text.insert(at, word.charAt(at)).toString();
      case 2 -> text.replace(at, at + 1, Character.toString('a' + random.nextInt(26))).toString();
      case 3 -> text.deleteCharAt(at).insert(at - 1, word.charAt(at)).toString();
      default -> word + List.of("s", "ed", "ing").get(random.nextInt(3));
    };
  }
}
