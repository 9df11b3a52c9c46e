package dev.wordprint.maven;

import dev.wordprint.manifest.ExpectedPhrase;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.manifest.Verifier;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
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

  @Inject RepositorySystem resolver;
  @Inject ProjectDependenciesResolver dependencies;

  @Override
  void run() throws IOException {
    Optional<DependencyCheck> ofDependencies = DependencyCheck.of(this);
    if (!skip) {
      requireValues();
    }
    if (artifact != null && !skip) {
      new PublishedRelease(this).check(artifact.strip());
    } else if (ofDependencies.isPresent() && !skip) {
      ofDependencies.get().run();
    } else if (workspace().hasProject()) {
      Coordinator.call(this);
    } else {
      new Verifying(List.of(this), new Reactor(session)).run();
    }
  }

  @Override
  boolean speaksForOtherModules() {
    return isOnCommandLine() && session.getProjects().size() > 1;
  }

  ExpectedPhrase phrase(String typed) {
    ExpectedPhrase phrase = quietPhrase(typed);
    if (repair) {
      phrase.changes().forEach(change -> getLog().warn("Repaired " + change));
    }
    return phrase;
  }

  ExpectedPhrase quietPhrase(String typed) {
    return repair ? ExpectedPhrase.of(typed).repaired() : ExpectedPhrase.of(typed);
  }

  /** Returns a verifier with this goal's settings. */
  Verifier verifier(Manifest read) {
    Verifier verifier = Verifier.of(read).withThreads(threads);
    verifier = skipMissing ? verifier.skippingMissing() : verifier;
    return expect == null ? verifier : verifier.expecting(phrase(expect));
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
      throw new IllegalArgumentException(
          "`"
              + parameter
              + "` is configured but empty, perhaps from a variable that is not set; give it "
              + what
              + ", or remove it");
    }
  }
}
