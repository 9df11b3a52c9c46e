package dev.wordprint.maven.reactor;

import dev.wordprint.wordlists.BadInputException;
import java.util.Properties;
import org.apache.maven.execution.MavenSession;

/** The switches of the command line. */
public final class Switches {
  private Switches() {}

  /** Tells whether no module is to write a manifest. A POM can say that for one module. */
  public static boolean skipManifests(MavenSession session) {
    return Boolean.parseBoolean(session.getUserProperties().getProperty("words.skip"));
  }

  /**
   * Tells whether the guard and {@code verify} are off. No POM can say that, since a changed parent
   * POM could then switch off its own check.
   *
   * @throws BadInputException if they are, and a phrase is given too
   */
  public static boolean skipChecks(MavenSession session) {
    Properties commandLine = session.getUserProperties();
    boolean skips = Boolean.parseBoolean(commandLine.getProperty("words.skipChecks"));
    if (skips && commandLine.containsKey("words.expect")) {
      throw new BadInputException(
          "-Dwords.expect was given, but -Dwords.skipChecks switches off all that could check it;"
              + " remove one of the two, also from .mvn/maven.config");
    }
    return skips;
  }
}
