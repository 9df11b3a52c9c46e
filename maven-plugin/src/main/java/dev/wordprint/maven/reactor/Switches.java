package dev.wordprint.maven.reactor;

import dev.wordprint.wordlists.BadInputException;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;

/** The switches of the command line. */
public final class Switches {
  private Switches() {}

  /** Tells whether no module is to write a manifest. A POM can say that for one module. */
  public static boolean skipManifests(MavenSession session) {
    return isOn(session, "words.skip");
  }

  /**
   * Tells whether the guard and {@code verify} are off. No POM can say that, since a changed parent
   * POM could then switch off its own check.
   *
   * @throws BadInputException if they are, and a phrase is given too
   */
  public static boolean skipChecks(MavenSession session) {
    boolean skips = isOn(session, "words.skipChecks");
    if (skips && phrase(session).isPresent()) {
      throw new BadInputException(
          "-Dwords.expect was given, but -Dwords.skipChecks switches off all that could check it;"
              + " remove one of the two, also from .mvn/maven.config");
    }
    return skips;
  }

  /** Tells whether a dependency list may take new bytes. A changed parent POM cannot say that. */
  public static boolean acceptChanged(MavenSession session) {
    return isOn(session, "words.acceptChanged");
  }

  /** Returns the phrase that Maven or its JVM was started with, which some check must use. */
  public static Optional<GivenPhrase> phrase(MavenSession session) {
    String ofJvm = session.getSystemProperties().getProperty("words.expect");
    return Optional.ofNullable(session.getUserProperties().getProperty("words.expect", ofJvm))
        .map(words -> new GivenPhrase(words.strip(), isOn(session, "words.repair")));
  }

  private static boolean isOn(MavenSession session, String property) {
    return Boolean.parseBoolean(session.getUserProperties().getProperty(property));
  }
}
