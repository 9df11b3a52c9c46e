package dev.wordprint.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Runs the command through its launcher in a folder, with the class-data archive in place. */
final class Launcher {
  private final Path folder;

  Launcher(Path folder) throws IOException, InterruptedException {
    this.folder = folder;
    run("--version");
    // The launcher writes the archive in the background, and removes its scratch folder last.
    for (boolean ready = false; !ready; ) {
      Thread.sleep(1000);
      try (Stream<Path> files = Files.list(folder.resolve(".cache"))) {
        ready = files.noneMatch(Files::isDirectory);
      }
    }
  }

  Path folder() {
    return folder;
  }

  /** Takes arguments that are parted by spaces. */
  String run(String call) throws IOException, InterruptedException {
    return other(Path.of("cli/words").toAbsolutePath(), call);
  }

  String other(Path program, String call) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(
                Stream.concat(Stream.of(program.toString()), Stream.of(call.split(" ", 0)))
                    .toList())
            .directory(folder.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("WORDS_CACHE", folder.resolve(".cache").toString());
    builder.environment().put("no_proxy", "127.0.0.1");
    builder.environment().put("WORDS_JAVA_OPTS", "-Xmx256m");
    return Timing.output(builder);
  }

  Callable<Double> timed(String call) {
    return Timing.timed(() -> run(call));
  }

  /** No rival pays for what the one before it has left to the disk. */
  Callable<Double> afresh(String output, Callable<String> work) {
    return () -> {
      Main.delete(folder.resolve(output));
      Timing.output("sync");
      return Timing.timed(work).call();
    };
  }
}
