package dev.wordprint.maven.verify;

import dev.wordprint.maven.reactor.Switches;
import dev.wordprint.wordlists.BadInputException;
import java.util.EnumSet;
import java.util.Set;
import org.apache.maven.execution.MavenSession;

/** What the command line gave to the verify goals of a build, and what their passes have used. */
final class UnusedOptions {
  private final Set<VerifyRequest.Given> given = EnumSet.noneOf(VerifyRequest.Given.class);
  private final Set<VerifyRequest.Given> used = EnumSet.noneOf(VerifyRequest.Given.class);
  private boolean firstProjectUsedPhrase;

  /** A phrase must be used even if no verify goal runs: the build would seem to have checked it. */
  UnusedOptions(MavenSession session) {
    if (Switches.phrase(session).isPresent()) {
      given.add(VerifyRequest.Given.EXPECT);
    }
  }

  /** Notes that a dependency list was held to the phrase, outside any verify goal. */
  void usePhrase() {
    used.add(VerifyRequest.Given.EXPECT);
  }

  /** Takes note of a goal that is about to run. */
  void open(VerifyRequest goal) {
    if (goal.skip()) {
      return;
    }
    goal.requireValues();
    for (VerifyRequest.Given part : VerifyRequest.Given.values()) {
      if (goal.workspace().isOnCommandLine(part.property())) {
        given.add(part);
      }
    }
  }

  /** Notes that a pass rests on some of a goal's settings. */
  void use(VerifyRequest goal, VerifyRequest.Given... parts) {
    for (VerifyRequest.Given part : parts) {
      if (goal.isFromCommandLine(part)) {
        used.add(part);
        firstProjectUsedPhrase |= part == VerifyRequest.Given.EXPECT && goal.isInFirstProject();
      }
    }
  }

  boolean hasFirstProjectUsedPhrase() {
    return firstProjectUsedPhrase;
  }

  boolean hasUnusedPhrase() {
    return given.contains(VerifyRequest.Given.EXPECT) && !used.contains(VerifyRequest.Given.EXPECT);
  }

  void requireUsed() {
    for (VerifyRequest.Given part : given) {
      if (!used.contains(part)) {
        throw new BadInputException(
            "-D"
                + part.property()
                + " was given, but no check has used it; run or bind words:verify, and see that the"
                + " POM neither skips it nor configures `"
                + part.parameter()
                + "` itself"
                + (part == VerifyRequest.Given.REPOSITORIES ? ", and name words.artifact" : ""));
      }
    }
  }
}
