package dev.wordprint.maven;

import dev.wordprint.maven.generate.TableWatch;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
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
    if (!isBuild(session)) {
      return;
    }
    try {
      Coordinator.extend(session, container);
      TableWatch.join(session);
    } catch (UnsupportedClassVersionError e) {
      goOnWithOldJava(session);
    }
  }

  /** An IDE calls this extension to import a project too, with no goals and no one to listen. */
  private static boolean isBuild(MavenSession session) {
    MavenProject top = session.getTopLevelProject();
    return !session.getGoals().isEmpty()
        || (session.getRequest().getExecutionListener() != null
            && top != null
            && top.getDefaultGoal() != null);
  }

  private static void goOnWithOldJava(MavenSession session) throws MavenExecutionException {
    Properties commandLine = session.getUserProperties();
    // A list or a phrase that nothing can check must not seem to have passed.
    if (commandLine.containsKey("words.expect") || System.getProperty("words.expect") != null) {
      throw new MavenExecutionException(needsJava("check a phrase"), (File) null);
    }
    if (!Boolean.parseBoolean(commandLine.getProperty("words.skipChecks"))
        && session.getProjects().stream().anyMatch(module -> namesList(session, module))) {
      throw new MavenExecutionException(
          needsJava("check dependencies") + ", or pass -Dwords.skipChecks to go without that",
          (File) null);
    }
    if (session.getProjects().stream()
        .map(
            module ->
                commandLine.getProperty(
                    "words.skip", module.getProperties().getProperty("words.skip")))
        .allMatch(Boolean::parseBoolean)) {
      return;
    }
    String tasks =
        session.getGoals().isEmpty()
            ? String.valueOf(session.getTopLevelProject().getDefaultGoal())
            : String.join(" ", session.getGoals());
    if (UPLOADS.matcher(tasks).find()) {
      throw new MavenExecutionException(
          needsJava("write a manifest") + ", or pass -Dwords.skip to go without it", (File) null);
    }
    if (VERIFIES.matcher(tasks).find()) {
      LoggerFactory.getLogger(ReleaseExtension.class)
          .warn("{} to get one", needsJava("write a manifest"));
    }
  }

  private static String needsJava(String job) {
    return String.format(
        "Wordprint needs Java 17 to %s, and Maven runs on Java %s; set JAVA_HOME to a newer JDK",
        job, System.getProperty("java.version"));
  }

  private static boolean namesList(MavenSession session, MavenProject module) {
    List<Object> settings = new ArrayList<>();
    Plugin plugin = module.getPlugin("dev.wordprint:words-maven-plugin");
    if (plugin != null) {
      settings.add(plugin.getConfiguration());
      plugin.getExecutions().forEach(execution -> settings.add(execution.getConfiguration()));
    }
    return settings.toString().contains("<manifest")
        || session.getUserProperties().containsKey("words.manifest")
        || module.getProperties().containsKey("words.manifest");
  }
}
