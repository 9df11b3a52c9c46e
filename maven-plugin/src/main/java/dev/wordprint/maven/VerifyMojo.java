package dev.wordprint.maven;

import dev.wordprint.manifest.ExpectedPhrase;
import dev.wordprint.manifest.Verifier;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/** Checks files against a word manifest, and the manifest against a release phrase. */
@Mojo(
    name = "verify",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresProject = false,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven injects the components.
public final class VerifyMojo extends WordsMojo {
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

  /** The manifest; by default each one that encode or aggregate wrote in the build's modules. */
  @Parameter(property = "words.manifest")
  @Nullable String manifest;

  /** The directory of the files; by default where this project built them, else the manifest's. */
  @Parameter(property = "words.dir")
  @Nullable String dir;

  /** The release phrase, received by another route than the manifest. */
  @Parameter(property = "words.expect")
  @Nullable String expect;

  /** Whether to correct slips in the release phrase, and say what was changed, before comparing. */
  @Parameter(property = "words.repair", defaultValue = "false")
  boolean repair;

  /** Whether to pass over the files that are not there. At least one must be. */
  @Parameter(property = "words.skipMissing", defaultValue = "false")
  boolean skipMissing;

  /** The list's file, for a manifest in a list that is not bundled. */
  @Parameter(property = "words.wordlist")
  @Nullable String wordlist;

  /** How many threads hash; 0 for one on each core. */
  @Parameter(property = "words.threads", defaultValue = "0")
  int threads;

  /**
   * A published release to check, as GROUP:ARTIFACT:VERSION of the module that carries its
   * manifest.
   */
  @Parameter(property = "words.artifact")
  @Nullable String artifact;

  /** Repositories to look for that release in, before the build's own, each as URL or ID::URL. */
  @Parameter(property = "words.repositories")
  List<String> repositories = List.of();

  /** The scope of a list of dependencies that does not state its own. */
  @Parameter(property = "words.scope")
  @Nullable String scope;

  @Inject RepositorySystem resolver;
  @Inject ProjectDependenciesResolver dependencies;

  @Override
  void run() throws IOException {
    if (workspace().hasProject()) {
      Coordinator.call(this);
    } else {
      VerifySchedule schedule = new VerifySchedule(new Reactor(session), new Goals(this));
      schedule.run(this, false);
      schedule.finish();
    }
  }

  @Override
  boolean speaksForOtherModules() {
    // A phrase that a skipping POM leaves unused must fail the build.
    return (isOnCommandLine() && session.getProjects().size() > 1) || Ledger.awaitsPhrase(session);
  }

  boolean isInFirstProject() {
    return project.equals(session.getTopLevelProject());
  }

  /** Tells whether a parameter has the command line's value, which a POM can override. */
  boolean isFromCommandLine(Given part) {
    String given = session.getUserProperties().getProperty(part.property());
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
        ? new Workspace(session, session.getTopLevelProject())
        : workspace();
  }

  /** Goes on without the phrase, which is held against another module's manifest. */
  void leavePhrase() {
    expect = null;
  }

  /** Tells whether a pass of the lead's check would not be one of this goal's. */
  boolean asksMoreThan(VerifyMojo lead) throws IOException {
    if (lead.isFromCommandLine(Given.ARTIFACT)) {
      // What a module says of its own manifest has no bearing on that release.
      return !isUnsetOr(artifact, lead.artifact);
    }
    return !isUnsetOr(artifact, lead.artifact)
        || !isUnsetOr(manifest, lead.manifest)
        || hasOwnManifest(lead)
        || !isUnsetOr(dir, lead.dir)
        || (dir == null && lead.dir != null && project.equals(lead.project))
        || (lead.skipMissing && !skipMissing)
        || !isUnsetOr(expect, lead.expect)
        || !isUnsetOr(scope, lead.scope)
        || !(repositories.isEmpty() || repositories.equals(lead.repositories));
  }

  /** An inherited name means the lead's manifest, unless the module has a file of that name. */
  private boolean hasOwnManifest(VerifyMojo lead) throws IOException {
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
    if (typed == null) {
      return verifier.withThreads(threads);
    }
    ExpectedPhrase phrase = ExpectedPhrase.of(typed);
    if (repair) {
      phrase.changes().forEach(change -> getLog().warn("Repaired " + change));
    }
    return verifier.withThreads(threads).expecting(repair ? phrase.repaired() : phrase);
  }

  /** Fails on a parameter that is set to nothing, which would quietly check less, or elsewhere. */
  void requireValues() {
    requireValue("expect", expect, "the release phrase");
    requireValue("manifest", manifest, "the manifest's path");
    requireValue("artifact", artifact, "GROUP:ARTIFACT:VERSION");
    requireValue("dir", dir, "the directory of the files");
  }

  private void requireValue(String parameter, @Nullable String value, String what) {
    Xpp3Dom configuration =
        Executions.configuration(project, Executions.OWN_PLUGIN, execution.getExecutionId());
    boolean set =
        value != null
            || workspace().property("words." + parameter) != null
            || (configuration != null && configuration.getChild(parameter) != null);
    // Maven leaves the expression of an unset variable as it is, or injects null for it.
    if (set && (value == null || value.isBlank() || value.matches("\\$\\{[^}]*}"))) {
      throw new BadInputException(
          "`"
              + parameter
              + "` is configured but empty, perhaps from a variable that is not set; give it "
              + what
              + ", or remove it");
    }
  }
}
