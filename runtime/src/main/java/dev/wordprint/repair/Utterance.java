package dev.wordprint.repair;

import dev.wordprint.text.LooseIndex;
import dev.wordprint.text.Phrase;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A text and the answers about it, as words of one list, ready for a search. For one thread. */
public final class Utterance {
  /** Speech loses and gains words in every part of a phrase, but hardly more in a row. */
  private static final int DRIFT = 5;

  /** With no likelier word than this, a text is no slip for a word, and says nothing. */
  private static final float ILLEGIBLE = 7f;

  final Phrase phrase;
  final Ranking ranking;
  final Criterion check;
  final Answers answers;
  private @Nullable Lattice heard;

  /** Takes the answers by their places from 1. */
  public Utterance(Phrase phrase, Map<Integer, String> answers, Ranking ranking, Criterion check) {
    this.phrase = phrase;
    this.ranking = ranking;
    this.check = check;
    this.answers = new Answers(answers, phrase.vocabulary(), ranking);
  }

  /** Returns the readings in which each slip costs {@link Lattice#SLIP}. */
  List<Trellis> asSpelled() {
    return laidOut(Lattice.asSpelled(phrase), true, 0, 0);
  }

  /** Returns the readings by spelling and sound that keep to the answers. */
  List<Trellis> asHeard() {
    return laidOut(heard(), true, 0, DRIFT);
  }

  /** Returns them with an open place as likely as all its words together, and answers in doubt. */
  List<Trellis> inDoubt() {
    return laidOut(heard(), false, (float) Math.log(ranking.size()), DRIFT);
  }

  /** Returns the readings that give just these words, with answers in doubt. */
  Trellis asJust(int[] words, Criterion.Length length) {
    @Nullable Candidates[] known = known(words.length, false);
    for (int place = 0; place < words.length; place++) {
      Candidates word = Candidates.only(words[place]);
      Candidates other = known[place];
      known[place] = other == null ? word : other.and(word);
    }
    return new Trellis(this, heard(), new Trellis.Terms(length, place -> known[place], 0, DRIFT));
  }

  /** Tells whether just two words cannot be read, and neither is like any word. */
  boolean lacksTwoWords() {
    return phrase.unreadable().size() == 2
        && phrase.unreadable().keySet().stream()
            .map(at -> List.of(LooseIndex.key(phrase.typed(at))))
            .allMatch(text -> ranking.near(text, ILLEGIBLE).size() == 0);
  }

  boolean hasLength() {
    return !lengths(phrase.symbols().length).isEmpty();
  }

  private List<Criterion.Length> lengths(int counted) {
    return check.lengths(phrase.symbols(), counted).stream()
        .filter(length -> length.words() >= answers.leastLength())
        .toList();
  }

  private Lattice heard() {
    if (heard == null) {
      int count = phrase.symbols().length;
      int expected =
          lengths(count).stream()
              .min(
                  Comparator.comparingDouble(
                      length -> length.cost() + Math.abs(count - length.words())))
              .map(Criterion.Length::words)
              .orElse(count);
      heard = Hearing.of(phrase, ranking, count - expected);
    }
    return heard;
  }

  private List<Trellis> laidOut(Lattice lattice, boolean binding, float discount, int drift) {
    int[] counts = lattice.counts();
    List<Trellis> trellises = new ArrayList<>();
    for (Criterion.Length length : lengths(counts[counts.length - 1])) {
      @Nullable Candidates[] known = known(length.words(), binding);
      trellises.add(
          new Trellis(
              this, lattice, new Trellis.Terms(length, place -> known[place], discount, drift)));
    }
    return trellises;
  }

  private @Nullable Candidates[] known(int length, boolean binding) {
    @Nullable Candidates[] known = new Candidates[length];
    for (int place = 0; place < length; place++) {
      Candidates allowed = check.allowed(length, place);
      Candidates said = answers.at(place, binding);
      known[place] = allowed == null ? said : said == null ? allowed : said.and(allowed);
    }
    return known;
  }
}
