package dev.wordprint.web.jdk;

/** The runtime's {@code Octets}, without a {@code VarHandle}. */
public final class TOctets {
  private TOctets() {}

  public static long get(byte[] bytes, int at) {
    return (long) half(bytes, at + 4) << 32 | Integer.toUnsignedLong(half(bytes, at));
  }

  public static void put(byte[] bytes, int at, long value) {
    for (int i = 0; i < Long.BYTES; i++) {
      bytes[at + i] = (byte) (value >>> (8 * i));
    }
  }

  private static int half(byte[] bytes, int at) {
    return (bytes[at] & 0xFF)
        | (bytes[at + 1] & 0xFF) << 8
        | (bytes[at + 2] & 0xFF) << 16
        | bytes[at + 3] << 24;
  }
}
