package dev.wordprint;

import dev.wordprint.testing.WarmJvm;
import java.io.InputStream;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import org.codehaus.plexus.classworlds.launcher.Launcher;
import org.codehaus.plexus.classworlds.realm.ClassRealm;

/**
 * The main class of a warm JVM that runs the Maven in {@code maven.home}, as its script would.
 *
 * <p>Only Maven's own classes stay loaded. Each build gets a new container, and loads its plugins
 * and extensions anew. A Maven that kept those, as mvnd does, would not see a test's changes to a
 * jar.
 */
final class MavenLoop {
  private final Launcher launcher = new Launcher();

  private MavenLoop() {}

  public static void main(String[] none) throws Exception {
    // Tests put other bytes under a jar's name.
    URLConnection.setDefaultUseCaches("jar", false);
    MavenLoop loop = new MavenLoop();
    try (InputStream configuration =
        Files.newInputStream(Path.of(System.getProperty("maven.home"), "bin", "m2.conf"))) {
      loop.launcher.configure(configuration);
    }
    WarmJvm.serve(loop::build);
  }

  private int build(String[] arguments) throws Exception {
    Properties properties = (Properties) System.getProperties().clone();
    System.setProperty("maven.multiModuleProjectDirectory", topDirectory(arguments).toString());
    try {
      launcher.launch(arguments);
      return launcher.getExitCode();
    } finally {
      System.setProperties(properties);
      for (ClassRealm realm : List.copyOf(launcher.getWorld().getRealms())) {
        if (realm != launcher.getMainRealm()) {
          launcher.getWorld().disposeRealm(realm.getId());
        }
      }
    }
  }

  /** Finds the nearest folder with a .mvn, from the project that -f names, as the script does. */
  private static Path topDirectory(String[] arguments) {
    int option = Arrays.asList(arguments).indexOf("-f");
    Path project = Path.of(option < 0 ? "" : arguments[option + 1]).toAbsolutePath();
    for (Path folder = project; folder != null; folder = folder.getParent()) {
      if (Files.isDirectory(folder.resolve(".mvn"))) {
        return folder;
      }
    }
    return project;
  }
}
