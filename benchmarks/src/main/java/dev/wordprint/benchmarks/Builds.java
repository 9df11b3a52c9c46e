package dev.wordprint.benchmarks;

import static dev.wordprint.benchmarks.Timing.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the goals add to a Maven build of the example project. */
record Builds(Path scratch) {
  private static final String CHECKSUM =
      "net.nicoulaj.maven.plugins:checksum-maven-plugin:1.11:artifacts";

  void report() throws Exception {
    // The example as one jar, and with its goal run only on request.
    String oneJar =
        Files.readString(Path.of("src-it/quickstart/pom.xml"))
            .replaceAll("(?s)<(packaging|modules|extensions)>.*?</\\1>", "");
    Path pom = Files.writeString(scratch.resolve("pom.xml"), oneJar);
    Timing.output("mvn", "-q", "-f", pom.toString(), "package", CHECKSUM);
    double[] ms =
        Timing.medians(
            21,
            List.of(
                maven(pom, "package"),
                maven(pom, "package", "words:encode"),
                maven(pom, "package", CHECKSUM)));
    Main.header("Maven", "adds, ms", "yardstick adds, ms");
    Main.row(
        "words:encode, against checksum:artifacts, to a build of %.0f ms | %.0f | %.0f",
        ms[0], ms[1] - ms[0], ms[2] - ms[0]);

    List<Path> examples = List.of(twoModules(false), twoModules(true));
    ms = Timing.medians(21, examples.stream().map(example -> maven(example, "package")).toList());
    Main.row("the extension, to packaging two modules in %.0f ms | %.0f |", ms[0], ms[1] - ms[0]);
    for (int mebibytes : List.of(0, 256)) {
      ms =
          Timing.medians(
              7, List.of(deploy(examples.get(0), mebibytes), deploy(examples.get(1), mebibytes)));
      Main.row(
          "the extension, to deploying them with %d MiB more in %.0f ms | %.0f |",
          mebibytes, ms[0], ms[1] - ms[0]);
    }

    ms =
        Timing.medians(
            5, List.of(generation(pom, 2), generation(pom, 65_536), generation(pom, 655_360)));
    Main.row(
        "generating and compiling 655,360 words, against 65,536 | %.0f | %.0f",
        ms[2] - ms[0], ms[1] - ms[0]);
  }

  /** Returns the POM of a copy of the example, with the extension or without the plugin. */
  private Path twoModules(boolean extended) throws IOException {
    Path example = Path.of("src-it/quickstart");
    Path project = scratch.resolve(extended ? "extended" : "plain");
    try (Stream<Path> files = Files.walk(example)) {
      for (Path file : files.toList()) {
        Files.copy(file, project.resolve(example.relativize(file)));
      }
    }
    Path pom = project.resolve("pom.xml");
    if (!extended) {
      Files.writeString(pom, Files.readString(pom).replaceFirst("(?s)<plugin>.*?</plugin>", ""));
    }
    return pom;
  }

  /** Returns `mvn deploy` to a folder, with a resource of random bytes in one jar. */
  private static Callable<Double> deploy(Path pom, int mebibytes) throws IOException {
    byte[] data = new byte[mebibytes << 20];
    new Random(1).nextBytes(data);
    Files.write(
        Files.createDirectories(pom.resolveSibling("client/src/main/resources"))
            .resolve("data.bin"),
        data);
    String folder =
        "-DaltDeploymentRepository=folder::default::" + pom.resolveSibling("repository").toUri();
    return process("mvn", "-q", "-f", pom.toString(), "deploy", "-Dmaven.install.skip", folder);
  }

  /** Returns a clean build with one list, of made-up words of eight letters. */
  private Callable<Double> generation(Path example, int size) throws IOException {
    Path project = scratch.resolve("list-" + size);
    Path lists = Files.createDirectories(project.resolve("src/main/wordlists"));
    Files.write(
        lists.resolve("made-up.txt"),
        IntStream.range(0, size)
            .mapToObj(i -> HexFormat.of().toHexDigits(i * 0x9E3779B1))
            .toList());
    String runtime =
        "<dependencies><dependency><groupId>dev.wordprint</groupId><artifactId>words-runtime</artifactId><version>${words.version}</version></dependency></dependencies>";
    Path pom =
        Files.writeString(
            project.resolve("pom.xml"),
            Files.readString(example).replace("<build>", runtime + "<build>"));
    return () -> {
      Main.delete(project.resolve("target"));
      return maven(pom, "words:generate", "compile").call();
    };
  }

  private static Callable<Double> maven(Path pom, String... goals) {
    return process(
        Stream.concat(Stream.of("mvn", "-q", "-o", "-f", pom.toString()), Stream.of(goals))
            .toArray(String[]::new));
  }
}
