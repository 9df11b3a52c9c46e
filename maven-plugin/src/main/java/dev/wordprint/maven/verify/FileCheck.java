package dev.wordprint.maven.verify;

import dev.wordprint.Wordlists;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.manifest.Verification;
import dev.wordprint.manifest.Verifier;
import dev.wordprint.maven.reactor.ManifestNote;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Scope;
import dev.wordprint.maven.reactor.Switches;
import dev.wordprint.maven.reactor.Workspace;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/** Verifies the manifests of one module or of many, and reports every failure at once. */
final class FileCheck {
  private final List<VerifyRequest> goals;
  private final Reactor reactor;
  private final UnusedOptions options;
  private final PassedChecks passes;
  private final Workspace root;
  private final Log log;
  private final Set<String> caveats = new LinkedHashSet<>();
  private boolean hasPhrase;
  private final List<String> failures = new ArrayList<>();

  /** Takes the goal of each module, the first project's first. */
  FileCheck(
      List<VerifyRequest> goals, Reactor reactor, UnusedOptions options, PassedChecks passes) {
    this.goals = goals.stream().filter(goal -> !goal.skip()).toList();
    this.reactor = reactor;
    this.options = options;
    this.passes = passes;
    root = reactor.workspace(reactor.root());
    log = goals.get(0).log();
  }

  void run() throws IOException {
    if (goals.isEmpty()) {
      log.info("Skipped");
      return;
    }
    ManifestFinder checks = new ManifestFinder(goals, reactor);
    List<ManifestFinder.Found> phrasesFirst = new ArrayList<>(checks.all());
    phrasesFirst.sort(Comparator.comparing(check -> check.expect() == null));
    for (ManifestFinder.Found check : phrasesFirst) {
      verify(check);
    }
    List<VerifyRequest> uncovered = checks.uncovered();
    for (VerifyRequest goal : uncovered) {
      if (checks.needsManifest(goal.project())) {
        failures.add(
            "there is no "
                + root.shown(goal.workspace().manifest(""))
                + " to verify; run `mvn package words:encode` first, or name a manifest with"
                + " -Dwords.manifest"
                + (Switches.skipManifests(goal.session())
                    ? ". To go without the check too, add -Dwords.skipChecks"
                    : ""));
      } else {
        log.warn(goal.project().getArtifactId() + " is in no manifest, so it was not checked");
      }
    }
    if (!failures.isEmpty()) {
      throw new BadInputException(String.join("\n", failures));
    }
    if (phrasesFirst.isEmpty()
        && (goals.get(0).isOnCommandLine() || goals.get(0).expect() != null)) {
      throw new BadInputException(
          "there is no manifest to verify; run `mvn package words:encode` first");
    }
    if (phrasesFirst.isEmpty()) {
      log.info("This module is in no manifest, so nothing was checked");
    }
    caveats.forEach(log::info);
  }

  private void verify(ManifestFinder.Found check) throws IOException {
    VerifyRequest goal = check.goal();
    Path path = check.manifest();
    String name = root.shown(path);
    Path directory =
        goal.dir() == null
            ? path.resolveSibling("")
            : goal.origin(VerifyRequest.Given.DIR).resolve(goal.dir());
    PassedChecks.Work work =
        new PassedChecks.Work(
            path,
            goal.dir() == null ? null : Workspace.absolute(directory),
            goal.skipMissing(),
            check.expect());
    Optional<MavenProject> earlier =
        check.isShared() ? passes.passedElsewhere(work, goal.project()) : Optional.empty();
    if (earlier.isPresent()) {
      log.info(name + " was checked in " + earlier.get().getArtifactId());
      return;
    }
    if (check.is(Scope.PART)) {
      log.warn(name + " lists a part of the reactor, and is not the release");
    }
    Verifier verifier = verifier(check);
    Verification result = goal.dir() == null ? verifier.verify() : verifier.verify(directory);
    report(check, name, result);
    if (result.passed()) {
      passes.pass(work, goal.project());
      options.use(goal, VerifyRequest.Given.MANIFEST, VerifyRequest.Given.DIR);
      goals.stream()
          .filter(giver -> giver.expect() != null && giver.expect().equals(check.expect()))
          .forEach(giver -> options.use(giver, VerifyRequest.Given.EXPECT));
    }
  }

  private static Verifier verifier(ManifestFinder.Found check) throws IOException {
    VerifyRequest goal = check.goal();
    ManifestNote note = check.note();
    String list = goal.wordlist() == null && note != null ? note.wordlist() : goal.wordlist();
    Workspace origin =
        goal.workspace().isOnCommandLine("words.wordlist") ? goal.firstProject() : goal.workspace();
    WordTable table = list == null ? null : Wordlists.resolve(list, origin.base());
    Verifier verifier;
    if (note == null || goal.dir() != null) {
      // What the plugin has written is a manifest, whatever it is called.
      verifier =
          note == null && goal.manifest() != null
              ? Verifier.ofPath(check.manifest())
              : Verifier.ofList(check.manifest());
      verifier = table == null ? verifier : verifier.withWordlist(table);
    } else {
      Manifest manifest =
          table == null ? Manifest.read(check.manifest()) : Manifest.read(check.manifest(), table);
      verifier = Verifier.of(manifest).withPlaces(note.places(manifest));
    }
    verifier = goal.settings(verifier, check.expect());
    return goal.skipMissing() ? verifier.skippingMissing() : verifier;
  }

  private void report(ManifestFinder.Found check, String name, Verification result) {
    if (result.phrase().filter(match -> !match.matches()).isPresent()) {
      throw new BadInputException(name + ": " + result);
    }
    // The aggregate's phrase speaks for the modules' own manifests too.
    if (!hasPhrase) {
      caveats.addAll(result.caveats());
    }
    hasPhrase |= result.phrase().isPresent();
    result.findings().stream()
        .filter(finding -> !finding.status().isFailure())
        .forEach(finding -> log.info(finding.toString()));
    if (!result.passed()) {
      failures.add(name + ": " + result);
      result.failures().forEach(finding -> failures.add(finding.toString()));
      result.unlisted().forEach(file -> failures.add("UNLISTED   " + Printable.escape(file)));
      return;
    }
    if (result.phrase().isPresent() && result.isOfListing()) {
      boolean part = check.is(Scope.PART) || (check.is(Scope.MODULE) && !reactor.isSingle());
      log.info(part ? "The phrase of " + name + " matches" : "The release phrase matches");
    }
    log.info(result.isOfListing() ? name + ": " + result : result.toString());
  }
}
