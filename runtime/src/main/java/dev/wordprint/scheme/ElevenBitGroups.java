package dev.wordprint.scheme;

/** Regroups bits between bytes and the 11-bit symbols of a 2,048-word list, highest bit first. */
final class ElevenBitGroups {
  static final int BITS = 11;
  static final int MASK = (1 << BITS) - 1;

  private ElevenBitGroups() {}

  /** Fills so many symbols from the bytes, and with zero bits once they run out. */
  static void split(byte[] bytes, int from, int[] symbols, int count) {
    int buffer = 0;
    int held = 0;
    int at = from;
    for (int i = 0; i < count; i++) {
      for (; held < BITS; held += 8) {
        buffer = buffer << 8 | (at < bytes.length ? bytes[at++] & 0xFF : 0);
      }
      held -= BITS;
      symbols[i] = (buffer >> held) & MASK;
    }
  }

  /** Fills the bytes from an index to their end; the symbols must have enough bits. */
  static void join(int[] symbols, byte[] bytes, int from) {
    int buffer = 0;
    int held = 0;
    int next = 0;
    for (int at = from; at < bytes.length; at++) {
      if (held < 8) {
        buffer = buffer << BITS | symbols[next++];
        held += BITS;
      }
      held -= 8;
      bytes[at] = (byte) (buffer >> held);
    }
  }
}
