package dev.wordprint.text;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Lends working space to large one-shot calls, so that they allocate only their result. People
 * encode keys, so an array holds nothing but zeros while it waits here.
 */
public final class Scratch {
  private static final int SMALLEST = 16 << 10;
  private static final int LARGEST = 8 << 20;
  private static final AtomicReference<@Nullable SoftReference<byte[]>> SPARE =
      new AtomicReference<>();

  private Scratch() {}

  /** Returns an array of at least this size. */
  public static byte[] take(int size) {
    SoftReference<byte[]> spare = size < SMALLEST ? null : SPARE.getAndSet(null);
    byte[] bytes = spare == null ? null : spare.get();
    return bytes != null && bytes.length >= size ? bytes : new byte[size];
  }

  /** Takes back an array that its user will not touch again, and wipes the part that it used. */
  public static void give(byte[] bytes, int used) {
    if (bytes.length >= SMALLEST && bytes.length <= LARGEST) {
      Arrays.fill(bytes, 0, Math.min(used, bytes.length), (byte) 0);
      SPARE.set(new SoftReference<>(bytes));
    }
  }
}
