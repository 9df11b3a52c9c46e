package dev.wordprint.repair;

import dev.wordprint.repair.Lattice.Node;
import dev.wordprint.repair.Lattice.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A lattice laid over the places of a phrase of one length. Each way through it is a reading. */
final class Trellis {
  /** A place of the phrase, and the point of the text at which its word begins. */
  static final class State {
    final int place;
    final Node node;
    int index;
    final List<Step> steps = new ArrayList<>(4);

    /** The first of those steps, which opens the likeliest way to the end; null at the end. */
    @Nullable Step first;

    // Of that way: its cost, its words' shares of the check's sum, and its open places.
    float cost = Candidates.NEVER;
    long sum;
    int open;

    /** The least that it costs more to leave that way anywhere. */
    float leastDetour = Candidates.NEVER;

    State(int place, Node node) {
      this.place = place;
      this.node = node;
    }
  }

  /** What a step puts in its place. */
  enum Kind {
    /** One of the words that it names. */
    WORD,
    /** Any word, which is left to the check to work out. */
    OPEN,
    /** Nothing: it passes over text, and stays at the place. */
    NONE
  }

  /**
   * A move from one state to the next.
   *
   * @param cost what it costs apart from a named word
   */
  record Step(State from, State to, Kind kind, Candidates words, float cost) {
    /** Returns among how many words it chooses. */
    int choices() {
      return kind == Kind.WORD ? words.size() : 1;
    }

    float cost(int choice) {
      return kind == Kind.WORD ? cost + words.costs()[choice] : cost;
    }

    /** Returns what a choice costs more than the likeliest way from here. */
    float detour(int choice) {
      return cost(choice) + to.cost - from.cost;
    }
  }

  /**
   * How to lay a lattice out.
   *
   * @param known what is known of the word at a place apart from the text, or null
   * @param discount taken off the cost of an open place, to give it the weight of all its words
   * @param drift by how many places a way may stray from the likeliest, more than the length
   *     demands
   */
  record Terms(
      Criterion.Length length,
      IntFunction<@Nullable Candidates> known,
      float discount,
      int drift) {}

  private static final Candidates NOTHING = Candidates.any(Candidates.NEVER);

  final Utterance utterance;
  final Criterion check;
  final Terms terms;
  final int length;

  /** Those from which the end can be reached, each after all that it leads to. */
  final List<State> states = new ArrayList<>();

  private final Lattice lattice;
  private final Criterion.@Nullable Linear code;
  private final int[] lowest;
  private final @Nullable State[][] byNode;

  Trellis(Utterance utterance, Lattice lattice, Terms terms) {
    this.utterance = utterance;
    this.lattice = lattice;
    check = utterance.check;
    this.terms = terms;
    length = terms.length().words();
    code = check.linear();
    int[] counts = lattice.counts();
    int lacking = length - counts[counts.length - 1];
    lowest = new int[counts.length];
    byNode = new State[counts.length][];
    for (int i = counts.length - 1; i >= 0; i--) {
      lowest[i] = Math.max(0, counts[i] + Math.min(0, lacking) - terms.drift());
      int highest = Math.min(length, counts[i] + Math.max(0, lacking) + terms.drift());
      byNode[i] = new State[Math.max(0, highest - lowest[i] + 1)];
      for (int place = highest; place >= lowest[i]; place--) {
        add(new State(place, lattice.nodes().get(i)));
      }
    }
  }

  /** Returns null if no way has this length. */
  @Nullable State start() {
    return at(0, lattice.nodes().get(0));
  }

  /** Returns the cost of the likeliest reading. */
  float cost() {
    State start = start();
    return start == null ? Candidates.NEVER : start.cost + terms.length().cost();
  }

  long expectedSum() {
    return code == null ? 0 : code.expectedSum(length);
  }

  long share(Step step, int choice) {
    return code == null || step.kind() != Kind.WORD
        ? 0
        : code.share(length, step.from().place, step.words().symbols()[choice]);
  }

  private @Nullable State at(int place, Node node) {
    int index = place - lowest[node.index];
    return index < 0 || index >= byNode[node.index].length ? null : byNode[node.index][index];
  }

  private void add(State state) {
    if (state.place == length && state.node.index == byNode.length - 1) {
      state.cost = 0;
    }
    for (Span span : state.node.spans) {
      addSteps(state, span);
    }
    for (int i = 0; i < state.steps.size(); i++) {
      Step step = state.steps.get(i);
      if (step.cost(0) + step.to().cost < state.cost) {
        state.cost = step.cost(0) + step.to().cost;
        state.first = step;
        Collections.swap(state.steps, 0, i);
      }
    }
    Step first = state.first;
    if (first != null) {
      state.sum = share(first, 0) ^ first.to().sum;
      state.open = OpenPlaces.joined(OpenPlaces.of(first), first.to().open);
      state.leastDetour = first.to().leastDetour;
      for (int i = 0; i < state.steps.size(); i++) {
        Step step = state.steps.get(i);
        int choice = i == 0 ? 1 : 0;
        if (choice < step.choices()) {
          state.leastDetour = Math.min(state.leastDetour, step.detour(choice));
        }
      }
    }
    if (state.cost < Candidates.NEVER) {
      byNode[state.node.index][state.place - lowest[state.node.index]] = state;
      state.index = states.size();
      states.add(state);
    }
  }

  private void addSteps(State state, Span span) {
    Candidates heard = span.words();
    State to = at(state.place + (heard == null ? 0 : 1), span.to());
    if (to == null) {
      return;
    }
    if (heard == null) {
      state.steps.add(new Step(state, to, Kind.NONE, NOTHING, span.cost()));
      return;
    }
    Candidates known = terms.known().apply(state.place);
    Candidates words = known == null ? heard : heard.and(known);
    if (words.size() > 0) {
      state.steps.add(new Step(state, to, Kind.WORD, words, span.cost()));
    }
    if (words.rest() < Candidates.NEVER) {
      float cost = span.cost() + words.rest() - terms.discount();
      state.steps.add(new Step(state, to, Kind.OPEN, words, cost));
    }
  }
}
