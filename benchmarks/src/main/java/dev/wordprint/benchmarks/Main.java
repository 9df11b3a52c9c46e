package dev.wordprint.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Runs the named sections, or all, from the checkout's root, and prints Markdown tables. */
public final class Main {
  static final String JAR = "cli/target/words.jar";

  private Main() {}

  /** Takes the names of sections. */
  public static void main(String[] args) throws Exception {
    for (String section :
        args.length > 0
            ? List.of(args)
            : List.of(
                "codecs",
                "repair",
                "startup",
                "manifests",
                "cars",
                "fetching",
                "hashing",
                "builds",
                "guard")) {
      Path scratch = Files.createTempDirectory("words-benchmarks");
      try {
        switch (section) {
          case "codecs" -> new Codecs().report();
          case "repair" -> new Repairs().report();
          case "wrong-repairs" -> new Repairs().countWrong(100_000);
          case "startup" -> new Startup(new Launcher(scratch)).report();
          case "manifests" -> new Manifests(new Launcher(scratch)).report();
          case "cars" -> new Cars(new Launcher(scratch)).report();
          case "fetching" -> new Fetches(new Launcher(scratch)).report();
          case "hashing" -> new Hashing(scratch).report();
          case "builds" -> new Builds(scratch).report();
          case "guard" -> new GuardedBuilds(scratch).report();
          default ->
              throw new IllegalArgumentException(section + " is no section; see benchmarks/run");
        }
      } finally {
        delete(scratch);
      }
    }
  }

  static void header(String... columns) {
    System.out.println(
        "\n| " + String.join(" | ", columns) + " |\n|" + "---|".repeat(columns.length));
  }

  @SuppressWarnings("AnnotateFormatMethod") // That annotation would be a dependency of its own.
  static void row(String format, Object... values) {
    System.out.println("| " + String.format(Locale.ROOT, format, values) + " |");
  }

  static void delete(Path tree) throws IOException {
    if (Files.exists(tree)) {
      try (Stream<Path> walk = Files.walk(tree)) {
        for (Path path : walk.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
