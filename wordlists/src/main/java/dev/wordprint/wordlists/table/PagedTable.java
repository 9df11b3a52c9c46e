package dev.wordprint.wordlists.table;

import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.checks.Fingerprint;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A table that works straight on string constants, so that opening it costs nothing and a lookup
 * loads three pages at most. Each page fits one class-file constant.
 *
 * <p>Word pages come first. Each holds 2^pageBits words, every one followed by a space, and then
 * the offset of every fourth word, the last first. Number pages follow: the displacement of each
 * bucket, then the index of the word in each slot. Numbers are base-64 digits counted from {@code
 * '0'}.
 */
public final class PagedTable implements WordTable {
  /** Generated classes name their layout. A later layout must leave this one readable. */
  public static final int LAYOUT = 1;

  static final int OFFSET_DIGITS = 3;
  static final int OFFSET_STRIDE = 4;
  static final int NUMBERS_PER_PAGE = 8192;

  private final String fingerprint;
  private final int size;
  private final int pageBits;
  private final int seed;
  private final long multiplier;
  private final int slotBits;
  private final int wordPages;
  private final IntFunction<String> source;
  // Filled on demand. A race only fetches a constant twice.
  private final @Nullable String[] pages;

  public PagedTable(
      String fingerprint, int size, int pageBits, int seed, IntFunction<String> source) {
    this.fingerprint = fingerprint;
    this.size = size;
    this.pageBits = pageBits;
    this.seed = seed;
    this.source = source;
    wordPages = ((size - 1) >> pageBits) + 1;
    multiplier = WordHash.multiplier(seed);
    slotBits = WordHash.slotBits(size);
    int numbers = 3 << (slotBits - 1);
    pages = new String[wordPages + (numbers - 1) / NUMBERS_PER_PAGE + 1];
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public String fingerprint() {
    return fingerprint;
  }

  @Override
  public String word(int index) {
    String page = page(Objects.checkIndex(index, size) >> pageBits);
    int start = start(page, index);
    return page.substring(start, page.indexOf(' ', start));
  }

  @Override
  public List<String> words() {
    return new AbstractList<>() {
      @Override
      public String get(int index) {
        return word(index);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  @Override
  public int indexOf(CharSequence text, int start, int end) {
    Objects.checkFromToIndex(start, end, text.length());
    long hash = WordHash.of(multiplier, text, start, end);
    int displacement = displacement(WordHash.bucket(hash, slotBits));
    int index = indexAt(WordHash.slot(hash, slotBits, displacement) & ((1 << slotBits) - 1));
    String page = page(index >> pageBits);
    int at = start(page, index);
    for (int i = start; i < end; i++) {
      char c = page.charAt(at++);
      if (c == ' ' || c != text.charAt(i)) {
        return -1;
      }
    }
    return page.charAt(at) == ' ' ? index : -1;
  }

  /** Tells whether a character other than the space occurs in any word. */
  public boolean uses(char c) {
    for (int i = 0; i < wordPages; i++) {
      String page = page(i);
      int at = page.indexOf(c);
      if (at >= 0 && at < page.lastIndexOf(' ')) {
        return true;
      }
    }
    return false;
  }

  public int displacement(int bucket) {
    return number(bucket);
  }

  /** Returns the index of the word in a slot; an empty slot gives 0. */
  public int indexAt(int slot) {
    return number((1 << (slotBits - 1)) + slot);
  }

  public int seed() {
    return seed;
  }

  public int pageBits() {
    return pageBits;
  }

  public int wordPages() {
    return wordPages;
  }

  public int pageCount() {
    return pages.length;
  }

  public String page(int number) {
    String page = pages[number];
    if (page == null) {
      page = source.apply(number);
      pages[number] = page;
    }
    return page;
  }

  static int numberDigits(int size) {
    return size <= 1 << 18 ? 3 : 4;
  }

  private int start(String page, int index) {
    int onPage = index & ((1 << pageBits) - 1);
    int at =
        digits(page, page.length() - (onPage / OFFSET_STRIDE + 1) * OFFSET_DIGITS, OFFSET_DIGITS);
    for (int skip = onPage % OFFSET_STRIDE; skip > 0; skip--) {
      at = page.indexOf(' ', at) + 1;
    }
    return at;
  }

  private int number(int index) {
    int width = numberDigits(size);
    return digits(
        page(wordPages + index / NUMBERS_PER_PAGE), index % NUMBERS_PER_PAGE * width, width);
  }

  private static int digits(String page, int start, int count) {
    int value = 0;
    for (int i = start; i < start + count; i++) {
      value = value << 6 | (page.charAt(i) - '0');
    }
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PagedTable table && fingerprint.equals(table.fingerprint);
  }

  @Override
  public int hashCode() {
    return fingerprint.hashCode();
  }

  @Override
  public String toString() {
    return size + " words, " + Fingerprint.name(fingerprint);
  }
}
