package dev.wordprint.text;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A bounded, sliding view of a text or a reader. A reader's failure surfaces unchecked. */
public final class TextWindow {
  private static final int CAPACITY = 8192;

  /** The fast paths read this far past the limit. */
  private static final int PADDING = 80;

  private static final int FIRST_STRETCH = 32;
  private static final byte NOT_ASCII = 0x7F;

  /** The next character to read. */
  public int position;

  /** The end of the characters at hand. */
  public int limit;

  /** How many clean words a fast path may expect, going by the last stretch of them. */
  int stretch = FIRST_STRETCH;

  final char[] chars;

  /** The characters, for lookups by span. */
  final CharSequence view;

  private final CharSequence text;
  private final @Nullable Reader reader;
  private long dropped;
  private boolean ended;
  private byte @Nullable [] ascii;
  private long @Nullable [] words;
  private boolean mirrored;

  public TextWindow(CharSequence text) {
    this(text, null, Math.min(CAPACITY, text.length()));
  }

  public TextWindow(Reader reader) {
    this("", reader, CAPACITY);
  }

  private TextWindow(CharSequence text, @Nullable Reader reader, int capacity) {
    this.text = text;
    this.reader = reader;
    chars = new char[capacity];
    view = CharBuffer.wrap(chars);
  }

  /** Brings so many characters to hand, or all that are left; returns whether any is left. */
  boolean ensure(int count) {
    while (limit - position < count && !ended) {
      if (limit == chars.length) {
        System.arraycopy(chars, position, chars, 0, limit - position);
        dropped += position;
        limit -= position;
        position = 0;
      }
      mirrored = false;
      if (reader == null) {
        fillFromText();
      } else {
        fillFrom(reader);
      }
    }
    return position < limit;
  }

  /** Returns the position, counted from the start of the text. */
  long offset() {
    return dropped + position;
  }

  /** Returns the whole input if the window has seen its end and still holds its start. */
  public Optional<String> whole() {
    return ended && dropped == 0 ? Optional.of(new String(chars, 0, limit)) : Optional.empty();
  }

  /** Returns the characters as bytes at the same indexes, with DEL for any that is not ASCII. */
  public byte[] ascii() {
    if (ascii == null) {
      ascii = new byte[chars.length + PADDING];
    }
    if (!mirrored) {
      mirror(ascii);
      mirrored = true;
    }
    return ascii;
  }

  /** Returns working space for packed words. */
  long[] words() {
    if (words == null) {
      words = new long[2 * Math.max(FIRST_STRETCH, chars.length / 64)];
    }
    return words;
  }

  private void mirror(byte[] bytes) {
    // The JDK's encoder is vectorised; it stops at the first character that is not ASCII.
    CharBuffer rest = CharBuffer.wrap(chars, 0, limit);
    US_ASCII.newEncoder().encode(rest, ByteBuffer.wrap(bytes), true);
    for (int i = rest.position(); i < limit; i++) {
      bytes[i] = chars[i] < 0x80 ? (byte) chars[i] : NOT_ASCII;
    }
    Arrays.fill(bytes, limit, limit + PADDING, NOT_ASCII);
  }

  private void fillFromText() {
    int start = (int) dropped + limit;
    int count = Math.min(chars.length - limit, text.length() - start);
    if (text instanceof String string) {
      string.getChars(start, start + count, chars, limit);
    } else {
      for (int i = 0; i < count; i++) {
        chars[limit + i] = text.charAt(start + i);
      }
    }
    limit += count;
    ended = start + count == text.length();
  }

  private void fillFrom(Reader source) {
    try {
      int count = source.read(chars, limit, chars.length - limit);
      ended = count < 0;
      limit += Math.max(0, count);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
