package dev.wordprint.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The spellings or the sounds of a list's words, stored so that a text's distance from a beginning
 * that many share is worked out once. Immutable.
 */
final class Trie {
  /** One form of a word, and the cost of its taking that form. */
  record Form(String text, int symbol, float cost) {}

  private final SlipCosts slips;
  private final Form[] forms;
  private final int deepest;

  // By node, each before its children: its last character, and how many characters it has.
  private final char[] letters;
  private final int[] depths;

  /** By node, the most characters that follow it in any form. */
  private final int[] heights;

  /** By node, the first one after its children. */
  private final int[] ends;

  /** By node, the first form that ends there; the next node's first is past its last. */
  private final int[] firstForms;

  Trie(SlipCosts slips, List<Form> unsorted) {
    this.slips = slips;
    List<Form> sorted = new ArrayList<>(unsorted);
    sorted.removeIf(form -> form.text().isEmpty());
    sorted.sort(Comparator.comparing(Form::text));
    forms = sorted.toArray(new Form[0]);
    int count = 0;
    int longest = 0;
    for (int i = 0; i < forms.length; i++) {
      count += forms[i].text().length() - shared(i);
      longest = Math.max(longest, forms[i].text().length());
    }
    deepest = longest;
    letters = new char[count];
    depths = new int[count];
    heights = new int[count];
    ends = new int[count];
    firstForms = new int[count + 1];
    int node = 0;
    for (int i = 0; i < forms.length; i++) {
      for (int at = shared(i); at < forms[i].text().length(); at++) {
        letters[node] = forms[i].text().charAt(at);
        depths[node] = at + 1;
        firstForms[node++] = i;
      }
    }
    firstForms[count] = forms.length;
    for (node = count - 1; node >= 0; node--) {
      int end = node + 1;
      while (end < count && depths[end] > depths[node]) {
        heights[node] = Math.max(heights[node], heights[end] + 1);
        end = ends[end];
      }
      ends[node] = end;
    }
  }

  /** Returns how many characters a form shares with the one before. */
  private int shared(int index) {
    String before = index == 0 ? "" : forms[index - 1].text();
    String text = forms[index].text();
    int at = 0;
    while (at < before.length() && at < text.length() && before.charAt(at) == text.charAt(at)) {
      at++;
    }
    return at;
  }

  /** Adds each word that may come out as a text, at a base cost plus that of the slips. */
  void collect(String text, float base, float limit, Candidates.Builder into) {
    if (base > limit || text.isEmpty()) {
      return;
    }
    Distances distances = new Distances(slips, text, deepest);
    int most = Distances.units(limit - base);
    for (int node = 0; node < letters.length; ) {
      if (distances.extend(depths[node], letters[node], heights[node]) > most) {
        node = ends[node];
        continue;
      }
      int units = distances.whole(depths[node]);
      for (int i = firstForms[node]; units <= most && i < firstForms[node + 1]; i++) {
        float cost = base + Distances.cost(units) + forms[i].cost();
        into.add(forms[i].symbol(), cost <= limit ? cost : Candidates.NEVER);
      }
      node++;
    }
  }
}
