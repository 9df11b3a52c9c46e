package dev.wordprint.maven.verify;

import dev.wordprint.Wordlists;
import dev.wordprint.manifest.Verification;
import dev.wordprint.manifest.Verifier;
import dev.wordprint.maven.dependencies.DeclaredFiles;
import dev.wordprint.maven.reactor.Executions;
import dev.wordprint.maven.reactor.QuietLog;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Scratch;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.maven.project.MavenProject;

/** Checks a release in Maven repositories. */
record RepositoryCheck(VerifyRequest goal, UnusedOptions options, PassedChecks passes) {
  void check(String coordinates) throws IOException {
    if (goal.manifest() != null || goal.dir() != null) {
      throw new BadInputException(
          Printable.quote(coordinates)
              + " goes without `manifest` and `dir`; remove those, or words.artifact");
    }
    try (Scratch scratch = Scratch.create()) {
      boolean asked = passes.hasAsked(coordinates, goal.repositories());
      check(coordinates, new Repositories(goal, asked, scratch.directory()));
    }
    passes.noteAsked(coordinates, goal.repositories());
  }

  private void check(String coordinates, Repositories repositories) throws IOException {
    String release =
        coordinates.matches("[\\w.-]+:[\\w.-]+:(RELEASE|LATEST)")
            ? coordinates.substring(0, coordinates.lastIndexOf(':') + 1)
                + repositories.version(coordinates)
            : coordinates;
    Verifier published = Verifier.ofRelease(release, repositories::files, Map.of());
    Verification result =
        verify(goal.settings(published, goal.expect()), coordinates, repositories);
    if (!goal.isOnCommandLine()) {
      // Only now, since finding the build's files downloads them into the local repository.
      repositories.keep();
      Verifier used = Verifier.ofRelease(release, repositories::files, used());
      verify(goal.settings(used, goal.expect()), coordinates, repositories);
    }
    result.findings().forEach(finding -> goal.log().info(repositories.named(finding.toString())));
    options.use(
        goal,
        VerifyRequest.Given.ARTIFACT,
        VerifyRequest.Given.EXPECT,
        VerifyRequest.Given.REPOSITORIES);
    goal.log()
        .info(
            coordinates
                + ": "
                + result
                + (goal.expect() == null ? "" : "; the release phrase matches"));
    result.caveats().forEach(goal.log()::info);
    repositories.gaps().forEach(gap -> QuietLog.warn(goal.log(), gap));
    if (repositories.takesLocal() && goal.isOnCommandLine()) {
      QuietLog.warn(
          goal.log(),
          "Only copies in the local repository were checked, since Maven is offline or no"
              + " repository has the manifest. To check what is published, name it with"
              + " -Dwords.repositories");
    }
  }

  /** Returns a verifier's pass, or throws. */
  private Verification verify(Verifier verifier, String coordinates, Repositories repositories)
      throws IOException {
    Verifier set = goal.skipMissing() ? verifier.skippingMissing() : verifier;
    if (goal.wordlist() != null) {
      set = set.withWordlist(Wordlists.resolve(goal.wordlist(), goal.workspace().base()));
    }
    Verification result = set.verify();
    if (!result.passed()) {
      throw new BadInputException(repositories.named(failure(coordinates, result, repositories)));
    }
    return result;
  }

  private static String failure(
      String coordinates, Verification result, Repositories repositories) {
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
    if (result.unlisted().isEmpty()
        && (repositories.takesLocal()
            || result.failures().stream()
                .flatMap(finding -> finding.entry().artifact().stream())
                .anyMatch(repositories::gaveLocalCopy))) {
      lines.add(
          "Builds use the copies in "
              + Printable.escape(repositories.localFolder().toString())
              + "; if one of those is wrong, delete it");
    }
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
  private Map<String, Set<Path>> used() throws IOException {
    Reactor reactor = new Reactor(goal.session());
    List<MavenProject> modules = new ArrayList<>(List.of(goal.project()));
    for (MavenProject module :
        goal.project().equals(reactor.root()) ? reactor.modules() : List.<MavenProject>of()) {
      if (Executions.of(module, Executions.OWN_PLUGIN, "verify").isEmpty()) {
        modules.add(module);
      }
    }
    return DeclaredFiles.dependenciesOf(modules, goal.goal());
  }
}
