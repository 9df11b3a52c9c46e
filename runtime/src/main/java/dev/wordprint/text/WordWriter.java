package dev.wordprint.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.wordlists.BadInputException;
import java.util.Arrays;

/**
 * Turns symbols into text. Each word goes into a UTF-8 buffer with its separator; the separator is
 * taken back where a line or the text ends.
 */
public final class WordWriter {
  /** The most bytes of UTF-8 that a one-shot result can have. */
  public static final int MAX_TEXT = 1 << 30;

  /** Room for the stores of one packed word and its separator. */
  private static final int PACKED_ROOM = 24;

  private final Vocabulary vocabulary;
  private final Style style;
  private final byte[] separator;
  private final long packedSeparator;
  private byte[] buffer;
  private int size;

  /** How far the buffer may have been written to. */
  private int used;

  private int column;
  private boolean started;
  private boolean endsInMark;
  private boolean ascii;

  public WordWriter(Vocabulary vocabulary, Style style, int capacity) {
    this.vocabulary = vocabulary;
    this.style = style;
    separator = style.separator().getBytes(UTF_8);
    packedSeparator = PackedWords.pack(separator, 0);
    ascii = separator.length == style.separator().length();
    buffer = Scratch.take(capacity);
  }

  /** Writes words of the vocabulary's table. */
  public void words(int[] symbols, int count) {
    PackedWords packed = vocabulary.packed(style.letterCase(), count);
    if (packed == null) {
      for (int i = 0; i < count; i++) {
        word(symbols[i]);
      }
      return;
    }
    ascii &= packed.allAscii;
    for (int from = 0; from < count; ) {
      int to = from + startRun(count - from);
      store(packed, symbols, from, to);
      from = to;
    }
  }

  /** Writes the word of each byte, from a table of 256. */
  public void bytes(byte[] symbols, int start, int end) {
    PackedWords packed = vocabulary.packed(style.letterCase(), end - start);
    if (packed == null || packed.width == 0 || packed.width + separator.length > Long.BYTES) {
      int[] wide = new int[end - start];
      for (int i = 0; i < wide.length; i++) {
        wide[i] = symbols[start + i] & 0xFF;
      }
      words(wide, wide.length);
      return;
    }
    ascii &= packed.allAscii;
    for (int from = start; from < end; ) {
      int to = from + startRun(end - from);
      storeFixed(packed, symbols, from, to);
      from = to;
    }
  }

  /** Writes any one word. */
  public void word(int symbol) {
    startRun(1);
    append(vocabulary.written(symbol, style.letterCase()));
  }

  /**
   * Writes words of lower-case ASCII letters that are packed into longs, all of one width. Bytes
   * past it are ignored.
   */
  public void letters(long[] words, int count, int width) {
    long capitals =
        switch (style.letterCase()) {
          case UPPER -> 0x2020202020202020L >>> (64 - 8 * width);
          case TITLE -> 0x20;
          case AS_LISTED, LOWER -> 0;
        };
    int stride = width + separator.length;
    long mask = -1L >>> (64 - 8 * width);
    long change = capitals | packedSeparator << (8 * width);
    for (int from = 0; from < count; ) {
      int to = from + startRun(count - from);
      reserve((to - from) * stride + PACKED_ROOM);
      byte[] out = buffer;
      for (int i = from, at = size; i < to; i++, at += stride) {
        Octets.put(out, at, (words[i] & mask) ^ change);
      }
      for (int i = from; stride > Long.BYTES && i < to; i++) {
        System.arraycopy(separator, 0, out, size + (i - from) * stride + width, separator.length);
      }
      size += (to - from) * stride;
      from = to;
    }
  }

  /** Writes a mark that clings to the word before it, and keeps its separator even at the end. */
  public void mark(String mark) {
    size -= started && !endsInMark ? separator.length : 0;
    append(mark);
    started = true;
    endsInMark = true;
  }

  /** Returns the number of bytes that wait in the buffer. */
  public int pending() {
    return size;
  }

  /** Removes and returns the text so far, but for a separator that may yet be taken back. */
  public String drain() {
    int kept = started ? separator.length : 0;
    String text = text(size - kept);
    System.arraycopy(separator, 0, buffer, 0, kept);
    used = Math.max(used, size);
    size = kept;
    return text;
  }

  /** Returns the rest of the text. The writer cannot be used afterwards. */
  public String finish() {
    String text = text(started && !endsInMark ? size - separator.length : size);
    Scratch.give(buffer, Math.max(used, size) + PACKED_ROOM);
    return text;
  }

  private String text(int length) {
    return new String(buffer, 0, length, ascii ? ISO_8859_1 : UTF_8);
  }

  /** Starts a new line if one is due; returns how many of the words fit on the line. */
  private int startRun(int count) {
    started = true;
    endsInMark = false;
    if (style.wordsPerLine() == 0) {
      return count;
    }
    if (column == style.wordsPerLine()) {
      reserve(1);
      size -= separator.length;
      buffer[size++] = '\n';
      column = 0;
    }
    int run = Math.min(count, style.wordsPerLine() - column);
    column += run;
    return run;
  }

  private void storeFixed(PackedWords packed, byte[] symbols, int from, int to) {
    int stride = packed.width + separator.length;
    reserve((to - from) * stride + PACKED_ROOM);
    long[] words = packed.words;
    long ending = packedSeparator << (8 * packed.width);
    byte[] out = buffer;
    int at = size;
    for (int i = from; i < to; i++, at += stride) {
      Octets.put(out, at, words[2 * symbols[i] & 0x1FE] | ending);
    }
    size = at;
  }

  private void store(PackedWords packed, int[] symbols, int from, int to) {
    long[] words = packed.words;
    long ending = packedSeparator;
    int endingLength = separator.length;
    int i = from;
    while (i < to) {
      reserve((to - i) * PACKED_ROOM);
      byte[] out = buffer;
      int at = size;
      for (; i < to; i++) {
        int word = 2 * symbols[i];
        long high = words[(word + 1) & (words.length - 1)];
        if (high == PackedWords.TOO_LONG) {
          break;
        }
        Octets.put(out, at, words[word & (words.length - 1)]);
        Octets.put(out, at + 8, high);
        at += (int) (high >>> 56);
        if (endingLength == 1) {
          out[at] = (byte) ending;
        } else {
          Octets.put(out, at, ending);
        }
        at += endingLength;
      }
      size = at;
      if (i < to) {
        append(vocabulary.written(symbols[i++], style.letterCase()));
      }
    }
  }

  private void append(String word) {
    byte[] bytes = word.getBytes(UTF_8);
    ascii &= bytes.length == word.length();
    reserve(bytes.length + separator.length);
    System.arraycopy(bytes, 0, buffer, size, bytes.length);
    System.arraycopy(separator, 0, buffer, size + bytes.length, separator.length);
    size += bytes.length + separator.length;
  }

  private void reserve(int bytes) {
    if (bytes > buffer.length - size) {
      if (bytes > MAX_TEXT - size) {
        throw new BadInputException(
            "the words would pass the limit of 1 GiB for one string; use encodingStream");
      }
      buffer =
          Arrays.copyOf(
              buffer, (int) Math.min(MAX_TEXT, Math.max(size + bytes, 2L * buffer.length)));
    }
  }
}
