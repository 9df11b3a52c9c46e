package dev.wordprint.maven.verify;

import dev.wordprint.manifest.Manifest;
import dev.wordprint.maven.dependencies.DependencyList;
import dev.wordprint.maven.dependencies.Guard;
import dev.wordprint.maven.dependencies.Survey;
import dev.wordprint.wordlists.BadInputException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** What the command line gave to the verify goals of a build, and what their passes have used. */
final class Ledger {
  /**
   * One way of checking a manifest.
   *
   * @param directory null if none is named, so that the files are looked for where they were built
   */
  record Work(
      Path manifest, @Nullable Path directory, boolean skipsMissing, @Nullable String phrase) {}

  private final Set<VerifyRequest.Given> given = EnumSet.noneOf(VerifyRequest.Given.class);
  private final Set<VerifyRequest.Given> used = EnumSet.noneOf(VerifyRequest.Given.class);
  private final Map<Work, MavenProject> passed = new HashMap<>();
  private final Set<Map.Entry<String, List<String>>> asked = new HashSet<>();
  private final Map<Manifest, Survey> surveys = new HashMap<>();
  private boolean firstProjectUsedPhrase;

  /** A phrase must be used even if no verify goal runs: the build would seem to have checked it. */
  Ledger(MavenSession session) {
    if (awaitsPhrase(session)) {
      given.add(VerifyRequest.Given.EXPECT);
    }
    if (Guard.hasUsedPhrase(session)) {
      used.add(VerifyRequest.Given.EXPECT);
    }
  }

  static boolean awaitsPhrase(MavenSession session) {
    return session.getUserProperties().containsKey(VerifyRequest.Given.EXPECT.property());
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

  /** Notes a pass. One with a phrase is also one without. */
  void pass(Work work, MavenProject module) {
    passed.put(work, module);
    passed.put(new Work(work.manifest(), work.directory(), work.skipsMissing(), null), module);
  }

  /** Returns the other module in which the same check has passed. */
  Optional<MavenProject> passedElsewhere(Work work, MavenProject module) {
    return Optional.ofNullable(passed.get(work)).filter(other -> !other.equals(module));
  }

  /** Notes that a release has passed in some repositories. */
  void noteAsked(String release, List<String> repositories) {
    asked.add(Map.entry(release, repositories));
  }

  boolean hasAsked(String release, List<String> repositories) {
    return asked.contains(Map.entry(release, repositories));
  }

  /** Returns a new survey for a list, or the one that its last check has used. */
  Survey survey(DependencyList list, boolean goesOn, Supplier<Survey> fresh) {
    return surveys.compute(
        list.manifest(), (key, last) -> goesOn && last != null ? last : fresh.get());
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
