package dev.wordprint.maven;

import dev.wordprint.Wordlists;
import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.manifest.PhraseMatch;
import dev.wordprint.manifest.Verification;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.LocalRepository;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.transfer.ArtifactNotFoundException;
import org.eclipse.aether.transfer.MetadataNotFoundException;

/** Checks a release that Maven's resolver gets from the build's repositories. */
final class PublishedRelease {
  private static final String PART = "\\w[\\w.+-]*";

  private final VerifyMojo goal;
  private final DefaultRepositorySystemSession resolving;
  private final List<RemoteRepository> repositories = new ArrayList<>();
  private boolean hasInstalled;

  PublishedRelease(VerifyMojo goal) {
    this.goal = goal;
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
    if (!coordinates.matches(PART + ":" + PART + ":" + PART)
        || goal.manifest != null
        || goal.dir != null) {
      throw new IllegalArgumentException(
          Printable.quote(coordinates)
              + " must be GROUP:ARTIFACT:VERSION, and goes without `manifest` and `dir`; correct"
              + " words.artifact");
    }
    Manifest manifest = manifest(coordinates);
    Map<String, Path> places = new HashMap<>();
    for (Entry entry : manifest.entries()) {
      Optional<Path> file =
          entry
              .artifact()
              .filter(artifact -> artifact.matches(PART + "(:" + PART + "){3,4}"))
              .flatMap(this::resolve);
      places.put(entry.name(), file.orElse(Path.of("such file in the repositories")));
    }
    Verification result =
        goal.verifier(manifest).withPlaces(places).verify(goal.workspace().base());
    result.findings().stream()
        .filter(finding -> !finding.status().isFailure())
        .forEach(finding -> goal.getLog().info(finding.toString()));
    if (!result.passed()) {
      boolean extras =
          result.failures().stream().anyMatch(finding -> finding.entry().artifact().isEmpty());
      throw new IllegalArgumentException(
          coordinates
              + ": "
              + result
              + (extras
                  ? "; to pass over files that were never in a repository, add -Dwords.skipMissing"
                  : "")
              + result.failures().stream()
                  .map(finding -> "\n" + finding)
                  .collect(Collectors.joining()));
    }
    if (!goal.isOnCommandLine()) {
      requireListed(manifest, coordinates);
    }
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

  /**
   * A module may carry both the reactor's manifest and its own; the phrase tells which is meant.
   */
  private Manifest manifest(String coordinates) throws IOException {
    String failure = "";
    for (String type : List.of(":words:all:", ":words:")) {
      Optional<Path> file = resolve(coordinates.replaceFirst(":(?=[^:]*$)", type));
      if (file.isPresent()) {
        Manifest manifest =
            goal.wordlist == null
                ? Manifest.read(file.get())
                : Manifest.read(
                    file.get(), Wordlists.resolve(goal.wordlist, goal.workspace().base()));
        PhraseMatch match =
            goal.expect == null ? null : goal.quietPhrase(goal.expect).check(manifest);
        if (match == null || match.matches()) {
          return manifest;
        }
        failure =
            failure.isEmpty() || match.verdict() == PhraseMatch.Verdict.SLIP
                ? "the release phrase " + match + "; no file was checked"
                : failure;
      }
    }
    throw new IllegalArgumentException(
        coordinates
            + ": "
            + (failure.isEmpty()
                ? "no repository has a manifest of it; name the root module of a reactor, check the"
                    + " version, or add a repository with -Dwords.repositories"
                : failure));
  }

  /** A pin must not pass while the build uses another version. */
  private void requireListed(Manifest manifest, String coordinates) {
    Set<String> listed =
        manifest.entries().stream()
            .flatMap(entry -> entry.artifact().stream())
            .collect(Collectors.toSet());
    for (Deployable used :
        new Dependencies(goal.dependencies, goal.session, "test")
            .of(List.of(goal.project))
            .values()) {
      String module = used.group() + ":" + used.artifact() + ":";
      if (!listed.contains(used.coordinates())
          && listed.stream().anyMatch(artifact -> artifact.startsWith(module))) {
        throw new IllegalArgumentException(
            "the build depends on "
                + Printable.escape(used.coordinates())
                + ", which the manifest of "
                + coordinates
                + " does not list; pin the version that is used, with its phrase");
      }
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
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }
}
