package dev.wordprint.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the JMH benchmarks and sets their results against the yardsticks. */
final class Codecs {
  private static final int ROUNDS = 4;

  private final Map<String, RunResult> results = new HashMap<>();

  void report() throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options
        .include("Bulk|Phrases")
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .forks(1)
        .jvmArgs("-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch")
        .warmupIterations(3)
        .warmupTime(TimeValue.milliseconds(500))
        .measurementIterations(10)
        .measurementTime(TimeValue.milliseconds(100))
        .addProfiler(GCProfiler.class)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    // Whole rounds, not consecutive forks, so that a busy minute does not fall on one benchmark.
    for (int round = 0; round < ROUNDS; round++) {
      for (RunResult result : new Runner(options.build()).run()) {
        StringBuilder key = new StringBuilder(result.getPrimaryResult().getLabel());
        result
            .getParams()
            .getParamsKeys()
            .forEach(name -> key.append(' ').append(result.getParams().getParam(name)));
        results.merge(key.toString(), result, (a, b) -> fastest(a) <= fastest(b) ? a : b);
      }
    }
    Main.header("64 KiB", "MB/s", "× HexFormat", "allocated ÷ result", "640 KiB takes");
    for (String scheme :
        List.of(
            "hex", "bytewords", "bubblebabble", "sixword", "pgp", "niceware", "humanencoding")) {
      Bulk sample = new Bulk();
      sample.scheme = scheme;
      sample.kib = 64;
      sample.prepare();
      bulk(scheme, "encode", sample.encode().length());
      bulk(scheme, "decode", sample.decode().length);
    }
    Main.header("32 bytes", "ns", "× bitcoinj", "bytes allocated");
    for (String name : List.of("bitcoinj", "bip39", "cid")) {
      for (String way : List.of("Encode", "Decode")) {
        Main.row(
            "%s %s | %.0f | %.1f | %.0f",
            name,
            way.toLowerCase(Locale.ROOT),
            time(name + way),
            time("bitcoinj" + way) / time(name + way),
            allocated(name + way));
      }
    }
  }

  private void bulk(String scheme, String way, int resultSize) {
    String key = way + " 64 " + scheme;
    Main.row(
        "%s %s | %.0f | %.2f | %.0f ÷ %d | %.1f ×",
        scheme,
        way,
        65536e3 / time(key),
        time(way + " 64 hex") / time(key),
        allocated(key),
        resultSize,
        time(way + " 640 " + scheme) / time(key));
  }

  private double time(String key) {
    return fastest(requireNonNull(results.get(key)));
  }

  private static double fastest(RunResult result) {
    return result.getPrimaryResult().getStatistics().getMin();
  }

  private double allocated(String key) {
    return requireNonNull(
            requireNonNull(results.get(key)).getSecondaryResults().get("gc.alloc.rate.norm"))
        .getScore();
  }
}
