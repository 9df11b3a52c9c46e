package dev.wordprint.manifest.check;

import dev.wordprint.manifest.place.Others;
import dev.wordprint.manifest.text.Listing;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a check has found out. It makes no pass by itself; see {@link Judge}.
 *
 * @param subject the name of the listing, or of the one file or directory
 * @param listing null if the subject itself was held against the phrase
 * @param met the demands that this kind of check meets
 * @param phrase null if none was compared
 * @param results for each of the listing's items, one for each candidate
 * @param obstacle why there was nothing to check, or empty
 * @param notes sentences on what was left unchecked, safe to print
 */
public record Evidence(
    String subject,
    @Nullable Listing listing,
    List<Request.Part> met,
    @Nullable Comparison phrase,
    List<List<Result>> results,
    Others others,
    String obstacle,
    List<String> notes) {
  static Evidence none(String obstacle) {
    return new Evidence("", null, List.of(), null, List.of(), Others.NONE, obstacle, List.of());
  }

  static Evidence ofContent(String name, List<Request.Part> met, Comparison phrase) {
    return new Evidence(name, null, met, phrase, List.of(), Others.NONE, "", List.of());
  }

  Evidence noting(String note) {
    List<String> all = new ArrayList<>(notes);
    all.add(note);
    return new Evidence(subject, listing, met, phrase, results, others, obstacle, all);
  }
}
