package dev.wordprint.web.jdk;

import java.nio.ByteBuffer;
import java.security.NoSuchAlgorithmException;

/**
 * SHA-256 after FIPS 180-4. WebCrypto hashes the chunks of files, but it cannot hash piece by
 * piece, answers only later, and is missing on a page that came over plain http.
 */
public final class TMessageDigest {
  private static final int BLOCK = 64;
  private static final int[] START = fractions(8, 2);
  private static final int[] ROUNDS = fractions(64, 3);

  private final byte[] block = new byte[BLOCK];
  private final int[] schedule = new int[64];
  private int[] state = START.clone();
  private int filled;
  private double blocks;

  private TMessageDigest() {}

  public static TMessageDigest getInstance(String algorithm) throws NoSuchAlgorithmException {
    if (!algorithm.equals("SHA-256")) {
      throw new NoSuchAlgorithmException(algorithm);
    }
    return new TMessageDigest();
  }

  public void update(byte value) {
    update(new byte[] {value});
  }

  public void update(byte[] bytes) {
    update(bytes, 0, bytes.length);
  }

  public void update(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.remaining()];
    buffer.get(bytes);
    update(bytes);
  }

  public void update(byte[] bytes, int offset, int length) {
    for (int at = offset; at < offset + length; at++) {
      block[filled++] = bytes[at];
      if (filled == BLOCK) {
        compress();
      }
    }
  }

  public byte[] digest(byte[] bytes) {
    update(bytes);
    return digest();
  }

  public byte[] digest() {
    long bits = 8 * (long) (blocks * BLOCK + filled);
    update((byte) 0x80);
    update(new byte[(2 * BLOCK - Long.BYTES - filled) % BLOCK]);
    update(ByteBuffer.allocate(Long.BYTES).putLong(bits).array());
    ByteBuffer digest = ByteBuffer.allocate(32);
    for (int word : state) {
      digest.putInt(word);
    }
    state = START.clone();
    blocks = 0;
    return digest.array();
  }

  private void compress() {
    int[] w = schedule;
    for (int i = 0; i < 16; i++) {
      w[i] =
          block[4 * i] << 24
              | (block[4 * i + 1] & 0xFF) << 16
              | (block[4 * i + 2] & 0xFF) << 8
              | (block[4 * i + 3] & 0xFF);
    }
    for (int i = 16; i < 64; i++) {
      int early = w[i - 15];
      int late = w[i - 2];
      w[i] =
          w[i - 16]
              + (turn(early, 7) ^ turn(early, 18) ^ (early >>> 3))
              + w[i - 7]
              + (turn(late, 17) ^ turn(late, 19) ^ (late >>> 10));
    }
    // The working variables a to h move down this ring, so a round writes only two.
    int[] v = state.clone();
    for (int i = 0; i < 64; i++) {
      int a = v[-i & 7];
      int b = v[(1 - i) & 7];
      int c = v[(2 - i) & 7];
      int e = v[(4 - i) & 7];
      int sum =
          v[(7 - i) & 7]
              + (turn(e, 6) ^ turn(e, 11) ^ turn(e, 25))
              + ((e & v[(5 - i) & 7]) ^ (~e & v[(6 - i) & 7]))
              + ROUNDS[i]
              + w[i];
      v[(3 - i) & 7] += sum;
      v[(7 - i) & 7] =
          sum + (turn(a, 2) ^ turn(a, 13) ^ turn(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
    }
    for (int i = 0; i < 8; i++) {
      state[i] += v[i];
    }
    filled = 0;
    blocks++;
  }

  private static int turn(int value, int by) {
    return value >>> by | value << (32 - by);
  }

  /** Returns the first 32 bits of the fractions of the roots of the first primes. */
  private static int[] fractions(int count, int root) {
    int[] fractions = new int[count];
    int found = 0;
    for (int number = 2; found < count; number++) {
      int divisor = 2;
      while (number % divisor != 0) {
        divisor++;
      }
      if (divisor == number) {
        fractions[found++] = (int) (long) (Math.pow(number, 1.0 / root) % 1 * 0x1p32);
      }
    }
    return fractions;
  }
}
