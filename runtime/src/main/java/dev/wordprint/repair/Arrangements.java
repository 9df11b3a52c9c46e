package dev.wordprint.repair;

import dev.wordprint.text.Phrase;
import dev.wordprint.wordlists.text.Printable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The ways in which a phrase's given words may line up with the right ones: one for one, or with
 * some run together, split in two, left out, added or swapped.
 */
final class Arrangements {
  // Costs as in SlipCosts.
  private static final float RUN_TOGETHER = 3f;
  private static final float SPLIT = 2f;
  private static final float LEFT_OUT = 5f;
  private static final float ADDED = 9f;
  private static final float SWAPPED = 7f;

  private static final int MOST = 600;
  private static final int MAX_STEPS = 100_000;
  private static final int MAX_PARTINGS = 8;

  /** One way, and what it costs apart from its words. */
  record Arrangement(List<Slot> slots, float cost) {}

  /**
   * What some given words may turn into.
   *
   * @param rare whether it is a slip that the words themselves show no sign of
   */
  private record Move(int to, List<Slot> slots, float cost, boolean rare) {}

  private final Phrase phrase;
  private final Ranking ranking;
  private final int count;
  private final List<Slot> plain = new ArrayList<>();
  private final List<List<Move>> moves = new ArrayList<>();
  private final List<Arrangement> found = new ArrayList<>();
  private @Nullable Candidates anyWord;
  private int steps;

  /** Readable words from the given index on are taken as they are. */
  Arrangements(Phrase phrase, Ranking ranking, int firstFixed) {
    this.phrase = phrase;
    this.ranking = ranking;
    count = phrase.symbols().length;
    for (int i = 0; i < count; i++) {
      int symbol = phrase.symbols()[i];
      String typed = phrase.typed(i);
      plain.add(
          new Slot(
              i,
              i + 1,
              symbol < 0
                  ? ranking.of(typed)
                  : i >= firstFixed ? Candidates.only(symbol) : ranking.around(symbol, typed)));
    }
  }

  Arrangement oneForOne(float cost) {
    return new Arrangement(plain, cost);
  }

  /**
   * Returns the ways that give so many words, or for 0 any number that the words themselves
   * suggest.
   */
  List<Arrangement> giving(int length) {
    for (int i = 0; i < count; i++) {
      moves.add(movesAt(i, length));
    }
    moves.add(List.of());
    extend(0, new ArrayList<>(), 0, length > 0, length);
    return found;
  }

  private List<Move> movesAt(int i, int length) {
    List<Move> here = new ArrayList<>();
    boolean unreadable = phrase.symbols()[i] < 0;
    if (unreadable || count < length) {
      List<List<Slot>> partings = new ArrayList<>();
      part(i, phrase.typed(i), new ArrayList<>(), partings);
      partings.forEach(
          slots ->
              here.add(new Move(i + 1, slots, RUN_TOGETHER * (slots.size() - 1), !unreadable)));
    }
    if (i + 1 < count) {
      boolean suspect = unreadable || phrase.symbols()[i + 1] < 0;
      String joined = phrase.typed(i) + phrase.typed(i + 1);
      int symbol = ranking.exactly(joined);
      Candidates words =
          symbol >= 0
              ? Candidates.only(symbol)
              : suspect && length > 0 && count > length ? ranking.near(joined) : null;
      if (words != null && words.size() > 0) {
        here.add(new Move(i + 2, List.of(new Slot(i, i + 2, words)), SPLIT, false));
      }
    }
    here.add(new Move(i + 1, List.of(plain.get(i)), 0, false));
    here.add(
        new Move(
            i + 1,
            List.of(),
            unreadable || (i > 0 && phrase.symbols()[i - 1] == phrase.symbols()[i])
                ? ADDED - 2
                : ADDED,
            true));
    if (i + 1 < count) {
      List<Slot> swapped =
          List.of(
              new Slot(i, i + 1, plain.get(i + 1).candidates()),
              new Slot(i + 1, i + 2, plain.get(i).candidates()));
      here.add(new Move(i + 2, swapped, SWAPPED, true));
    }
    return here;
  }

  /** Collects the ways in which a text is two or more words without spaces. */
  private void part(int index, String rest, List<Slot> begun, List<List<Slot>> partings) {
    if (rest.isEmpty() && begun.size() > 1) {
      partings.add(List.copyOf(begun));
    }
    for (int end = rest.length();
        end > 0 && partings.size() < MAX_PARTINGS && steps++ < MAX_STEPS / 2;
        end--) {
      int symbol = end > 20 ? -1 : ranking.exactly(rest.substring(0, end));
      if (symbol >= 0) {
        begun.add(new Slot(index, index + 1, Candidates.only(symbol)));
        part(index, rest.substring(end), begun, partings);
        begun.remove(begun.size() - 1);
      }
    }
  }

  /** Takes at most one rare move, since each multiplies the ways by the length of the phrase. */
  private void extend(int at, List<Slot> slots, float cost, boolean mayBeRare, int length) {
    if (found.size() == MOST || steps++ > MAX_STEPS || (length > 0 && slots.size() > length)) {
      return;
    }
    if (at == count && (length == 0 || slots.size() == length)) {
      found.add(new Arrangement(List.copyOf(slots), cost));
    }
    for (Move move : moves.get(at)) {
      if (mayBeRare || !move.rare()) {
        follow(move, slots, cost, mayBeRare && !move.rare(), length);
      }
    }
    if (mayBeRare && count < length) {
      // Any word costs what an unrelated one does, less the part that is for having a slip at all.
      follow(
          new Move(at, List.of(new Slot(at, at, anyWord())), LEFT_OUT - 7, true),
          slots,
          cost,
          false,
          length);
    }
  }

  private void follow(Move move, List<Slot> slots, float cost, boolean mayBeRare, int length) {
    int size = slots.size();
    slots.addAll(move.slots());
    extend(move.to(), slots, cost + move.cost(), mayBeRare, length);
    slots.subList(size, slots.size()).clear();
  }

  private Candidates anyWord() {
    if (anyWord == null) {
      anyWord = ranking.of("");
    }
    return anyWord;
  }

  /** Returns what has to change for the given words to become these. */
  List<Edit> edits(List<Slot> slots, int[] words) {
    List<Edit> edits = new ArrayList<>();
    int next = 0;
    for (int i = 0; i <= slots.size(); i++) {
      for (; next < (i < slots.size() ? slots.get(i).from() : count); next++) {
        edits.add(Edit.remove(phrase, next));
      }
      if (i == slots.size()) {
        break;
      }
      Slot slot = slots.get(i);
      if (slot.from() == slot.to()) {
        edits.add(Edit.insert(phrase, slot.from(), words[i]));
      } else if (slot.from() < next) {
        Edit first = edits.remove(edits.size() - 1);
        edits.add(
            new Edit(
                first.position(),
                first.given(),
                first.corrected() + " " + phrase.vocabulary().word(words[i])));
      } else if (slot.to() - slot.from() > 1) {
        String given =
            Printable.shorten(phrase.typed(slot.from()) + " " + phrase.typed(slot.from() + 1));
        edits.add(new Edit(slot.from() + 1, given, phrase.vocabulary().word(words[i])));
      } else if (words[i] != phrase.symbols()[slot.from()]) {
        edits.add(Edit.replace(phrase, slot.from(), words[i]));
      }
      next = slot.to();
    }
    return edits;
  }
}
