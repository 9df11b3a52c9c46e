package dev.wordprint.wordlists;

import dev.wordprint.wordlists.checks.Draft;
import dev.wordprint.wordlists.reading.ListReader;
import dev.wordprint.wordlists.table.PagedTable;
import dev.wordprint.wordlists.table.TableBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;

/**
 * An ordered list of words with lookup in both directions. Immutable and thread-safe. No method
 * takes or returns null.
 *
 * <pre>{@code
 * WordTable birds = WordTable.of(List.of("wren", "robin", "finch"));
 * birds.word(1);                       // "robin"
 * birds.indexOf("a finch sang", 2, 7); // 2
 * }</pre>
 */
public sealed interface WordTable permits PagedTable {
  /**
   * Reads and checks a list file, exactly as the annotation processor does.
   *
   * @throws WordlistException with every fault of the list
   */
  static WordTable read(Path file) throws IOException {
    return TableBuilder.build(ListReader.read(file).check());
  }

  /**
   * Checks the words and makes their table.
   *
   * @throws WordlistException with every fault of the list
   */
  static WordTable of(List<String> words) {
    return TableBuilder.build(Draft.of(words).check());
  }

  /**
   * Opens a table that was laid out at build time. Only generated classes call this.
   *
   * @param layout the version of the layout
   * @param pages gives the text of each page, on demand
   */
  static WordTable compiled(
      int layout, String fingerprint, int size, int pageBits, int seed, IntFunction<String> pages) {
    if (layout != PagedTable.LAYOUT) {
      throw new IllegalArgumentException(
          "this table has layout " + layout + ", which needs a newer words-runtime; upgrade it");
    }
    return new PagedTable(fingerprint, size, pageBits, seed, pages);
  }

  /** Returns the number of words. */
  int size();

  /** Returns the word at an index counted from 0, in NFC. */
  String word(int index);

  /** Returns all the words in order, unmodifiable. */
  List<String> words();

  /** Returns the index of the word that is spelled exactly so, or -1. */
  default int indexOf(CharSequence word) {
    return indexOf(word, 0, word.length());
  }

  /** Returns the index of the word from {@code start} up to {@code end} of a text, or -1. */
  int indexOf(CharSequence text, int start, int end);

  /** Returns the SHA-256, in hex, of the words in NFKD and UTF-8, each followed by a line feed. */
  String fingerprint();
}
