package dev.wordprint.decoding;

import dev.wordprint.lists.Bundled;
import dev.wordprint.scheme.Scheme;
import dev.wordprint.scheme.Schemes;
import dev.wordprint.wordlists.checks.SchemeSpec;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A scheme over each of the BIP-39 lists, for when the user has named none. */
public final class Languages {
  private final SchemeSpec spec;
  private final Map<String, Scheme> schemes = new ConcurrentHashMap<>();

  public Languages(SchemeSpec spec) {
    this.spec = spec;
  }

  /** Returns the scheme over a list, which loads only now. */
  Scheme in(String language) {
    Scheme scheme = schemes.get(language);
    if (scheme == null) {
      scheme = Schemes.create(spec, Bundled.table(language), Schemes.DEFAULT_BASE);
      schemes.put(language, scheme);
    }
    return scheme;
  }

  List<Scheme> all() {
    return Bundled.LANGUAGES.stream().map(this::in).toList();
  }

  /**
   * Tells whether a phrase with this English word might be French. No other two lists give a word
   * different values: the two Chinese lists share many, but each at the same index.
   */
  static boolean isAlsoFrench(int englishSymbol) {
    return Bundled.table("bip39-french").indexOf(Bundled.table("bip39-english").word(englishSymbol))
        >= 0;
  }
}
