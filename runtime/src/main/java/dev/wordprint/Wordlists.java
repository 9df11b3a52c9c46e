package dev.wordprint;

import dev.wordprint.lists.Bundled;
import dev.wordprint.wordlists.WordTable;
import java.util.List;

/** The bundled word lists. For any other, see {@link WordTable#read} and {@code @Wordlist}. */
public final class Wordlists {
  private Wordlists() {}

  /** Returns the names of the bundled lists. */
  public static List<String> names() {
    return Bundled.NAMES;
  }

  /**
   * Returns a bundled list, such as {@code bip39-spanish} or {@code eff-large}.
   *
   * @throws IllegalArgumentException if there is none of that name
   */
  public static WordTable named(String name) {
    return Bundled.table(name);
  }
}
