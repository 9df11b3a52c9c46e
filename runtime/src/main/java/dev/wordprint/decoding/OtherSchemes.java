package dev.wordprint.decoding;

import dev.wordprint.lists.Bundled;
import dev.wordprint.scheme.Catalog;
import dev.wordprint.scheme.Scheme;
import dev.wordprint.text.Phrase;
import dev.wordprint.text.TextWindow;
import dev.wordprint.text.WordReader;
import java.util.ArrayList;
import java.util.List;

/** Recognises words that were given to the wrong scheme, or with the wrong list. */
final class OtherSchemes {
  private record Candidate(Catalog entry, String name, Scheme scheme) {}

  /** Those whose check is strongest come first; niceware's list holds most English words. */
  private static final List<Candidate> CANDIDATES = candidates();

  private OtherSchemes() {}

  /** Returns the name of a scheme that decodes the text, or an empty string. */
  static String recognise(CharSequence text, Catalog tried, Phrase phrase) {
    // With few unknown words, a slip is likelier than a scheme that has no checksum.
    int unknown = phrase.unreadable().size();
    boolean foreign = unknown > 0 && unknown * 3 >= phrase.symbols().length;
    for (Candidate candidate : CANDIDATES) {
      Catalog entry = candidate.entry();
      boolean plausible =
          foreign
              ? phrase.symbols().length > 2 || isChecked(entry)
              : isChecked(entry) && entry != tried;
      if (plausible && decodes(candidate.scheme(), text)) {
        return candidate.name();
      }
    }
    return "";
  }

  private static boolean isChecked(Catalog entry) {
    return entry != Catalog.NICEWARE
        && entry != Catalog.PGP
        && entry != Catalog.SIXWORD
        && !entry.hasBase();
  }

  private static boolean decodes(Scheme scheme, CharSequence text) {
    WordReader reader = new WordReader(new TextWindow(text), scheme.vocabulary(), " ", false);
    return new Decoding(scheme, reader, Limits.NONE, text.length()).run() == null;
  }

  private static List<Candidate> candidates() {
    List<Candidate> candidates = new ArrayList<>();
    for (Catalog entry :
        List.of(
            Catalog.CID,
            Catalog.BYTEWORDS,
            Catalog.BYTEWORDS_MINIMAL,
            Catalog.RADIX,
            Catalog.BUBBLEBABBLE,
            Catalog.BIP39,
            Catalog.SIXWORD,
            Catalog.PGP,
            Catalog.CAT_TEXT,
            Catalog.CAT_BYTES,
            Catalog.NICEWARE)) {
      candidates.add(
          new Candidate(
              entry, entry.id(), entry.create(entry.defaultTable(), Catalog.DEFAULT_BASE)));
    }
    add(candidates, Catalog.RADIX, "eff-large");
    for (String language : Bundled.LANGUAGES.subList(1, Bundled.LANGUAGES.size())) {
      add(candidates, Catalog.CID, language);
      add(candidates, Catalog.BIP39, language);
    }
    return List.copyOf(candidates);
  }

  private static void add(List<Candidate> candidates, Catalog entry, String list) {
    Scheme scheme = entry.create(Bundled.table(list), Catalog.DEFAULT_BASE);
    candidates.add(
        candidates.size() - 1, new Candidate(entry, entry.id() + " with the list " + list, scheme));
  }
}
