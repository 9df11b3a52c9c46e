package dev.wordprint.maven.verify;

import dev.wordprint.manifest.Verifier;
import dev.wordprint.maven.reactor.Executions;
import dev.wordprint.maven.reactor.GivenPhrase;
import dev.wordprint.maven.reactor.Invocation;
import dev.wordprint.maven.reactor.Switches;
import dev.wordprint.maven.reactor.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** What {@code verify} was asked for; the parameters of the same names. */
public record VerifyRequest(
    Invocation goal,
    @Nullable String manifest,
    @Nullable String dir,
    @Nullable String expect,
    boolean repair,
    boolean skipMissing,
    @Nullable String wordlist,
    int threads,
    @Nullable String artifact,
    List<String> repositories) {
  /** The parameters that say what to check. One that is on the command line must be used. */
  enum Given {
    EXPECT,
    MANIFEST,
    DIR,
    ARTIFACT,
    REPOSITORIES;

    String parameter() {
      return name().toLowerCase(Locale.ROOT);
    }

    String property() {
      return "words." + parameter();
    }
  }

  Workspace workspace() {
    return goal.workspace();
  }

  MavenSession session() {
    return goal.session();
  }

  MavenProject project() {
    return goal.project();
  }

  Log log() {
    return goal.log();
  }

  boolean skip() {
    return goal.skip();
  }

  boolean isOnCommandLine() {
    return goal.isOnCommandLine();
  }

  boolean isInFirstProject() {
    return project().equals(session().getTopLevelProject());
  }

  /** Tells whether a parameter has the command line's value, which a POM can override. */
  boolean isFromCommandLine(Given part) {
    String given =
        part == Given.EXPECT
            ? Switches.phrase(session()).map(GivenPhrase::expect).orElse(null)
            : session().getUserProperties().getProperty(part.property());
    String value =
        switch (part) {
          case EXPECT -> expect;
          case MANIFEST -> manifest;
          case DIR -> dir;
          case ARTIFACT -> artifact;
          case REPOSITORIES -> String.join(",", repositories);
        };
    return given != null && value != null && bare(given).equals(bare(value));
  }

  /** Maven trims a value, and splits a list at its commas. */
  private static String bare(String value) {
    return value.replaceAll("[\\s,]+", " ").strip();
  }

  /** Returns where a path counts from. On the command line, that is the first project. */
  Workspace origin(Given part) {
    return isFromCommandLine(part) ? firstProject() : workspace();
  }

  Workspace firstProject() {
    return workspace().hasProject()
        ? new Workspace(session(), session().getTopLevelProject())
        : workspace();
  }

  /** Returns this request without the phrase, which is held against another module's manifest. */
  VerifyRequest withoutPhrase() {
    return new VerifyRequest(
        goal, manifest, dir, null, repair, skipMissing, wordlist, threads, artifact, repositories);
  }

  /** Tells whether a pass of the lead's check would not be one of this goal's. */
  boolean asksMoreThan(VerifyRequest lead) throws IOException {
    if (lead.isFromCommandLine(Given.ARTIFACT)) {
      // What a module says of its own manifest has no bearing on that release.
      return !isUnsetOr(artifact, lead.artifact);
    }
    return !isUnsetOr(artifact, lead.artifact)
        || !isUnsetOr(manifest, lead.manifest)
        || hasOwnManifest(lead)
        || !isUnsetOr(dir, lead.dir)
        || (dir == null && lead.dir != null && project().equals(lead.project()))
        || (lead.skipMissing && !skipMissing)
        || !isUnsetOr(expect, lead.expect)
        || !(repositories.isEmpty() || repositories.equals(lead.repositories));
  }

  /** An inherited name means the lead's manifest, unless the module has a file of that name. */
  private boolean hasOwnManifest(VerifyRequest lead) throws IOException {
    if (manifest == null || isFromCommandLine(Given.MANIFEST)) {
      return false;
    }
    Path own = Workspace.absolute(workspace().resolve(manifest));
    return Files.exists(own) && !own.equals(Workspace.absolute(lead.workspace().resolve(manifest)));
  }

  private static boolean isUnsetOr(@Nullable String own, @Nullable String other) {
    return own == null || own.equals(other);
  }

  /** Returns a verifier with this goal's threads, and a phrase if there is one. */
  Verifier settings(Verifier verifier, @Nullable String typed) {
    return new GivenPhrase(typed, repair).holding(verifier.withThreads(threads), log()::warn);
  }

  /** Fails on a parameter that is set to nothing, which would quietly check less, or elsewhere. */
  void requireValues() {
    requireValue("expect", expect, "the release phrase");
    requireValue("manifest", manifest, "the manifest's path");
    requireValue("artifact", artifact, "GROUP:ARTIFACT:VERSION");
    requireValue("dir", dir, "the directory of the files");
    if (workspace().isOnCommandLine(Given.REPOSITORIES.property())) {
      requireValue("repositories", String.join(",", repositories), "a repository's address");
    }
  }

  private void requireValue(String parameter, @Nullable String value, String what) {
    Xpp3Dom configuration =
        Executions.configuration(
            project(), Executions.OWN_PLUGIN, goal.execution().getExecutionId());
    boolean set =
        value != null
            || workspace().property("words." + parameter) != null
            || (configuration != null && configuration.getChild(parameter) != null);
    if (set) {
      Workspace.requireValue(parameter, value, what);
    }
  }
}
