package dev.wordprint.text;

import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Lends working space to large one-shot calls, so that they allocate only their result. Small ones,
 * which may hold secrets, never leave their data here.
 */
public final class Scratch {
  private static final int SMALLEST = 16 << 10;
  private static final int LARGEST = 8 << 20;
  private static final AtomicReference<@Nullable SoftReference<byte[]>> SPARE =
      new AtomicReference<>();

  private Scratch() {}

  /** Returns an array of at least this size, with any content. */
  public static byte[] take(int size) {
    SoftReference<byte[]> spare = size < SMALLEST ? null : SPARE.getAndSet(null);
    byte[] bytes = spare == null ? null : spare.get();
    return bytes != null && bytes.length >= size ? bytes : new byte[size];
  }

  /** Takes back an array that its user will not touch again. */
  public static void give(byte[] bytes) {
    if (bytes.length >= SMALLEST && bytes.length <= LARGEST) {
      SPARE.set(new SoftReference<>(bytes));
    }
  }
}
