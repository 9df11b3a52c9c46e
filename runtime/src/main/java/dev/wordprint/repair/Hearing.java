package dev.wordprint.repair;

import dev.wordprint.repair.Lattice.Node;
import dev.wordprint.repair.Lattice.Span;
import dev.wordprint.text.LooseIndex;
import dev.wordprint.text.Phrase;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the stretches of a text that look or sound like a word, wherever the spaces have fallen.
 * The costs are as in {@link SlipCosts}.
 */
final class Hearing {
  /** A space within a word. */
  private static final float SPLIT = 1f;

  /** The lack of one after a word. */
  private static final float FUSED = 5f;

  private static final float LEFT_OUT = 12f;
  private static final float CUT_OFF = 9f;
  private static final float SWAPPED = 7f;

  // Ranking every stretch in full would be slow. One is worth it only up to a cost that depends on
  // how badly its given words do by themselves, and on whether there are too many of them or too
  // few.
  private static final float JOINING = 13f;
  private static final float MOST_JOINED_IF_COUNT_FITS = 7f;
  private static final float CUTTING = -2f;
  private static final float CUTTING_IF_TOO_FEW = 1f;
  private static final float MOST_CUT = 7f;

  private static final int MOST_PIECES = 3;
  private static final int MOST_LETTERS = 20;

  private final Ranking ranking;
  private final int surplus;
  private final Listener listener;
  private final List<String> keys = new ArrayList<>();
  private final List<Candidates> words = new ArrayList<>();

  /** By given word and letter, the node before that letter, if a span ends there. */
  private final @Nullable Node[][] cuts;

  private Hearing(Phrase phrase, Ranking ranking, int surplus) {
    this.ranking = ranking;
    this.surplus = surplus;
    listener = Listener.whoseCountIsOffBy(surplus);
    int count = phrase.symbols().length;
    cuts = new Node[count + 1][];
    cuts[count] = new Node[1];
    for (int i = 0; i < count; i++) {
      String key = LooseIndex.key(phrase.typed(i));
      int symbol = phrase.symbols()[i];
      keys.add(key);
      words.add(
          listener.weighed(
              key,
              symbol < 0
                  ? ranking.near(List.of(key), Listener.reach(key.length()))
                  : ranking.around(symbol, key)));
      cuts[i] = new Node[Math.max(1, key.length())];
    }
  }

  /**
   * Takes by how many words the text is longer than the phrase should be; less than 0 if shorter.
   */
  static Lattice of(Phrase phrase, Ranking ranking, int surplus) {
    return new Hearing(phrase, ranking, surplus).lattice();
  }

  private Lattice lattice() {
    List<Node> whole =
        Lattice.of(words, i -> listener.added(keys.get(i)), LEFT_OUT, CUT_OFF, SWAPPED).nodes();
    // A word's own node comes after that of a swap, and so is the one that stays.
    whole.forEach(node -> cuts[node.before][0] = node);
    List<Node> nodes = new ArrayList<>();
    for (Node node : whole) {
      @Nullable Node[] within = cuts[node.before];
      if (within[0] != node) {
        nodes.add(node);
        continue;
      }
      for (int letter = 0; letter < within.length; letter++) {
        Node from = within[letter];
        if (from != null) {
          addSpans(from, letter);
          nodes.add(from);
        }
      }
    }
    return new Lattice(withoutDeadEnds(nodes));
  }

  /** Adds every stretch from a point on that is like a word, except a given word as a whole. */
  private void addSpans(Node from, int letter) {
    List<String> pieces = new ArrayList<>();
    float given = 0;
    int letters = 0;
    for (int i = from.before; i < keys.size() && pieces.size() < MOST_PIECES; i++) {
      String key = keys.get(i);
      if (Ranking.isBlank(key)) {
        return;
      }
      int start = pieces.isEmpty() ? letter : 0;
      float splits = SPLIT * pieces.size();
      given += words.get(i).least();
      pieces.add("");
      for (int end = start + 1; end <= key.length() && ++letters <= MOST_LETTERS; end++) {
        boolean endsInside = end < key.length();
        pieces.set(pieces.size() - 1, key.substring(start, end));
        float limit =
            endsInside || letter > 0
                ? cutLimit(pieces.size(), given)
                : joinLimit(pieces.size(), given, letters);
        Candidates like = limit < 0 ? null : ranking.near(pieces, limit);
        if (like != null && like.size() > 0) {
          Node to = endsInside ? node(i, end) : node(i + 1, 0);
          from.spans.add(new Span(to, like, splits + (endsInside ? FUSED : 0)));
        }
      }
    }
  }

  private float joinLimit(int pieces, float given, int letters) {
    float most = surplus == 0 ? MOST_JOINED_IF_COUNT_FITS : Listener.reach(letters);
    return pieces == 1 ? -1 : Math.min(most, given + JOINING - SPLIT * (pieces - 1));
  }

  private float cutLimit(int pieces, float given) {
    float worth = given + (surplus < 0 ? CUTTING_IF_TOO_FEW : CUTTING);
    return pieces == MOST_PIECES
        ? -1
        : Math.max(0, Math.min(MOST_CUT, worth) - SPLIT * (pieces - 1));
  }

  private Node node(int word, int letter) {
    Node node = cuts[word][letter];
    if (node == null) {
      node = new Node(word, true);
      cuts[word][letter] = node;
    }
    return node;
  }

  private static List<Node> withoutDeadEnds(List<Node> nodes) {
    for (int i = nodes.size() - 1; i >= 0; i--) {
      nodes.get(i).spans.removeIf(span -> span.to().spans.isEmpty());
    }
    return nodes.stream().filter(node -> !node.spans.isEmpty()).toList();
  }
}
