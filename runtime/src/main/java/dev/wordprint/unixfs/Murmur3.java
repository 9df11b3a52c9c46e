package dev.wordprint.unixfs;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The first half of Austin Appleby's MurmurHash3 x64 128 with seed 0, which HAMT shards use. */
final class Murmur3 {
  private static final long C1 = 0x87c37b91114253d5L;
  private static final long C2 = 0x4cf5ad432745937fL;

  private Murmur3() {}

  static long hash64(byte[] data) {
    int whole = data.length / 16 * 16;
    ByteBuffer in = ByteBuffer.wrap(Arrays.copyOf(data, whole + 16)).order(ByteOrder.LITTLE_ENDIAN);
    long h1 = 0;
    long h2 = 0;
    for (int at = 0; at <= whole; at += 16) {
      h1 ^= Long.rotateLeft(in.getLong(at) * C1, 31) * C2;
      h1 = at < whole ? (Long.rotateLeft(h1, 27) + h2) * 5 + 0x52dce729 : h1;
      h2 ^= Long.rotateLeft(in.getLong(at + 8) * C2, 33) * C1;
      h2 = at < whole ? (Long.rotateLeft(h2, 31) + h1) * 5 + 0x38495ab5 : h2;
    }
    h1 ^= data.length;
    h2 ^= data.length;
    h1 += h2;
    return avalanche(h1) + avalanche(h2 + h1);
  }

  private static long avalanche(long value) {
    long h = (value ^ value >>> 33) * 0xff51afd7ed558ccdL;
    h = (h ^ h >>> 33) * 0xc4ceb9fe1a85ec53L;
    return h ^ h >>> 33;
  }
}
