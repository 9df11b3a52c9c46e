package dev.wordprint.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;

/** Packing and unpacking 1 GiB, against npm's ipfs-car. */
record Cars(Launcher launcher) {
  private static final Path IPFS_CAR =
      Path.of("config/node/node_modules/.bin/ipfs-car").toAbsolutePath();

  void report() throws Exception {
    if (!Files.exists(IPFS_CAR)) {
      System.err.println("Skipped cars; run `npm ci` in config/node to have ipfs-car.");
      return;
    }
    Noise.write(launcher.folder().resolve("large"), 1 << 30, 1);
    double[] ms =
        Timing.medians(
            3,
            List.of(
                launcher.afresh("ours.car", () -> launcher.run("car -o ours.car large")),
                launcher.afresh(
                    "theirs.car",
                    () -> launcher.other(IPFS_CAR, "pack large --no-wrap -o theirs.car")),
                launcher.afresh("ours", unpacking(launcher.run("cid large").strip())),
                launcher.afresh(
                    "theirs", () -> launcher.other(IPFS_CAR, "unpack ours.car -o theirs"))));
    Main.header("1 GiB", "ms", "ipfs-car, ms", "ratio");
    Main.row("pack | %.0f | %.0f | %.1f × as fast", ms[0], ms[1], ms[1] / ms[0]);
    Main.row("unpack | %.0f | %.0f | %.1f × as fast", ms[2], ms[3], ms[3] / ms[2]);
  }

  private Callable<String> unpacking(String cid) {
    return () -> launcher.run("fetch --from ours.car -o ours " + cid);
  }
}
