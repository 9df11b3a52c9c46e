package dev.wordprint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * A Maven that keeps its plugins' class loaders between builds resolves none of their files again.
 */
@Tag("gate")
@Tag("maven-3")
class GuardDaemonIT extends ListTestCase {
  /** Runs each argument as a build. MavenCli would dispose of the container that it is given. */
  private static final String DAEMON =
      """
      package org.apache.maven.cli;
      import org.codehaus.plexus.PlexusContainer;
      public class Daemon extends MavenCli {
        PlexusContainer first;
        PlexusContainer container(CliRequest request) throws Exception {
          first = first == null ? super.container(request) : first;
          return (PlexusContainer) java.lang.reflect.Proxy.newProxyInstance(
              Daemon.class.getClassLoader(), new Class<?>[] {PlexusContainer.class}, (a, b, c) -> null);
        }
        public static void main(String[] builds) {
          Daemon maven = new Daemon();
          for (String build : builds) {
            System.out.println("status " + maven.doMain(build.split(";"), ".", System.out, System.out));
          }
        }
      }
      """;

  @Test
  void whatAnEarlierBuildHasLoadedIsCheckedToo() throws Exception {
    words = GUARD;
    String declaration = tool();
    root =
        "<profiles><profile><id>tool</id><build><plugins>%s</plugins></build></profile><profile><id>lib</id>%s</profile></profiles>"
            .formatted(declaration, uses(library("lib", "")));
    mvn("words:dependencies").passes("Wrote");
    assertThat(twice("-Ptool")).contains("ADDED      trials/tool/1/tool-1.jar");
    mvn("words:dependencies initialize -Ptool").passes("Wrote");
    assertThat(twice("-Ptool,lib")).contains("ADDED      trials/lib/1/lib-1.jar");
  }

  /**
   * Runs a build unguarded and then guarded, and returns the log of the second, which must fail.
   */
  private String twice(String profiles) throws Exception {
    Path home = MavenSandbox.HOME;
    Path source = project.write("daemon/Daemon.java", DAEMON);
    MavenSandbox.compile(source);
    String classes = source.getParent().toString();
    String build =
        String.join(
            ";",
            "-B",
            MavenSandbox.NO_PREFIXES,
            "-Dmaven.repo.local=" + project.local(),
            profiles,
            "initialize");
    Process daemon =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dmaven.home=" + home,
                "-Dmaven.conf=" + home.resolve("conf"),
                "-Dmaven.multiModuleProjectDirectory=" + project.directory(),
                "-cp",
                String.join(
                    File.pathSeparator,
                    classes,
                    MavenSandbox.jars(),
                    home.resolve("conf/logging").toString()),
                "org.apache.maven.cli.Daemon",
                build + ";-Dwords.skipChecks",
                build)
            .directory(project.directory().toFile())
            .redirectErrorStream(true)
            .start();
    String log = new String(daemon.getInputStream().readAllBytes(), UTF_8);
    assertThat(log).containsSubsequence("status 0", "status 1");
    return log.substring(log.indexOf("status 0"));
  }
}
