package dev.wordprint.scheme;

/** Encodes one message. It gathers bytes into a scheme's blocks, however they arrive. */
public abstract class Encoder {
  /** The most bytes that one call of {@link #blocks} gets, unless one block is larger. */
  static final int BATCH = 1024;

  private final byte[] partial;
  private int held;
  private long total;
  private int[] symbols = new int[0];

  Encoder(int blockSize) {
    partial = new byte[blockSize];
  }

  /** Encodes whole blocks. */
  abstract void blocks(byte[] data, int from, int to);

  /** Encodes the bytes after the last whole block, which may be none, and ends the message. */
  abstract void tail(byte[] data, int length);

  /** Takes more bytes; throws BadInputException if the scheme cannot spell them. */
  public void write(byte[] data, int offset, int length) {
    int size = partial.length;
    int at = offset;
    int end = offset + length;
    while (at < end) {
      int count;
      if (held == 0 && end - at >= size) {
        count = Math.max(size, Math.min(BATCH, end - at) / size * size);
        blocks(data, at, at + count);
      } else {
        count = Math.min(size - held, end - at);
        System.arraycopy(data, at, partial, held, count);
        held = (held + count) % size;
        if (held == 0) {
          blocks(partial, 0, size);
        }
      }
      at += count;
      total += count;
    }
  }

  public void finish() {
    tail(partial, held);
  }

  /** Returns the number of bytes taken before the current call. */
  final long total() {
    return total;
  }

  /** Returns working space for so many symbols. */
  final int[] symbols(int count) {
    if (symbols.length < count) {
      symbols = new int[count];
    }
    return symbols;
  }
}
