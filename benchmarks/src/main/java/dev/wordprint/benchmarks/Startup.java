package dev.wordprint.benchmarks;

import static dev.wordprint.benchmarks.Timing.JAVA;
import static dev.wordprint.benchmarks.Timing.process;

import java.io.File;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/** What happens once in a fresh JVM. */
record Startup(Launcher launcher) {
  private static final String CID = "bafkreifzjut3te2nhyekklss27nh3k72ysco7y32koao5eei66wof36n5e";

  void report() throws Exception {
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
    Main.header("fresh JVM", "ms", "yardstick, ms", "ratio");
    Main.row(
        "first lookup, against a HashMap | %.1f | %.1f | %.1f × as fast",
        lookup[0], lookup[1], lookup[1] / lookup[0]);
    commands();
  }

  private void commands() throws Exception {
    Files.writeString(launcher.folder().resolve("a"), "hello world");
    String phrase = launcher.run("manifest -o m.words a").split("[ \n]", 0)[2];
    List<String> calls =
        List.of(
            "verify m.words",
            "verify --expect " + phrase + " m.words",
            "--help",
            "encode -w spanish " + CID,
            "decode --to hex " + phrase,
            "cid --hidden a",
            "manifest --format json a",
            "diff m.words m.words",
            "car -o a.car a",
            "fetch --from a.car -o out " + CID,
            "wordlist check bytewords",
            "schemes",
            "completion bash",
            "bytewords -o minimal a",
            "sixword -w 2 a",
            "cat2text encode -b 10 a");
    List<Callable<Double>> rivals =
        new ArrayList<>(
            List.of(process(JAVA, "-cp", "benchmarks/target/classes", Empty.class.getName())));
    calls.forEach(call -> rivals.add(launcher.timed(call)));
    double[] ms = Timing.medians(15, rivals);
    for (int i = 1; i < ms.length; i++) {
      Main.row(
          "words %.20s, against an empty program | %.0f | %.0f | %.1f × the time",
          calls.get(i - 1), ms[i], ms[0], ms[i] / ms[0]);
    }
  }
}
