package dev.wordprint.maven;

import dev.wordprint.maven.dependencies.GuardSetup;
import dev.wordprint.maven.generate.TableWatch;
import dev.wordprint.maven.release.Extension;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.PlexusContainer;
import org.jspecify.annotations.NullMarked;
import org.slf4j.LoggerFactory;

/**
 * What {@code <extensions>true</extensions>} switches on. Maven loads it in every build of a
 * project, so it alone is compiled for Java 8, and may use no later API: on an old JVM, only a
 * release and a guarded build have to stop.
 */
@NullMarked
@SuppressWarnings("NullAway.Init") // Maven injects the container.
public final class ReleaseExtension extends AbstractMavenLifecycleParticipant {
  private static final Pattern UPLOADS =
      Pattern.compile(
          "(^|\\s)(deploy|\\S*(deploy|nexus-staging)\\S*:deploy|\\S*central-publishing\\S*:publish)([@\\s]|$)");
  private static final Pattern VERIFIES = Pattern.compile("(^|\\s)(verify|install)(\\s|$)");

  private PlexusContainer container;

  @Override
  public void afterProjectsRead(MavenSession session) throws MavenExecutionException {
    try {
      Extension.join(session, container);
      GuardSetup.join(session, container);
      TableWatch.join(session);
    } catch (UnsupportedClassVersionError e) {
      goWithoutManifest(session);
    }
  }

  private static void goWithoutManifest(MavenSession session) throws MavenExecutionException {
    String skip = session.getUserProperties().getProperty("words.skip");
    boolean guards =
        !Boolean.parseBoolean(skip)
            && session.getProjects().stream().anyMatch(module -> namesList(session, module));
    if (!guards
        && session.getProjects().stream()
            .allMatch(
                module ->
                    Boolean.parseBoolean(
                        skip != null ? skip : module.getProperties().getProperty("words.skip")))) {
      return;
    }
    String tasks =
        session.getGoals().isEmpty()
            ? String.valueOf(session.getTopLevelProject().getDefaultGoal())
            : String.join(" ", session.getGoals());
    String cause =
        "Wordprint needs Java 17 to "
            + (guards ? "check dependencies" : "write a manifest")
            + ", and Maven runs on Java "
            + System.getProperty("java.version")
            + "; set JAVA_HOME to a newer JDK";
    // A list or a phrase that nothing can check must not seem to have passed.
    if (guards
        || UPLOADS.matcher(tasks).find()
        || session.getUserProperties().containsKey("words.expect")) {
      throw new MavenExecutionException(
          cause + ", or pass -Dwords.skip to go without it", (File) null);
    }
    if (VERIFIES.matcher(tasks).find()) {
      LoggerFactory.getLogger(ReleaseExtension.class).warn("{} to get one", cause);
    }
  }

  private static boolean namesList(MavenSession session, MavenProject module) {
    List<Object> settings = new ArrayList<>();
    settings.add(session.getUserProperties().getProperty("words.manifest"));
    settings.add(module.getProperties().getProperty("words.manifest"));
    Plugin plugin = module.getPlugin("dev.wordprint:words-maven-plugin");
    if (plugin != null) {
      settings.add(plugin.getConfiguration());
      plugin.getExecutions().forEach(execution -> settings.add(execution.getConfiguration()));
    }
    return settings.toString().contains("dependencies.words");
  }
}
