package dev.wordprint.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openqa.selenium.ImmutableCapabilities;
import org.openqa.selenium.net.UrlChecker;
import org.openqa.selenium.remote.HttpCommandExecutor;
import org.openqa.selenium.remote.RemoteWebDriver;

/** WebKitGTK's driver and browser. They have no headless mode, so they get a virtual screen. */
final class WebKit {
  private final List<Process> processes = new ArrayList<>();
  private final Path folder;

  WebKit(Path folder) {
    this.folder = folder;
  }

  RemoteWebDriver start(File driver, File xvfb, PlainHost host) throws IOException {
    try {
      String address = "http://127.0.0.1:" + startDriver(driver, startScreen(xvfb));
      new UrlChecker()
          .waitUntilAvailable(3, TimeUnit.MINUTES, URI.create(address + "/status").toURL());
      String proxy = "127.0.0.1:" + host.socket().getPort();
      return new RemoteWebDriver(
          new HttpCommandExecutor(URI.create(address).toURL()),
          new ImmutableCapabilities(
              "browserName",
              "MiniBrowser",
              "proxy",
              Map.of("proxyType", "manual", "httpProxy", proxy, "sslProxy", proxy)));
    } catch (IOException | UrlChecker.TimeoutException | RuntimeException e) {
      kill();
      Path log = folder.resolve("webkit.log");
      throw new IOException(
          "WebKit did not start: " + (Files.exists(log) ? Files.readString(log) : ""), e);
    }
  }

  /** Xvfb takes a free display, and names it once it is ready. */
  private String startScreen(File xvfb) throws IOException {
    Process screen =
        new ProcessBuilder(xvfb.getPath(), "-displayfd", "1", "-nolisten", "tcp")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    processes.add(screen);
    return ":" + screen.inputReader(UTF_8).readLine();
  }

  private int startDriver(File driver, String display) throws IOException {
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    ProcessBuilder builder =
        new ProcessBuilder(driver.getPath(), "--host=127.0.0.1", "--port=" + port)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("webkit.log").toFile());
    builder.environment().put("DISPLAY", display);
    builder.environment().put("GDK_BACKEND", "x11");
    builder.environment().put("HOME", folder.toString());
    processes.add(0, builder.start());
    return port;
  }

  /** Xvfb removes its socket only if it is asked to end. */
  void kill() {
    for (Process process : processes) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroy();
      process.onExit().join();
    }
  }
}
