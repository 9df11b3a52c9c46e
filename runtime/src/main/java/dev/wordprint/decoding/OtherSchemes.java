package dev.wordprint.decoding;

import dev.wordprint.lists.Bundled;
import dev.wordprint.scheme.Scheme;
import dev.wordprint.scheme.Schemes;
import dev.wordprint.text.LineBreaks;
import dev.wordprint.text.Phrase;
import dev.wordprint.text.Style;
import dev.wordprint.text.TextWindow;
import dev.wordprint.text.WordReader;
import dev.wordprint.wordlists.checks.SchemeSpec;
import java.util.ArrayList;
import java.util.List;

/** Recognises words that were given to the wrong scheme, or with the wrong list. */
final class OtherSchemes {
  private record Candidate(SchemeSpec spec, String name, Scheme scheme) {}

  /** Those whose check is strongest come first; niceware's list holds most English words. */
  private static final List<Candidate> CANDIDATES = candidates();

  private OtherSchemes() {}

  /**
   * Returns the name of a scheme that decodes the text, or an empty string.
   *
   * @param mayBeHeard whether its unknown words may well be what a listener made of a phrase
   */
  static String recognise(CharSequence text, SchemeSpec tried, Phrase phrase, boolean mayBeHeard) {
    // With few unknown words, a slip is likelier than a scheme that has no checksum.
    int unknown = phrase.unreadable().size();
    boolean foreign = !mayBeHeard && unknown > 0 && unknown * 3 >= phrase.symbols().length;
    for (Candidate candidate : CANDIDATES) {
      SchemeSpec spec = candidate.spec();
      boolean plausible =
          foreign
              ? phrase.symbols().length > 2 || isChecked(spec)
              : isChecked(spec) && spec != tried;
      if (plausible && decodes(candidate.scheme(), text)) {
        return candidate.name();
      }
    }
    return "";
  }

  private static boolean isChecked(SchemeSpec spec) {
    return spec.check().compareTo(SchemeSpec.Assurance.WEAK) >= 0;
  }

  private static boolean decodes(Scheme scheme, CharSequence text) {
    WordReader reader =
        new WordReader(
            new TextWindow(text),
            scheme.vocabulary(),
            " ",
            false,
            LineBreaks.usual(Style.PLAIN, true));
    return new Decoding(scheme, reader, Limits.NONE, text.length()).run() != null;
  }

  private static List<Candidate> candidates() {
    List<Candidate> candidates = new ArrayList<>();
    for (SchemeSpec spec :
        List.of(
            SchemeSpec.CID,
            SchemeSpec.BYTEWORDS,
            SchemeSpec.BYTEWORDS_MINIMAL,
            SchemeSpec.RADIX,
            SchemeSpec.BUBBLEBABBLE,
            SchemeSpec.BIP39,
            SchemeSpec.SIXWORD,
            SchemeSpec.PGP,
            SchemeSpec.CAT_TEXT,
            SchemeSpec.CAT_BYTES,
            SchemeSpec.NICEWARE)) {
      candidates.add(
          new Candidate(
              spec,
              spec.id(),
              Schemes.create(spec, Schemes.usualTable(spec), Schemes.DEFAULT_BASE)));
    }
    add(candidates, SchemeSpec.RADIX, "eff-large");
    for (String language : Bundled.LANGUAGES.subList(1, Bundled.LANGUAGES.size())) {
      add(candidates, SchemeSpec.CID, language);
      add(candidates, SchemeSpec.BIP39, language);
    }
    return List.copyOf(candidates);
  }

  private static void add(List<Candidate> candidates, SchemeSpec spec, String list) {
    Scheme scheme = Schemes.create(spec, Bundled.table(list), Schemes.DEFAULT_BASE);
    candidates.add(
        candidates.size() - 1, new Candidate(spec, spec.id() + " with the list " + list, scheme));
  }
}
