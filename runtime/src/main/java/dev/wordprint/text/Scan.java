package dev.wordprint.text;

import dev.wordprint.wordlists.table.PagedTable;

/** A fast path for clean text; see {@link Vocabulary#scan}. */
interface Scan {
  int scan(TextWindow window, byte separator, int[] symbols, int from);

  /** Returns the one that suits a table. */
  static Scan of(PagedTable table, PackedWords packed, boolean runTogether) {
    if (!packed.anyAscii) {
      return (window, separator, symbols, from) -> from;
    }
    return FixedScan.suits(table, packed)
        ? new FixedScan(table, packed, runTogether)
        : new PackedLookup(table, packed);
  }
}
