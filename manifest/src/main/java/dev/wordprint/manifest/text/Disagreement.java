package dev.wordprint.manifest.text;

import dev.wordprint.Repair;
import dev.wordprint.WordCodec;
import dev.wordprint.manifest.Entry;
import java.util.List;

/**
 * Words in a manifest that are not those of their entry's CID.
 *
 * @param positions the places of the words that differ, from 1
 */
public record Disagreement(String detail, List<Integer> positions) {
  static Disagreement of(Entry entry, WordCodec codec, String words, int line) {
    List<Repair.Change> slips = Slips.between(codec, words, entry.cid());
    return new Disagreement(
        "the words at line "
            + line
            + " do not spell the entry's CID"
            + (Slips.areFew(slips) ? ": " + Slips.joined(slips) : "; fetch the manifest again"),
        slips.stream().map(Repair.Change::position).toList());
  }
}
