package dev.wordprint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A command whose input, output and errors are a terminal, at which the test sits. */
final class PseudoTerminal implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 60;

  private final Process process;
  private final Thread watcher = new Thread(this::watch);
  private final StringBuffer screen = new StringBuffer();
  private int read;

  /** Takes a call of util-linux's script, which holds the terminal. */
  PseudoTerminal(ProcessBuilder script) throws IOException {
    process = script.redirectErrorStream(true).start();
    watcher.start();
  }

  private void watch() {
    try (Reader in = new InputStreamReader(process.getInputStream(), UTF_8)) {
      for (int c = in.read(); c >= 0; c = in.read()) {
        screen.append(c == '\r' ? "" : Character.toString(c));
      }
    } catch (IOException closed) {
      screen.append(closed);
    }
  }

  /** Waits for a text, and returns what has been shown since the last wait, up to its end. */
  String until(String text) throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (screen.indexOf(text, read) < 0 && watcher.isAlive() && System.nanoTime() < deadline) {
      Thread.sleep(5);
    }
    assertThat(screen.substring(read)).contains(text);
    int start = read;
    read = screen.indexOf(text, read) + text.length();
    return screen.substring(start, read);
  }

  /** Waits for a question, and returns its places. */
  List<Integer> question() throws InterruptedException {
    until("ask again for words ");
    return Stream.of(until("\n").strip().split(", ")).map(Integer::valueOf).toList();
  }

  PseudoTerminal type(String line) throws IOException {
    process.getOutputStream().write((line + "\n").getBytes(UTF_8));
    process.getOutputStream().flush();
    return this;
  }

  /** Asserts the exit status, and returns what has been shown since the last wait. */
  String end(int status) throws InterruptedException {
    assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)).as("%s", screen).isTrue();
    watcher.join(TimeUnit.SECONDS.toMillis(PATIENCE_SECONDS));
    assertThat(process.exitValue()).as("%s", screen).isEqualTo(status);
    return screen.substring(read);
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
