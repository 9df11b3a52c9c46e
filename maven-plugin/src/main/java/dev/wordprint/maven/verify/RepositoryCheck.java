package dev.wordprint.maven.verify;

import dev.wordprint.Wordlists;
import dev.wordprint.manifest.Verification;
import dev.wordprint.manifest.Verifier;
import dev.wordprint.maven.dependencies.Dependencies;
import dev.wordprint.maven.reactor.Executions;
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
record RepositoryCheck(VerifyRequest goal, Ledger ledger) {
  void check(String coordinates) throws IOException {
    if (goal.manifest() != null || goal.dir() != null) {
      throw new BadInputException(
          Printable.quote(coordinates)
              + " goes without `manifest` and `dir`; remove those, or words.artifact");
    }
    try (Scratch scratch = Scratch.create()) {
      Repositories repositories = new Repositories(goal, scratch.directory());
      check(coordinates, repositories);
      if (!goal.isOnCommandLine()) {
        repositories.keep();
      }
    }
  }

  private void check(String coordinates, Repositories repositories) throws IOException {
    String release =
        coordinates.matches("[\\w.-]+:[\\w.-]+:(RELEASE|LATEST)")
            ? coordinates.substring(0, coordinates.lastIndexOf(':') + 1)
                + repositories.version(coordinates)
            : coordinates;
    Verifier verifier =
        goal.settings(Verifier.ofRelease(release, repositories::files, used()), goal.expect());
    verifier = goal.skipMissing() ? verifier.skippingMissing() : verifier;
    if (goal.wordlist() != null) {
      verifier = verifier.withWordlist(Wordlists.resolve(goal.wordlist(), goal.workspace().base()));
    }
    Verification result = verifier.verify();
    result.findings().stream()
        .filter(finding -> !finding.status().isFailure())
        .forEach(finding -> goal.log().info(repositories.named(finding.toString())));
    if (!result.passed()) {
      throw new BadInputException(
          repositories.named(failure(coordinates, result, repositories.localFolder())));
    }
    ledger.use(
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
    if (repositories.takesLocal() && goal.isOnCommandLine()) {
      goal.log()
          .warn(
              "Maven is offline, so only the local repository's copies were checked. To check what"
                  + " is published, run without -o");
    }
  }

  private static String failure(String coordinates, Verification result, Path local) {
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
    if (!result.failures().isEmpty()) {
      lines.add(
          "Nothing that was downloaded is kept. Builds use the copies in "
              + Printable.escape(local.toString())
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
  private Map<String, Set<Path>> used() {
    Reactor reactor = new Reactor(goal.session());
    List<MavenProject> modules = new ArrayList<>(List.of(goal.project()));
    for (MavenProject module :
        goal.project().equals(reactor.root()) ? reactor.modules() : List.<MavenProject>of()) {
      if (Executions.of(module, Executions.OWN_PLUGIN, "verify").isEmpty()) {
        modules.add(module);
      }
    }
    return goal.isOnCommandLine()
        ? Map.of()
        : new Dependencies(goal.goal(), "test").of(modules, Set.of());
  }
}
