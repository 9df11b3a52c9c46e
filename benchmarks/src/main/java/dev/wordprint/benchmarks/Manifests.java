package dev.wordprint.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;

/** Verifying many files of 4 KiB, in a process of its own. */
record Manifests(Launcher launcher) {
  void report() throws Exception {
    release("small", 20_000);
    release("large", 200_000);
    downloads("alone", 0);
    downloads("crowd", 20_000);
    double[] ms =
        Timing.medians(
            11,
            List.of(
                Timing.timed(() -> launcher.other(Path.of("sha256sum"), "-c small.sums")),
                launcher.timed("verify small.words"),
                launcher.timed(
                    "verify --expect " + launcher.run("cid small.words").strip() + " small.words"),
                launcher.timed("verify large.words"),
                launcher.timed("verify --manifest small.sums"),
                launcher.timed("verify alone/app.zip"),
                launcher.timed("verify crowd/app.zip")));
    Main.header("verify", "ms", "yardstick, ms", "ratio");
    Main.row(
        "20,000 files, against sha256sum -c | %.0f | %.0f | %.2f × the time",
        ms[1], ms[0], ms[1] / ms[0]);
    Main.row("the same with a phrase | %.0f | %.0f | %.2f × the time", ms[2], ms[0], ms[2] / ms[0]);
    Main.row(
        "200,000 files, against 20,000 | %.0f | %.0f | %.1f × the time",
        ms[3], ms[1], ms[3] / ms[1]);
    Main.row(
        "20,000 files by their checksum file | %.0f | %.0f | %.2f × the time",
        ms[4], ms[0], ms[4] / ms[0]);
    Main.row(
        "one download among 20,000, against alone | %.0f | %.0f | %.2f × the time",
        ms[6], ms[5], ms[6] / ms[5]);
  }

  /** Makes a folder with one download, its side file and some other files. */
  private void downloads(String name, int others) throws Exception {
    Path folder = Files.createDirectory(launcher.folder().resolve(name));
    for (int i = 0; i < others; i++) {
      Files.writeString(folder.resolve("package-" + i + ".tar.gz"), "another download");
    }
    Files.write(folder.resolve("app.zip"), new byte[4096]);
    Files.writeString(
        folder.resolve("app.zip.sha256"), launcher.other(Path.of("sha256sum"), name + "/app.zip"));
  }

  private void release(String name, int files) throws Exception {
    Random random = new Random(files);
    byte[] content = new byte[4096];
    List<String> sums = new ArrayList<>();
    for (int i = 0; i < files; i++) {
      String file = name + "/" + i / 1000 + "/file-" + i;
      random.nextBytes(content);
      Files.createDirectories(launcher.folder().resolve(file).resolveSibling(""));
      Files.write(launcher.folder().resolve(file), content);
      sums.add(
          HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content))
              + "  "
              + file);
    }
    Files.write(launcher.folder().resolve(name + ".sums"), sums);
    launcher.run("manifest --recursive -o " + name + ".words " + name);
    Timing.output("sync");
  }
}
