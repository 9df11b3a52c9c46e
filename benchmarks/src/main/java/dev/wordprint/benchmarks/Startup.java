package dev.wordprint.benchmarks;

import static dev.wordprint.benchmarks.Timing.JAVA;
import static dev.wordprint.benchmarks.Timing.process;

import java.io.File;
import java.util.List;

/** What happens once in a fresh JVM. */
final class Startup {
  private static final String CID = "bafkreifzjut3te2nhyekklss27nh3k72ysco7y32koao5eei66wof36n5e";

  private Startup() {}

  static void report() throws Exception {
    String jars =
        String.join(
            File.pathSeparator,
            "benchmarks/target/benchmarks.jar",
            "benchmarks/target/dependency/words-runtime.jar",
            "benchmarks/target/dependency/words-wordlists.jar");
    String main = FirstLookup.class.getName();
    String list = "wordlists/src/main/resources/dev/wordprint/wordlists/niceware.txt";
    double[] lookup =
        Timing.medians(
            31,
            List.of(
                () -> Double.valueOf(Timing.output(JAVA, "-cp", jars, main)),
                () -> Double.valueOf(Timing.output(JAVA, "-cp", jars, main, list))));
    double[] start =
        Timing.medians(
            31,
            List.of(
                process(JAVA, "-cp", "benchmarks/target/classes", Empty.class.getName()),
                process(JAVA, "-jar", Main.JAR, "encode", CID),
                process(JAVA, "-jar", Main.JAR, "encode", "-s", "cid", CID)));
    Main.header("fresh JVM", "ms", "yardstick, ms", "ratio");
    Main.row(
        "first lookup, against a HashMap | %.1f | %.1f | %.1f × as fast",
        lookup[0], lookup[1], lookup[1] / lookup[0]);
    Main.row(
        "words encode CID, against an empty program | %.0f | %.0f | %.1f × the time",
        start[1], start[0], start[1] / start[0]);
    Main.row(
        "the same with an option | %.0f | %.0f | %.1f × the time",
        start[2], start[0], start[2] / start[0]);
  }
}
