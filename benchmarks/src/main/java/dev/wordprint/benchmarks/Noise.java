package dev.wordprint.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/** Files in which no block repeats. */
final class Noise {
  private Noise() {}

  static void write(Path file, long size, long seed) throws IOException {
    Random random = new Random(seed);
    byte[] block = new byte[(int) Math.min(size, 1 << 20)];
    try (OutputStream out = Files.newOutputStream(file)) {
      for (long left = size; left > 0; left -= block.length) {
        random.nextBytes(block);
        out.write(block, 0, (int) Math.min(left, block.length));
      }
    }
  }
}
