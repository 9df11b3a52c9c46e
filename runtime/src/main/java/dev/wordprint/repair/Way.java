package dev.wordprint.repair;

import dev.wordprint.repair.Trellis.Step;
import dev.wordprint.text.Phrase;
import java.util.ArrayList;
import java.util.List;

/**
 * One reading of a text.
 *
 * @param words by place; negative where it is still open
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Way(Trellis trellis, List<Step> steps, int[] words) {
  Fix fix(byte[] data) {
    Phrase phrase = trellis.utterance.phrase;
    List<Edit> edits = edits(phrase);
    int firstKept = phrase.symbols().length - trellis.check.keptWords();
    boolean rewritesChecksum =
        edits.stream()
            .filter(edit -> edit.position() > firstKept && !edit.corrected().isEmpty())
            .anyMatch(
                edit ->
                    !edit.given().isEmpty()
                        && !phrase.unreadable().containsKey(edit.position() - 1));
    edits.addAll(trellis.utterance.answers.edits(words));
    return new Fix(data, edits, !rewritesChecksum);
  }

  /** Returns what has to change for the given words to become these. */
  private List<Edit> edits(Phrase phrase) {
    List<Edit> edits = new ArrayList<>();
    List<Integer> right = new ArrayList<>();
    int from = 0;
    for (Step step : steps) {
      if (step.kind() != Trellis.Kind.NONE) {
        right.add(words[step.from().place]);
      }
      if (!step.to().node.isInsideAWord) {
        int to = step.to().node.before;
        if (to != from + 1 || !right.equals(List.of(phrase.symbols()[from]))) {
          edits.add(Edit.of(phrase, from, to, right));
        }
        right.clear();
        from = to;
      }
    }
    return edits;
  }
}
