package dev.wordprint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs shell commands in a directory, with the launcher of the packaged jar on the path. */
record Shell(Path directory) {
  static final Path MODULE = Path.of("").toAbsolutePath();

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

  Result run(String command) {
    try {
      // Through a file, so that the command arrives as UTF-8 under any locale.
      Path script = Files.writeString(directory.resolve(".script"), command);
      Path out = directory.resolve(".out");
      Path err = directory.resolve(".err");
      ProcessBuilder shell =
          new ProcessBuilder("sh", script.toString())
              .directory(directory.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile());
      shell.environment().put("PATH", MODULE + File.pathSeparator + System.getenv("PATH"));
      shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
      shell.environment().put("JAR", MODULE.resolve("target/words.jar").toString());
      shell
          .environment()
          .keySet()
          .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
      Process process = shell.start();
      process.getOutputStream().close();
      return new Result(
          process.waitFor(), new String(Files.readAllBytes(out), UTF_8), Files.readString(err));
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
