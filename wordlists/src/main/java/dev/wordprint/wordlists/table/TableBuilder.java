package dev.wordprint.wordlists.table;

import dev.wordprint.wordlists.checks.CheckedList;
import dev.wordprint.wordlists.text.Spelling;
import java.util.ArrayList;
import java.util.List;

/** Lays a checked list out as a {@link PagedTable}. Equal lists give equal pages. */
public final class TableBuilder {
  /** A class-file constant holds 65,535 bytes of modified UTF-8; javac takes one fewer. */
  private static final int MAX_PAGE_BYTES = 65_534;

  private static final int MAX_PAGE_BITS = 12;

  private TableBuilder() {}

  public static PagedTable build(CheckedList list) {
    List<String> words = list.words();
    int pageBits = MAX_PAGE_BITS;
    while (!fits(words, 1 << pageBits)) {
      pageBits--;
    }
    List<String> pages = new ArrayList<>();
    for (int first = 0; first < words.size(); first += 1 << pageBits) {
      pages.add(wordPage(words.subList(first, Math.min(words.size(), first + (1 << pageBits)))));
    }
    int seed = 0;
    int[] numbers = PerfectHash.search(words, seed);
    while (numbers == null) {
      numbers = PerfectHash.search(words, ++seed);
    }
    for (int first = 0; first < numbers.length; first += PagedTable.NUMBERS_PER_PAGE) {
      StringBuilder page = new StringBuilder();
      for (int i = first; i < Math.min(numbers.length, first + PagedTable.NUMBERS_PER_PAGE); i++) {
        appendDigits(page, numbers[i], PagedTable.numberDigits(words.size()));
      }
      pages.add(page.toString());
    }
    return new PagedTable(list.fingerprint(), words.size(), pageBits, seed, pages::get);
  }

  private static boolean fits(List<String> words, int wordsPerPage) {
    int bytes = 0;
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      bytes = i % wordsPerPage == 0 ? 0 : bytes;
      bytes += 1 + (i % PagedTable.OFFSET_STRIDE == 0 ? PagedTable.OFFSET_DIGITS : 0);
      bytes += word.length() * (Spelling.isAscii(word) ? 1 : 3);
      if (bytes > MAX_PAGE_BYTES) {
        return false;
      }
    }
    return true;
  }

  private static String wordPage(List<String> words) {
    StringBuilder page = new StringBuilder();
    int[] offsets = new int[words.size()];
    for (int i = 0; i < offsets.length; i++) {
      offsets[i] = page.length();
      page.append(words.get(i)).append(' ');
    }
    for (int i = (offsets.length - 1) / PagedTable.OFFSET_STRIDE; i >= 0; i--) {
      appendDigits(page, offsets[i * PagedTable.OFFSET_STRIDE], PagedTable.OFFSET_DIGITS);
    }
    return page.toString();
  }

  private static void appendDigits(StringBuilder page, int value, int count) {
    for (int shift = 6 * (count - 1); shift >= 0; shift -= 6) {
      page.append((char) ('0' + ((value >> shift) & 63)));
    }
  }
}
