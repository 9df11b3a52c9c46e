package dev.wordprint.maven;

import dev.wordprint.maven.release.Extension;
import java.io.File;
import java.util.regex.Pattern;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.MavenSession;
import org.codehaus.plexus.PlexusContainer;
import org.jspecify.annotations.NullMarked;
import org.slf4j.LoggerFactory;

/**
 * What {@code <extensions>true</extensions>} switches on. Maven loads it in every build of a
 * project, so it alone is compiled for Java 8, and may use no later API: on an old JVM, only a
 * release has to stop.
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
    } catch (UnsupportedClassVersionError e) {
      goWithoutManifest(session);
    }
  }

  private static void goWithoutManifest(MavenSession session) throws MavenExecutionException {
    String skip = session.getUserProperties().getProperty("words.skip");
    if (session.getProjects().stream()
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
        "Wordprint needs Java 17 to write a manifest, and Maven runs on Java "
            + System.getProperty("java.version")
            + "; set JAVA_HOME to a newer JDK";
    // A phrase that no goal can check must not seem to have passed.
    if (UPLOADS.matcher(tasks).find() || session.getUserProperties().containsKey("words.expect")) {
      throw new MavenExecutionException(
          cause + ", or pass -Dwords.skip to go without it", (File) null);
    }
    if (VERIFIES.matcher(tasks).find()) {
      LoggerFactory.getLogger(ReleaseExtension.class).warn("{} to get one", cause);
    }
  }
}
