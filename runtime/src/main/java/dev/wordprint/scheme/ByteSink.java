package dev.wordprint.scheme;

import dev.wordprint.text.Scratch;
import java.util.Arrays;
import java.util.zip.CRC32;

/**
 * A decoder's output. Bytes count as data only once they are released, so a decoder can hold back
 * those that may turn out to be padding or a checksum.
 */
public final class ByteSink {
  private byte[] bytes;
  private int size;
  private int released;
  private int taken;
  private long total;

  /** The greatest size so far. */
  private int used;

  public ByteSink(int capacity) {
    bytes = Scratch.take(capacity);
  }

  /** Adds so many bytes and returns the index of the first in {@link #array}. */
  int grow(int count) {
    if (count > bytes.length - size) {
      bytes = Arrays.copyOf(bytes, Math.max(size + count, size + (size >> 1)));
    }
    size += count;
    used = Math.max(used, size);
    return size - count;
  }

  byte[] array() {
    return bytes;
  }

  /** Adds the low bytes of a number, big-endian. */
  void put(long value, int count) {
    int at = grow(count);
    for (int i = 0; i < count; i++) {
      bytes[at + i] = (byte) (value >>> (8 * (count - 1 - i)));
    }
  }

  /** Adds bytes and releases all. */
  void releaseAll(byte[] data) {
    int at = grow(data.length);
    System.arraycopy(data, 0, bytes, at, data.length);
    release();
  }

  /** Returns the number of bytes that are held back. */
  int held() {
    return size - released;
  }

  /** Takes back bytes that were added but not filled. */
  void drop(int count) {
    size -= count;
  }

  /** Removes the last bytes, which must be held back, and returns them as a big-endian number. */
  long remove(int count) {
    size -= count;
    long value = 0;
    for (int i = 0; i < count; i++) {
      value = value << 8 | (bytes[size + i] & 0xFF);
    }
    return value;
  }

  void release() {
    total += held();
    released = size;
  }

  /** Releases all but the last bytes, and adds them to a checksum. */
  void release(int kept, CRC32 crc) {
    int count = Math.max(0, held() - kept);
    crc.update(bytes, released, count);
    released += count;
    total += count;
  }

  /** Returns the number of bytes released since the start. */
  public long total() {
    return total;
  }

  /** Moves released bytes out; returns how many. */
  public int take(byte[] into, int offset, int length) {
    int count = Math.min(length, released - taken);
    System.arraycopy(bytes, taken, into, offset, count);
    taken += count;
    if (taken == released) {
      System.arraycopy(bytes, released, bytes, 0, held());
      size = held();
      released = 0;
      taken = 0;
    }
    return count;
  }

  /** Returns the released bytes. The sink cannot be used afterwards. */
  public byte[] finish() {
    byte[] data = Arrays.copyOf(bytes, released);
    Scratch.give(bytes, used);
    return data;
  }
}
