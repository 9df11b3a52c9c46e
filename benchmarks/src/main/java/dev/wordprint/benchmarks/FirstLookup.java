package dev.wordprint.benchmarks;

import dev.wordprint.Wordlists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Prints the milliseconds that a fresh JVM needs to find one word among 65,536. */
public final class FirstLookup {
  private FirstLookup() {}

  /** With the path of the text file, reads it into a map; without, uses the compiled table. */
  public static void main(String[] args) throws IOException {
    // Opens the jars, which a program that uses them has open anyway, without loading a table.
    ClassLoader.getSystemResource("absent");
    long start = System.nanoTime();
    int index =
        args.length == 0 ? Wordlists.named("niceware").indexOf("committee") : fromFile(args[0]);
    long nanos = System.nanoTime() - start;
    if (index != 10_000) {
      throw new IllegalStateException("found the wrong word");
    }
    System.out.println(nanos / 1e6);
  }

  private static int fromFile(String file) throws IOException {
    Map<String, Integer> indexes = new HashMap<>();
    for (String word : Files.readAllLines(Path.of(file))) {
      indexes.put(word, indexes.size());
    }
    return indexes.getOrDefault("committee", -1);
  }
}
