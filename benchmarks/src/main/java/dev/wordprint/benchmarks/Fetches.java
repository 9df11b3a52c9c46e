package dev.wordprint.benchmarks;

import dev.wordprint.Cid;
import dev.wordprint.car.CarStream;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/** Fetching against curl, which asks for one thing after another over one connection. */
record Fetches(Launcher launcher) {
  private static final int DELAY = 50;
  private static final Path CURL = Path.of("curl");

  void report() throws Exception {
    Main.header("Fetch", "ms", "curl, ms", "ratio");
    try (SlowServer slow = new SlowServer(launcher.folder(), DELAY);
        SlowServer quick = new SlowServer(launcher.folder(), 0)) {
      smallFiles(slow.address());
      gateway(slow.address());
      largeFile(quick.address());
    }
  }

  private void smallFiles(String server) throws Exception {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      names.add("file-" + i);
      Noise.write(launcher.folder().resolve(names.get(i)), 4096, i);
    }
    String fetch = fetchOfRelease(server, "small.words", String.join(" ", names));
    names.add("small.words");
    double[] ms = Timing.medians(3, List.of(words(fetch), curl(server, names, "")));
    row("200 files of 4 KiB, " + DELAY + " ms away", ms[0], ms[1]);
  }

  private void gateway(String server) throws Exception {
    Path folder = launcher.folder();
    Noise.write(folder.resolve("medium"), 200 << 20, 1);
    String root = launcher.run("car -o medium.car medium").strip();
    List<String> blocks = new ArrayList<>();
    Files.createDirectories(folder.resolve("ipfs"));
    try (InputStream in = Files.newInputStream(folder.resolve("medium.car"))) {
      CarStream car = CarStream.open(in);
      for (Cid cid = car.next(); cid != null; cid = car.next()) {
        blocks.add("ipfs/" + cid);
        Files.write(folder.resolve("ipfs/" + cid), car.block().array());
      }
    }
    // A second gateway, below a path, has the CAR as well.
    Path withCars = Files.createDirectories(folder.resolve("cars/ipfs"));
    Files.copy(folder.resolve("ipfs/" + root), withCars.resolve(root));
    Files.move(folder.resolve("medium.car"), withCars.resolve(root + ".car"));
    double[] ms =
        Timing.medians(
            3,
            List.of(
                words("--from " + server + " " + root),
                words("--from " + server + "/cars " + root),
                curl(server, blocks, "")));
    row("200 MiB from a gateway " + DELAY + " ms away, by blocks", ms[0], ms[2]);
    row("The same, as a CAR", ms[1], ms[2]);
  }

  private void largeFile(String server) throws Exception {
    Noise.write(launcher.folder().resolve("large"), 1 << 30, 1);
    String fetch = fetchOfRelease(server, "large.words", "large");
    double[] ms =
        Timing.medians(3, List.of(words(fetch), curl(server, List.of("large"), "out/large")));
    row("1 GiB on loopback, against curl and then sha256sum", ms[0], ms[1]);
  }

  private String fetchOfRelease(String server, String manifest, String files) throws Exception {
    launcher.run("manifest -o " + manifest + " " + files);
    return "--from " + server + "/" + manifest + " " + launcher.run("cid " + manifest).strip();
  }

  private Callable<Double> words(String arguments) {
    return launcher.afresh("out", () -> launcher.run("fetch -o out " + arguments));
  }

  /** Downloads files, and then hashes the one that is named, if any. */
  private Callable<Double> curl(String server, List<String> paths, String hashed) {
    StringBuilder call = new StringBuilder("-sSf --create-dirs --output-dir out --remote-name-all");
    paths.forEach(path -> call.append(' ').append(server).append('/').append(path));
    return launcher.afresh(
        "out",
        () ->
            launcher.other(CURL, call.toString())
                + (hashed.isEmpty() ? "" : launcher.other(Path.of("sha256sum"), hashed)));
  }

  private static void row(String work, double ours, double theirs) {
    Main.row("%s | %.0f | %.0f | %.2f × the time", work, ours, theirs, ours / theirs);
  }
}
