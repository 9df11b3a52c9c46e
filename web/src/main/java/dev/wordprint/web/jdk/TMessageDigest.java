package dev.wordprint.web.jdk;

import java.nio.ByteBuffer;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSByRef;

/**
 * SHA-256 and SHA-512: the padding is here, and the rounds are in sha2.js. WebCrypto hashes the
 * chunks of files, but it cannot hash piece by piece, answers only later, and is missing on a page
 * that came over plain http.
 */
public final class TMessageDigest {
  private final int[] state;
  private final byte[] block;
  private int filled;

  /** Exact far beyond any file's size, and faster than TeaVM's long. */
  private double taken;

  private TMessageDigest(int bits) {
    state = new int[bits / Integer.SIZE];
    block = new byte[2 * bits / Byte.SIZE];
    reset();
  }

  public static TMessageDigest getInstance(String algorithm) throws NoSuchAlgorithmException {
    return switch (algorithm) {
      case "SHA-256" -> new TMessageDigest(256);
      case "SHA-512" -> new TMessageDigest(512);
      default -> throw new NoSuchAlgorithmException(algorithm);
    };
  }

  public static boolean isEqual(byte[] one, byte[] other) {
    return Arrays.equals(one, other);
  }

  public void reset() {
    start(state);
    filled = 0;
    taken = 0;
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
    taken += length;
    int first = Math.min(length, block.length - filled);
    System.arraycopy(bytes, offset, block, filled, first);
    filled += first;
    if (filled == block.length) {
      compress(state, block, 0, block.length);
      filled = (length - first) % block.length;
      int rest = offset + length - filled;
      compress(state, bytes, offset + first, rest);
      System.arraycopy(bytes, rest, block, 0, filled);
    }
  }

  public byte[] digest(byte[] bytes) {
    update(bytes);
    return digest();
  }

  public byte[] digest() {
    // A one bit, and at the end of a block the length, which takes an eighth of it.
    int blocks = filled + 1 + block.length / 8 > block.length ? 2 : 1;
    ByteBuffer padding = ByteBuffer.allocate(blocks * block.length - filled).put((byte) 0x80);
    update(padding.putLong(padding.capacity() - Long.BYTES, Byte.SIZE * (long) taken).array());
    ByteBuffer digest = ByteBuffer.allocate(Integer.BYTES * state.length);
    for (int word : state) {
      digest.putInt(word);
    }
    reset();
    return digest.array();
  }

  @JSBody(params = "state", script = "sha2Start(state);")
  private static native void start(@JSByRef int[] state);

  @JSBody(
      params = {"state", "bytes", "from", "to"},
      script = "sha2Blocks(state, bytes, from, to);")
  private static native void compress(
      @JSByRef int[] state, @JSByRef byte[] bytes, int from, int to);
}
