package dev.wordprint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.testing.Sandbox;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs shell commands in a directory, with the launcher of the packaged jar on the path. */
record Shell(Path directory) {
  static final Path MODULE = Path.of("").toAbsolutePath();

  /** The archive, unzipped as a user would, into a path with a space. */
  static final Path INSTALLED = unzipped();

  static {
    // The launcher fills its cache in the background, at a priority that busy tests would starve.
    // That job inherits descriptor 3, so `cat` ends only after it has.
    new Shell(INSTALLED.getParent()).run("words --version 3>&1 >/dev/null | cat").is(0, "");
  }

  private static Path unzipped() {
    String name = "words-" + System.getProperty("words.version");
    try (FileSystem zip =
            FileSystems.newFileSystem(
                MODULE.resolve("target/" + name + ".zip"),
                Map.of("enablePosixFileAttributes", true));
        Stream<Path> entries = Files.walk(zip.getPath(name))) {
      Path folder = Files.createTempDirectory(MODULE.resolve("target"), "un zipped");
      for (Path entry : entries.toList()) {
        Files.setPosixFilePermissions(
            Files.copy(entry, folder.resolve(entry.toString())),
            Files.getPosixFilePermissions(entry));
      }
      return folder.resolve(name);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  record Result(int status, String out, String err) {
    /** Asserts the exit status and the whole of standard output. */
    Result is(int expectedStatus, String expectedOut) {
      assertThat(List.of(status, out)).as(err).containsExactly(expectedStatus, expectedOut);
      return this;
    }

    /** Asserts a failure with no output, and an error of two lines at most. */
    void fails(int expectedStatus, String message) {
      is(expectedStatus, "");
      assertThat(err).contains(message).doesNotContain("\u001b");
      assertThat(err.lines()).hasSizeBetween(1, 2);
    }
  }

  /** Starts a command on a terminal, which takes util-linux's script. */
  PseudoTerminal onTerminal(String command) throws IOException {
    assertThat(run("script --version").out()).as("script --version").contains("util-linux");
    ProcessBuilder script = builder("script", "-qefc", command, "/dev/null");
    script.environment().putAll(Map.of("SHELL", "/bin/sh", "NO_COLOR", "1"));
    return new PseudoTerminal(script);
  }

  private ProcessBuilder builder(String... command) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
    Map<String, String> environment = builder.environment();
    environment.put("PATH", INSTALLED.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("JAR", Command.JAR.toString());
    environment.put("WORDS_CACHE", INSTALLED.resolveSibling("cache").toString());
    Command.isolate(environment, directory);
    return builder;
  }

  Result run(String command) {
    try {
      // Apart from the test's files, since a check names the hidden ones.
      Path scratch = Files.createTempDirectory("shell");
      // Through a file, so that the command arrives as UTF-8 under any locale.
      Path script = Files.writeString(scratch.resolve("script"), command);
      Path out = scratch.resolve("out");
      Path err = scratch.resolve("err");
      ProcessBuilder shell =
          builder("sh", script.toString()).redirectOutput(out.toFile()).redirectError(err.toFile());
      Process process = shell.start();
      process.getOutputStream().close();
      Result result =
          new Result(
              process.waitFor(), new String(Files.readAllBytes(out), UTF_8), Files.readString(err));
      Sandbox.delete(scratch);
      return result;
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
