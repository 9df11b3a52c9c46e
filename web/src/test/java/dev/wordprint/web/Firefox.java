package dev.wordprint.web;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.TimeUnit;

/** A headless Firefox process that looks up no name, and connects to nothing but its proxy. */
final class Firefox {
  private static final String PREFERENCES =
      """
      user_pref("marionette.port", 0);
      user_pref("network.proxy.type", 1);
      user_pref("network.proxy.http", "%1$s");
      user_pref("network.proxy.http_port", %2$s);
      user_pref("network.proxy.ssl", "%1$s");
      user_pref("network.proxy.ssl_port", %2$s);
      user_pref("network.proxy.allow_bypass", false);
      user_pref("network.proxy.allow_hijacking_localhost", true);
      user_pref("network.proxy.failover_direct", false);
      user_pref("network.dns.disabled", true);
      user_pref("network.dns.disablePrefetch", true);
      user_pref("network.trr.mode", 5);
      user_pref("network.captive-portal-service.enabled", false);
      user_pref("network.connectivity-service.enabled", false);
      user_pref("app.normandy.enabled", false);
      user_pref("app.update.disabledForTesting", true);
      user_pref("datareporting.policy.dataSubmissionEnabled", false);
      user_pref("datareporting.healthreport.uploadEnabled", false);
      user_pref("extensions.update.enabled", false);
      user_pref("dom.security.https_first", false);
      """;

  private final Path profile;
  private final Path log;
  private final Process process;

  Firefox(File binary, Path folder, InetSocketAddress proxy) throws IOException {
    profile = Files.createDirectory(folder.resolve("profile"));
    log = folder.resolve("firefox.log");
    Files.writeString(
        profile.resolve("user.js"),
        PREFERENCES.formatted(proxy.getAddress().getHostAddress(), proxy.getPort()));
    ProcessBuilder builder =
        new ProcessBuilder(
                binary.getPath(),
                "--headless",
                "--marionette",
                "--no-remote",
                "--profile",
                profile.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    // Firefox writes beside its profile too, and as root it refuses another user's home.
    builder.environment().put("HOME", folder.toString());
    builder.environment().put("MOZ_CRASHREPORTER_DISABLE", "1");
    process = builder.start();
  }

  /** Connects to the port that Firefox names in its profile once it has bound it. */
  Socket connect() throws IOException, InterruptedException {
    Path named = profile.resolve("MarionetteActivePort");
    Instant deadline = Instant.now().plusSeconds(180);
    while (!Files.exists(named) || Files.size(named) == 0) {
      if (process.waitFor(50, TimeUnit.MILLISECONDS) || Instant.now().isAfter(deadline)) {
        throw new IOException("Firefox did not start: " + Files.readString(log));
      }
    }
    return new Socket(
        InetAddress.getLoopbackAddress(), Integer.parseInt(Files.readString(named).strip()));
  }

  /** Waits for an end that was asked for, so that nothing writes to the profile any more. */
  void awaitExit() {
    process.onExit().completeOnTimeout(process, 60, TimeUnit.SECONDS).join();
  }

  void kill() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }
}
