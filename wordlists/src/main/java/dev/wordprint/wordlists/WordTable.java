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
   * @param file the list file
   * @return its table
   * @throws WordlistException with every fault of the list
   * @throws IOException if it cannot be read
   */
  static WordTable read(Path file) throws IOException {
    return TableBuilder.build(ListReader.read(file).check());
  }

  /**
   * Checks the words and makes their table.
   *
   * @param words the words
   * @return the table
   * @throws WordlistException with every fault of the list
   */
  static WordTable of(List<String> words) {
    return TableBuilder.build(Draft.of(words).check());
  }

  /**
   * Opens a table that was laid out at build time. Only generated classes call this.
   *
   * @param layout the version of the layout
   * @param fingerprint the list's fingerprint
   * @param size the number of words
   * @param pageBits the base-2 logarithm of the words on a page
   * @param seed the perfect hash's seed
   * @param pages gives the text of each page, on demand
   * @return the table
   */
  static WordTable compiled(
      int layout, String fingerprint, int size, int pageBits, int seed, IntFunction<String> pages) {
    if (layout != PagedTable.LAYOUT) {
      throw new BadInputException(
          "this table has layout " + layout + ", which needs a newer words-runtime; upgrade it");
    }
    return new PagedTable(fingerprint, size, pageBits, seed, pages);
  }

  /** {@return the number of words} */
  int size();

  /**
   * {@return the word at an index counted from 0, in NFC}
   *
   * @param index the place in the list
   */
  String word(int index);

  /** {@return all the words in order, unmodifiable} */
  List<String> words();

  /**
   * {@return the index of the word that is spelled exactly so, or -1}
   *
   * @param word the word
   */
  default int indexOf(CharSequence word) {
    return indexOf(word, 0, word.length());
  }

  /**
   * {@return the index of the word from {@code start} up to {@code end} of a text, or -1}
   *
   * @param text the text
   * @param start the index of its first character
   * @param end the index after its last
   */
  int indexOf(CharSequence text, int start, int end);

  /** {@return the SHA-256, in hex, of the words in NFKD and UTF-8, each followed by a line feed} */
  String fingerprint();
}
