package dev.wordprint.repair;

import dev.wordprint.text.LooseIndex;
import dev.wordprint.text.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Ranks a list's words by how likely each is to be written as a given text. Thread-safe. */
public final class Ranking {
  /** The cost of any one word where the text says nothing about it. */
  static final float UNRELATED = 15f;

  /** Beyond this cost, a word is hardly likelier than an unrelated one. */
  static final float FAR = 14f;

  /** A word of the list is taken for another only up to this cost. */
  private static final float NEAR = 12f;

  // What it costs that a word has a slip of each kind at all.
  private static final float MISSPELT = 1.2f;
  private static final float MISHEARD = 2.5f;
  private static final float ENDING = 3.2f;
  private static final float RARE_SOUND = 0.9f;

  /** Few people abbreviate one word alone, so a text that starts a word may well be a slip. */
  private static final float ABBREVIATED = 4.2f;

  /** What a misspelling costs more for each space in it. Spaces come from hearing, not typing. */
  private static final float SPACE = 2f;

  /** Of the ways to say a given text, only the most usual are worth their time. */
  private static final int MOST_READINGS = 3;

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

  /** Tells whether a text, such as "?" or "xxx", only keeps a place for a word. */
  static boolean isBlank(String key) {
    return key.chars().noneMatch(Character::isLetterOrDigit)
        || (key.length() > 2 && key.chars().allMatch(c -> c == key.charAt(0)));
  }

  /** Returns every symbol, the likeliest to have been written so first. */
  public int[] all(String typed) {
    return IntStream.concat(
            Arrays.stream(near(List.of(LooseIndex.key(typed)), UNRELATED).symbols()),
            IntStream.range(0, size))
        .distinct()
        .toArray();
  }

  /**
   * Returns a word that could be read, and then those that it may be a slip for.
   *
   * @param key the text that it was read from, as {@link LooseIndex#key} gives it
   */
  Candidates around(int symbol, String key) {
    if (size > MAX_WITH_NEIGHBOURS || symbol >= size) {
      return Candidates.only(symbol);
    }
    Forms known = forms();
    boolean whole = key.equals(known.keys[symbol]);
    Candidates found = whole ? known.neighbours[symbol] : null;
    if (found == null) {
      Candidates.Builder words = collect(List.of(key), whole ? NEAR : FAR);
      words.add(symbol, whole ? 0 : ABBREVIATED);
      found = words.build();
      known.neighbours[symbol] = whole ? found : known.neighbours[symbol];
    }
    return found;
  }

  /**
   * Returns the words that may have come out as some pieces of text, up to a cost.
   *
   * @param pieces as {@link LooseIndex#key} gives them
   */
  Candidates near(List<String> pieces, float limit) {
    return collect(pieces, limit).build();
  }

  private Candidates.Builder collect(List<String> pieces, float limit) {
    Candidates.Builder words = new Candidates.Builder();
    Forms known = forms();
    List<String> said =
        known.isEnglish ? pieces.stream().map(Ranking::spelledOut).toList() : pieces;
    String key = String.join("", said);
    add(key, said.equals(pieces) ? 0 : MISSPELT, limit, words);
    if (limit < MISSPELT || key.length() > MAX_LENGTH || isBlank(key)) {
      return words;
    }
    known.spellings.collect(key, MISSPELT + (pieces.size() - 1) * SPACE, limit, words);
    if (known.isEnglish && limit >= MISHEARD) {
      for (EnglishSounds.Reading heard :
          EnglishSounds.of(said).stream().limit(MOST_READINGS).toList()) {
        known.sounds.collect(heard.sounds(), MISHEARD + RARE_SOUND * heard.doubts(), limit, words);
      }
      stems(key).forEach(stem -> add(stem, ENDING, limit, words));
    }
    return words;
  }

  /** Adds the word that a text is but for its case, if it is one. */
  private void add(String text, float cost, float limit, Candidates.Builder words) {
    int symbol = cost > limit ? Vocabulary.UNKNOWN : vocabulary.respelled(text);
    if (symbol >= 0 && symbol < size) {
      words.add(symbol, cost);
    }
  }

  private static String spelledOut(String piece) {
    int number = piece.isEmpty() || piece.charAt(0) > '9' ? -1 : NUMBERS.indexOf(piece);
    return number >= 0 ? NUMBERS.get(number + 1) : piece;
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
    private static final SlipCosts SPELLING = new SpellingCosts();
    private static final SlipCosts SOUND = new SoundCosts();

    final String[] keys;
    final boolean isEnglish;
    final Trie spellings;
    final Trie sounds;
    final @Nullable Candidates[] neighbours;

    Forms(Vocabulary vocabulary, int size) {
      keys = new String[size];
      isEnglish = vocabulary.mayBeEnglish();
      boolean isIdeographic = vocabulary.isIdeographic();
      List<Trie.Form> written = new ArrayList<>();
      List<Trie.Form> said = new ArrayList<>();
      for (int symbol = 0; symbol < size; symbol++) {
        String key = LooseIndex.key(vocabulary.word(symbol));
        keys[symbol] = key.isEmpty() ? vocabulary.word(symbol) : key;
        // One Chinese character is no nearer to a second than to a third.
        written.add(new Trie.Form(isIdeographic ? "" : keys[symbol], symbol, 0));
        for (EnglishSounds.Reading reading :
            EnglishSounds.of(isEnglish ? List.of(key) : List.of())) {
          said.add(new Trie.Form(reading.sounds(), symbol, RARE_SOUND * reading.doubts()));
        }
      }
      spellings = new Trie(SPELLING, written);
      sounds = new Trie(SOUND, said);
      neighbours = new Candidates[size];
    }
  }
}
