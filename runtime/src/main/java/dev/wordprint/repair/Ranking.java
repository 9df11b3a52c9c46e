package dev.wordprint.repair;

import dev.wordprint.text.LooseIndex;
import dev.wordprint.text.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Ranks a list's words by how likely each is to be written as a given text. Thread-safe. */
public final class Ranking {
  /** The cost of any one word where the text says nothing about it. */
  static final float UNRELATED = 15f;

  // What it costs that a word has a slip of each kind at all.
  private static final float MISSPELT = 2.2f;
  private static final float MISHEARD = 2.4f;
  private static final float ENDING = 3.2f;
  private static final float RARE_SOUND = 0.6f;

  /** A word of the list is taken for another only up to this cost. */
  private static final float NEAR = 8f;

  /** In a larger list, ranking each word of a phrase that can be read would take seconds. */
  private static final int MAX_WITH_NEIGHBOURS = 8192;

  private static final int MAX_LENGTH = 64;

  private static final List<String> NUMBERS =
      List.of(
          ("0 zero 1 one 2 two 3 three 4 four 5 five 6 six 7 seven 8 eight 9 nine 10 ten 11 eleven"
                  + " 12 twelve 20 twenty 30 thirty 40 forty 50 fifty 100 hundred 1000 thousand"
                  + " 1000000 million 1st first 2nd second 3rd third")
              .split(" "));

  private final Vocabulary vocabulary;
  private final int size;
  private @Nullable Forms forms;

  /** Takes the words with the symbols from 0 up to a size. Nothing is computed until it is used. */
  public Ranking(Vocabulary vocabulary, int size) {
    this.vocabulary = vocabulary;
    this.size = size;
  }

  public int size() {
    return size;
  }

  /** Tells whether a text, such as "?", says nothing about the word that it stands for. */
  public static boolean isBlank(String typed) {
    return typed.chars().noneMatch(Character::isLetterOrDigit);
  }

  /** Returns every word, the likeliest to have been written so first. */
  public Candidates of(String typed) {
    float[] costs = costs(LooseIndex.key(typed), UNRELATED);
    for (int symbol = 0; symbol < size; symbol++) {
      costs[symbol] = Math.min(costs[symbol], UNRELATED);
    }
    return Candidates.of(costs);
  }

  /** Returns the words that are plausible for a text, which may be none. */
  Candidates near(String typed) {
    return Candidates.of(costs(LooseIndex.key(typed), NEAR));
  }

  /** Returns a word that could be read, and then those that it may be a slip for. */
  Candidates around(int symbol, String typed) {
    if (size > MAX_WITH_NEIGHBOURS || symbol >= size) {
      return Candidates.only(symbol);
    }
    Forms known = forms();
    String key = LooseIndex.key(typed);
    boolean whole = key.equals(known.keys[symbol]);
    Candidates found = whole ? known.neighbours[symbol] : null;
    if (found == null) {
      float[] costs = costs(key, whole ? NEAR : UNRELATED - 3);
      // Few people abbreviate one word alone, so a text that starts a word may well be a slip.
      costs[symbol] = whole ? 0 : Math.min(costs[symbol], MISSPELT + 3);
      found = Candidates.of(costs);
      known.neighbours[symbol] = whole ? found : known.neighbours[symbol];
    }
    return found;
  }

  /** Returns the symbol of a text that is a word but for its case and accents, or -1. */
  int exactly(String typed) {
    int symbol = vocabulary.respelled(typed);
    return symbol >= 0 && symbol < size ? symbol : Vocabulary.UNKNOWN;
  }

  private float[] costs(String typed, float limit) {
    Forms known = forms();
    int number = known.isEnglish ? NUMBERS.indexOf(typed) : -1;
    String key = number >= 0 && number % 2 == 0 ? NUMBERS.get(number + 1) : typed;
    float[] costs = new float[size];
    Arrays.fill(costs, Float.POSITIVE_INFINITY);
    if (key.length() > MAX_LENGTH || isBlank(key)) {
      return costs;
    }
    SlipCosts.Measure spelling = SlipCosts.SPELLING.from(key);
    for (int symbol = 0; symbol < size; symbol++) {
      String word = known.keys[symbol];
      // People rarely get the first letter wrong.
      float base = MISSPELT + (word.charAt(0) == key.charAt(0) ? 0 : 1.2f);
      costs[symbol] = base + spelling.to(word, limit - base);
    }
    if (known.isEnglish) {
      lowerBySound(key, costs, limit, known);
      for (String stem : stems(key)) {
        int symbol = exactly(stem);
        if (symbol >= 0) {
          costs[symbol] = Math.min(costs[symbol], ENDING);
        }
      }
    }
    for (int symbol = 0; symbol < size; symbol++) {
      costs[symbol] = costs[symbol] > limit ? Float.POSITIVE_INFINITY : costs[symbol];
    }
    return costs;
  }

  private void lowerBySound(String key, float[] costs, float limit, Forms known) {
    for (EnglishSounds.Reading heard : EnglishSounds.of(key)) {
      SlipCosts.Measure hearing = SlipCosts.HEARING.from(heard.sounds());
      for (int symbol = 0; symbol < size; symbol++) {
        for (EnglishSounds.Reading said : known.sounds[symbol]) {
          float base = MISHEARD + RARE_SOUND * (heard.doubts() + said.doubts());
          float most = Math.min(Math.min(limit, UNRELATED - 4), costs[symbol]);
          costs[symbol] = Math.min(costs[symbol], base + hearing.to(said.sounds(), most - base));
        }
      }
    }
  }

  /** Returns the words that a text may be with an ending, or without one. */
  private static List<String> stems(String key) {
    List<String> stems = new ArrayList<>(List.of(key + "s"));
    for (String ending : List.of("s", "es", "d", "ed", "ing", "'s")) {
      if (key.length() > ending.length() + 1 && key.endsWith(ending)) {
        String stem = key.substring(0, key.length() - ending.length());
        String shorter = stem.substring(0, stem.length() - 1);
        stems.add(stem);
        if (ending.length() > 1) {
          stems.add(stem.endsWith("i") ? shorter + "y" : stem + "e");
          stems.add(shorter.endsWith(stem.substring(shorter.length())) ? shorter : stem);
        }
      }
    }
    return stems;
  }

  private Forms forms() {
    Forms known = forms;
    if (known == null) {
      known = new Forms(vocabulary, size);
      forms = known;
    }
    return known;
  }

  /** The spellings and sounds of the list. Threads may race to make equal ones. */
  private static final class Forms {
    final String[] keys;
    final boolean isEnglish;
    final EnglishSounds.Reading[][] sounds;
    final @Nullable Candidates[] neighbours;

    Forms(Vocabulary vocabulary, int size) {
      keys = new String[size];
      Arrays.setAll(keys, symbol -> LooseIndex.key(vocabulary.word(symbol)));
      Arrays.setAll(
          keys, symbol -> keys[symbol].isEmpty() ? vocabulary.word(symbol) : keys[symbol]);
      isEnglish = vocabulary.mayBeEnglish();
      sounds = new EnglishSounds.Reading[isEnglish ? size : 0][];
      Arrays.setAll(
          sounds, symbol -> EnglishSounds.of(keys[symbol]).toArray(new EnglishSounds.Reading[0]));
      neighbours = new Candidates[size];
    }
  }
}
