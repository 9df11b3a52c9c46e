package dev.wordprint.benchmarks;

/** The yardstick for starting a JVM. */
public final class Empty {
  private Empty() {}

  /** Does nothing. */
  public static void main(String[] args) {}
}
