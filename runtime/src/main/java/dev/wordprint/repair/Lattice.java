package dev.wordprint.repair;

import dev.wordprint.text.Phrase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The ways to cut a text into stretches that each stand for one word or for none. A way leads from
 * the first node to the last.
 *
 * @param nodes in the order of the text; no span leads back
 */
record Lattice(List<Node> nodes) {
  /** What any one slip costs where the words are taken as they are spelled. */
  static final float SLIP = 20f;

  /** In counting, this lets two words be taken for the one that they spell together. */
  private static final float PER_WORD = 1.5f;

  /** A point of the text at which one word may end and the next begin. */
  static final class Node {
    /** How many of the given words lie wholly before it. */
    final int before;

    final boolean isInsideAWord;
    final List<Span> spans = new ArrayList<>();
    int index;

    Node(int before, boolean isInsideAWord) {
      this.before = before;
      this.isInsideAWord = isInsideAWord;
    }
  }

  /**
   * A stretch of the text. One that leads back to its own node is a word that was left out.
   *
   * @param words null if it is one too many
   * @param cost what it costs apart from its word
   */
  record Span(Node to, @Nullable Candidates words, float cost) {}

  Lattice {
    for (int i = 0; i < nodes.size(); i++) {
      nodes.get(i).index = i;
    }
  }

  /** Takes each readable word as it is or as unrelated. That needs no ranking, and so is quick. */
  static Lattice asSpelled(Phrase phrase) {
    List<Candidates> words = new ArrayList<>();
    for (int symbol : phrase.symbols()) {
      words.add(symbol < 0 ? Candidates.any(SLIP) : Candidates.only(symbol).withRest(SLIP));
    }
    return of(words, index -> SLIP, SLIP, SLIP, SLIP);
  }

  /**
   * Returns the ways that keep the given words whole.
   *
   * @param words what each given word may stand for
   * @param added by its index, the cost of its being one too many
   * @param cutOff the cost of a word that is left out at the end
   */
  static Lattice of(
      List<Candidates> words,
      IntToDoubleFunction added,
      float leftOut,
      float cutOff,
      float swapped) {
    int count = words.size();
    Node[] starts = new Node[count + 1];
    Arrays.setAll(starts, i -> new Node(i, false));
    List<Node> nodes = new ArrayList<>();
    Candidates missing = Candidates.any(leftOut);
    for (int i = 0; i < count; i++) {
      nodes.add(starts[i]);
      starts[i].spans.add(new Span(starts[i + 1], words.get(i), 0));
      starts[i].spans.add(new Span(starts[i + 1], null, (float) added.applyAsDouble(i)));
      starts[i].spans.add(new Span(starts[i], missing, 0));
      if (i + 1 < count) {
        Node crossing = new Node(i + 1, false);
        nodes.add(crossing);
        starts[i].spans.add(new Span(crossing, named(words.get(i + 1)), swapped));
        crossing.spans.add(new Span(starts[i + 2], named(words.get(i)), 0));
      }
    }
    nodes.add(starts[count]);
    starts[count].spans.add(new Span(starts[count], Candidates.any(cutOff), 0));
    return new Lattice(nodes);
  }

  private static Candidates named(Candidates words) {
    return words.withRest(Candidates.NEVER);
  }

  /** Returns, by node, how many words the likeliest way to it has, whatever the phrase's length. */
  int[] counts() {
    int[] counts = new int[nodes.size()];
    float[] costs = new float[nodes.size()];
    Arrays.fill(costs, 1, costs.length, Candidates.NEVER);
    for (Node node : nodes) {
      for (Span span : node.spans) {
        Candidates words = span.words();
        float cost =
            costs[node.index] + span.cost() + (words == null ? 0 : words.least() + PER_WORD);
        if (cost < costs[span.to().index]) {
          costs[span.to().index] = cost;
          counts[span.to().index] = counts[node.index] + (words == null ? 0 : 1);
        }
      }
    }
    return counts;
  }
}
