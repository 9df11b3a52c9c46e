package dev.wordprint.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;

/** Times rivals in turns, so that a busy moment of the machine falls on all of them. */
final class Timing {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private Timing() {}

  /** Returns each rival's median, after one round to warm up. A rival returns its own figure. */
  static double[] medians(int rounds, List<Callable<Double>> rivals) throws Exception {
    double[][] figures = new double[rivals.size()][rounds];
    for (int round = -1; round < rounds; round++) {
      for (int i = 0; i < rivals.size(); i++) {
        figures[i][Math.max(0, round)] = rivals.get(i).call();
      }
    }
    return Arrays.stream(figures)
        .mapToDouble(all -> Arrays.stream(all).sorted().toArray()[rounds / 2])
        .toArray();
  }

  /** Returns a rival whose figure is the milliseconds that the work takes. */
  static Callable<Double> timed(Callable<?> work) {
    return () -> {
      long start = System.nanoTime();
      work.call();
      return (System.nanoTime() - start) / 1e6;
    };
  }

  static Callable<Double> process(String... command) {
    return timed(() -> output(command));
  }

  /** Runs a command that must succeed, and returns what it printed. */
  static String output(String... command) throws IOException, InterruptedException {
    return output(new ProcessBuilder(command));
  }

  static String output(ProcessBuilder command) throws IOException, InterruptedException {
    Process process = command.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(String.join(" ", command.command()) + " failed: " + output);
    }
    return output;
  }
}
