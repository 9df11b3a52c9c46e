package dev.wordprint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wordprint.testing.Sandbox;
import dev.wordprint.testing.SandboxPool;
import dev.wordprint.testing.WarmJvm;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** The Maven under test, with a project folder and a local repository of its own. */
final class MavenSandbox extends Sandbox {
  static final Path HOME = Path.of(System.getProperty("words.maven"));

  static final boolean IS_MAVEN_4 = HOME.getFileName().toString().startsWith("apache-maven-4");

  /**
   * Else newer Mavens ask every repository that any plugin's POM names for a list of its groups.
   */
  static final String NO_PREFIXES = "-Daether.remoteRepositoryFilter.prefixes=false";

  /** The local repository of the build that runs the tests. Plugins are taken from there. */
  static final Path OUTER = Path.of(System.getProperty("words.outerRepository"));

  /** A build is over before the optimising compiler would pay. */
  static final String JVM_OPTIONS = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  /** Gives each test's {@link Project} parameter an empty project in a sandbox. */
  static final class Projects implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext test) {
      return parameter.getParameter().getType() == Project.class;
    }

    @Override
    public Project resolveParameter(ParameterContext parameter, ExtensionContext test) {
      MavenSandbox sandbox = SandboxPool.lend(test, MavenSandbox.class, MavenSandbox::new);
      return new Project(sandbox.directory, sandbox);
    }
  }

  final Path local = root.resolve("repository");

  private MavenSandbox() throws IOException {
    Project.copy(Path.of(System.getProperty("words.repository")), local);
  }

  /** Returns the class path of Maven's own jars. */
  static String jars() throws IOException {
    try (Stream<Path> files = Files.walk(HOME)) {
      return files
          .map(Path::toString)
          .filter(name -> name.endsWith(".jar"))
          .collect(Collectors.joining(File.pathSeparator));
    }
  }

  /** Compiles a source file against those, into its folder. */
  static void compile(Path source) throws IOException {
    String[] arguments = {
      "-proc:none", "-nowarn", "-cp", jars(), "-d", source.getParent().toString(), source.toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
  }

  /** Also removes what a test's builds have downloaded or installed, so that no other sees it. */
  @Override
  public void reset() throws IOException {
    super.reset();
    for (String group : List.of("trials", "ex", "org/example")) {
      delete(local.resolve(group));
    }
  }

  @Override
  protected ProcessBuilder java() throws IOException {
    List<String> command = new ArrayList<>(List.of(JVM_OPTIONS.split(" ")));
    try (Stream<Path> boot = Files.list(HOME.resolve("boot"))) {
      Path jar = boot.filter(file -> file.toString().endsWith(".jar")).findAny().orElseThrow();
      command.addAll(List.of("-cp", WarmJvm.classPath(jar, MavenLoop.class)));
    }
    command.addAll(List.of("-Dmaven.home=" + HOME, MavenLoop.class.getName()));
    return new ProcessBuilder(command).redirectErrorStream(true);
  }

  /**
   * Runs a build in the warm JVM if that can. It cannot change its directory, and the loggers that
   * Maven keeps in static fields would remember a -q.
   */
  Build build(Path folder, List<String> arguments) throws IOException, InterruptedException {
    if (!folder.equals(directory) || arguments.contains("-q")) {
      return fork(folder, "", arguments);
    }
    WarmJvm.Result result = jvm().run(withOwnOptions(arguments));
    return new Build(result.status() == 0, result.out());
  }

  /** Runs a build as a user does: through Maven's script, in a new JVM. */
  Build fork(Path folder, String jvmOptions, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command = withOwnOptions(arguments);
    command.add(0, HOME.resolve(OS.WINDOWS.isCurrentOs() ? "bin/mvn.cmd" : "bin/mvn").toString());
    ProcessBuilder maven =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    maven.environment().put("JAVA_HOME", System.getProperty("java.home"));
    maven.environment().put("MAVEN_OPTS", JVM_OPTIONS + " " + jvmOptions);
    Process process = maven.start();
    String log = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Build(process.waitFor() == 0, log);
  }

  private List<String> withOwnOptions(List<String> arguments) {
    List<String> all =
        new ArrayList<>(List.of("-B", "-ntp", NO_PREFIXES, "-Dmaven.repo.local=" + local));
    all.addAll(arguments);
    return all;
  }
}
