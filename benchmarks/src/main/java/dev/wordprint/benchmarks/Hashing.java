package dev.wordprint.benchmarks;

import static dev.wordprint.benchmarks.Timing.JAVA;
import static dev.wordprint.benchmarks.Timing.process;
import static dev.wordprint.benchmarks.Timing.timed;

import dev.wordprint.Profile;
import dev.wordprint.UnixFs;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Large files and large directories, read from the page cache. */
record Hashing(Path scratch) {
  void report() throws Exception {
    Main.header("hashing", "ms", "yardstick, ms", "ratio");
    largeFile();
    sparseFiles();
    directories();
  }

  private void largeFile() throws Exception {
    Path file = scratch.resolve("large");
    byte[] block = new byte[1 << 20];
    new Random(1).nextBytes(block);
    try (FileOutputStream out = new FileOutputStream(file.toFile())) {
      for (int i = 0; i < 4096; i++) {
        out.write(block);
      }
      out.getFD().sync();
    }
    double[] ms =
        Timing.medians(
            5, List.of(process(cid(file)), process("openssl", "dgst", "-sha256", file.toString())));
    Main.row("4 GiB, against openssl | %.0f | %.0f | %.2f × as fast", ms[0], ms[1], ms[1] / ms[0]);
    Files.delete(file);
  }

  private void sparseFiles() throws Exception {
    List<Callable<Double>> times = new ArrayList<>();
    List<Callable<Double>> peaks = new ArrayList<>();
    for (long gib : new long[] {1, 10}) {
      Path path = scratch.resolve("sparse-" + gib);
      try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
        file.setLength(gib << 30);
      }
      times.add(process(cid(path)));
      peaks.add(() -> peakMebibytes(cid(path)));
    }
    double[] ms = Timing.medians(3, times);
    double[] mib = Timing.medians(1, peaks);
    Main.row(
        "10 GiB sparse, against 1 GiB | %.0f | %.0f | %.1f × the time; at most %.0f and %.0f MiB"
            + " resident",
        ms[1], ms[0], ms[1] / ms[0], mib[1], mib[0]);
  }

  private void directories() throws Exception {
    Path small = directory(20_000);
    Path large = directory(200_000);
    UnixFs unixFs = UnixFs.of(Profile.UNIXFS_V1_2025);
    unixFs.cid(large);
    double[] ms =
        Timing.medians(
            9,
            List.of(
                timed(() -> unixFs.cid(small)),
                process(
                    "sh",
                    "-c",
                    "find \"$0\" -type f -print0 | xargs -0 sha256sum > /dev/null",
                    small.toString()),
                timed(() -> unixFs.cid(large))));
    Main.row(
        "20,000 files, against sha256sum | %.0f | %.0f | %.2f × as fast",
        ms[0], ms[1], ms[1] / ms[0]);
    Main.row(
        "200,000 files, against 20,000 | %.0f | %.0f | %.1f × the time",
        ms[2], ms[0], ms[2] / ms[0]);
  }

  private Path directory(int files) throws IOException {
    Path directory = Files.createDirectory(scratch.resolve("files-" + files));
    for (int i = 0; i < files; i++) {
      Files.writeString(directory.resolve("entry-" + i + ".html"), (i + " ").repeat(20));
    }
    return directory;
  }

  private static String[] cid(Path file) {
    return new String[] {JAVA, "-Xmx64m", "-jar", Main.JAR, "cid", file.toString()};
  }

  /** Polls Linux's high-water mark until the process ends. */
  private static double peakMebibytes(String... command) throws Exception {
    Process process = new ProcessBuilder(command).start();
    double peak = 0;
    while (!process.waitFor(10, TimeUnit.MILLISECONDS)) {
      String status = Timing.output("sh", "-c", "cat /proc/" + process.pid() + "/status || true");
      Matcher mark = Pattern.compile("VmHWM:\\s*(\\d+)").matcher(status);
      peak = mark.find() ? Long.parseLong(mark.group(1)) / 1024.0 : peak;
    }
    return peak;
  }
}
