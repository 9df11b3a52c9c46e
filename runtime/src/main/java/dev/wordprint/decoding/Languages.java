package dev.wordprint.decoding;

import dev.wordprint.lists.Bundled;
import dev.wordprint.scheme.Catalog;
import dev.wordprint.scheme.Scheme;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A scheme over each of the BIP-39 lists, for when the user has named none. */
public final class Languages {
  private final Catalog entry;
  private final Map<String, Scheme> schemes = new ConcurrentHashMap<>();

  public Languages(Catalog entry) {
    this.entry = entry;
  }

  /** Returns the scheme over a list, which loads only now. */
  Scheme in(String language) {
    Scheme scheme = schemes.get(language);
    if (scheme == null) {
      scheme = entry.create(Bundled.table(language), Catalog.DEFAULT_BASE);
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
