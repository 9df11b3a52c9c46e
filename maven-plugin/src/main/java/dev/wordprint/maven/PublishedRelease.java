package dev.wordprint.maven;

import dev.wordprint.Wordlists;
import dev.wordprint.manifest.Verification;
import dev.wordprint.manifest.Verifier;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.LocalRepository;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.VersionRequest;
import org.eclipse.aether.resolution.VersionResolutionException;
import org.eclipse.aether.transfer.ArtifactNotFoundException;
import org.eclipse.aether.transfer.MetadataNotFoundException;

/** Checks a release that Maven's resolver gets from the build's repositories. */
final class PublishedRelease {
  private final VerifyMojo goal;
  private final Ledger ledger;
  private final DefaultRepositorySystemSession resolving;
  private final List<RemoteRepository> repositories = new ArrayList<>();
  private boolean hasInstalled;

  PublishedRelease(VerifyMojo goal, Ledger ledger) {
    this.goal = goal;
    this.ledger = ledger;
    // What this build makes is not what was published.
    resolving =
        new DefaultRepositorySystemSession(goal.session.getRepositorySession())
            .setWorkspaceReader(null);
    List<RemoteRepository> given = new ArrayList<>();
    for (String repository : ManifestMojo.given(goal.repositories)) {
      String[] parts =
          repository.contains("://") && repository.matches("[\\w.-]+::.*")
              ? repository.split("::", 2)
              : new String[] {"words-" + given.size(), repository};
      given.add(new RemoteRepository.Builder(parts[0], "default", parts[1]).build());
    }
    repositories.addAll(goal.resolver.newResolutionRepositories(resolving, given));
    repositories.addAll(goal.project.getRemoteProjectRepositories());
  }

  void check(String coordinates) throws IOException {
    if (goal.manifest != null || goal.dir != null) {
      throw new BadInputException(
          Printable.quote(coordinates)
              + " goes without `manifest` and `dir`; remove those, or words.artifact");
    }
    Verifier verifier =
        goal.settings(
            Verifier.ofRelease(withVersion(coordinates), this::resolve, used()), goal.expect);
    verifier = goal.skipMissing ? verifier.skippingMissing() : verifier;
    if (goal.wordlist != null) {
      verifier = verifier.withWordlist(Wordlists.resolve(goal.wordlist, goal.workspace().base()));
    }
    Verification result = verifier.verify();
    result.findings().stream()
        .filter(finding -> !finding.status().isFailure())
        .forEach(finding -> goal.getLog().info(finding.toString()));
    if (!result.passed()) {
      throw new BadInputException(failure(coordinates, result));
    }
    ledger.use(
        goal, VerifyMojo.Given.ARTIFACT, VerifyMojo.Given.EXPECT, VerifyMojo.Given.REPOSITORIES);
    goal.getLog()
        .info(
            coordinates
                + ": "
                + result
                + (goal.expect == null ? "" : "; the release phrase matches"));
    result.caveats().forEach(goal.getLog()::info);
    if (hasInstalled) {
      goal.getLog()
          .warn(
              "Some files were installed on this machine, not downloaded. To check what is"
                  + " published, add -Dmaven.repo.local with an empty folder");
    }
  }

  private static String failure(String coordinates, Verification result) {
    boolean extras =
        result.failures().stream().anyMatch(finding -> finding.entry().artifact().isEmpty());
    List<String> lines = new ArrayList<>();
    lines.add(
        coordinates
            + ": "
            + result
            + (extras
                ? "; to pass over files that were never in a repository, add -Dwords.skipMissing"
                : ""));
    result.failures().forEach(finding -> lines.add(finding.toString()));
    for (String artifact : result.unlisted()) {
      lines.add(
          "the build depends on "
              + Printable.escape(artifact)
              + ", which the manifest of "
              + coordinates
              + " does not list; pin the version that is used, with its phrase");
    }
    return String.join("\n", lines);
  }

  /**
   * A bound goal is a pin, which must not pass while the build uses other files. The root's also
   * speaks for the modules that have no goal of their own.
   */
  private Map<String, Set<Path>> used() {
    Reactor reactor = new Reactor(goal.session);
    List<MavenProject> modules = new ArrayList<>(List.of(goal.project));
    for (MavenProject module :
        goal.project.equals(reactor.root()) ? reactor.modules() : List.<MavenProject>of()) {
      if (Executions.of(module, Executions.OWN_PLUGIN, "verify").isEmpty()) {
        modules.add(module);
      }
    }
    return goal.isOnCommandLine()
        ? Map.of()
        : new Dependencies(goal.dependencies, goal.session, "test").of(modules, Set.of());
  }

  /** Puts the version that RELEASE or LATEST stands for in its place. */
  private String withVersion(String coordinates) {
    if (!coordinates.matches("[\\w.-]+:[\\w.-]+:(RELEASE|LATEST)")) {
      return coordinates;
    }
    try {
      Artifact artifact = new DefaultArtifact(coordinates);
      String version =
          goal.resolver
              .resolveVersion(resolving, new VersionRequest(artifact, repositories, null))
              .getVersion();
      return artifact.getGroupId() + ":" + artifact.getArtifactId() + ":" + version;
    } catch (VersionResolutionException e) {
      throw new BadInputException(e.getMessage() + "; name the version", e);
    }
  }

  private Optional<Path> resolve(String coordinates) {
    try {
      ArtifactResult result =
          goal.resolver.resolveArtifact(
              resolving, new ArtifactRequest(new DefaultArtifact(coordinates), repositories, null));
      hasInstalled |= result.getRepository() instanceof LocalRepository;
      return Optional.of(result.getArtifact().getFile().toPath());
    } catch (ArtifactResolutionException e) {
      if (e.getResult().getExceptions().stream()
          .allMatch(
              cause ->
                  cause instanceof ArtifactNotFoundException
                      || cause instanceof MetadataNotFoundException)) {
        return Optional.empty();
      }
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
  }
}
