package dev.wordprint.maven;

import dev.wordprint.Wordlists;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.manifest.Verification;
import dev.wordprint.manifest.Verifier;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.maven.plugin.logging.Log;

/** Verifies the manifests of one module or of many, and reports every failure at once. */
final class Verifying {
  private final List<VerifyMojo> goals;
  private final Reactor reactor;
  private final Workspace root;
  private final Log log;
  private final Set<String> caveats = new LinkedHashSet<>();
  private boolean hasPhrase;
  private final List<String> failures = new ArrayList<>();

  /** Takes the goal of each module, the first project's first. */
  Verifying(List<VerifyMojo> goals, Reactor reactor) {
    this.goals = goals.stream().filter(goal -> !goal.skip).toList();
    this.reactor = reactor;
    root = reactor.workspace(reactor.root());
    log = goals.get(0).getLog();
  }

  void run() throws IOException {
    if (goals.isEmpty()) {
      log.info("Skipped, as words.skip asks");
      return;
    }
    Checks checks = new Checks(goals, reactor);
    List<Checks.Check> phrasesFirst = new ArrayList<>(checks.all());
    phrasesFirst.sort(Comparator.comparing(check -> check.expect() == null));
    for (Checks.Check check : phrasesFirst) {
      verify(check);
    }
    List<VerifyMojo> uncovered = checks.uncovered();
    for (VerifyMojo goal : uncovered) {
      if (checks.needsManifest(goal.project)) {
        failures.add(
            "there is no "
                + root.shown(goal.workspace().manifest(""))
                + " to verify; run `mvn package words:encode` first, or name a manifest with"
                + " -Dwords.manifest");
      } else {
        log.warn(goal.project.getArtifactId() + " is in no manifest, so it was not checked");
      }
    }
    if (!failures.isEmpty()) {
      throw new IllegalArgumentException(String.join("\n", failures));
    }
    if (phrasesFirst.isEmpty() && (goals.get(0).isOnCommandLine() || goals.get(0).expect != null)) {
      throw new IllegalArgumentException(
          "there is no manifest to verify; run `mvn package words:encode` first");
    }
    if (phrasesFirst.isEmpty()) {
      log.info("This module is left to the aggregate manifest");
    }
    caveats.forEach(log::info);
  }

  private void verify(Checks.Check check) throws IOException {
    VerifyMojo goal = check.goal();
    Locations note = check.note();
    String list = goal.wordlist == null && note != null ? note.wordlist() : goal.wordlist;
    Path path = check.manifest();
    Verifier verifier =
        Verifier.of(
                list == null
                    ? Manifest.read(path)
                    : Manifest.read(
                        path, Wordlists.resolve(list, origin(goal, "words.wordlist").base())))
            .withThreads(goal.threads);
    verifier = goal.skipMissing ? verifier.skippingMissing() : verifier;
    verifier = check.expect() == null ? verifier : verifier.expecting(goal.phrase(check.expect()));
    verifier = note == null || goal.dir != null ? verifier : verifier.withPlaces(note.places());
    String name = root.shown(path);
    if (check.is(Scope.PART)) {
      log.warn(name + " lists a part of the reactor, and is not the release");
    }
    report(
        check,
        name,
        verifier.verify(
            goal.dir == null
                ? path.resolveSibling("")
                : origin(goal, "words.dir").resolve(goal.dir)));
  }

  private void report(Checks.Check check, String name, Verification result) {
    if (result.phrase().isPresent()) {
      if (!result.phrase().get().matches()) {
        throw new IllegalArgumentException(name + ": " + result);
      }
      boolean part = check.is(Scope.PART) || (check.is(Scope.MODULE) && !reactor.isSingle());
      log.info(part ? "The phrase of " + name + " matches" : "The release phrase matches");
    }
    // The aggregate's phrase speaks for the modules' own manifests too.
    if (!hasPhrase) {
      caveats.addAll(result.caveats());
    }
    hasPhrase |= result.phrase().isPresent();
    result.findings().stream()
        .filter(finding -> !finding.status().isFailure())
        .forEach(finding -> log.info(finding.toString()));
    if (result.passed()) {
      log.info(name + ": " + result);
    } else {
      failures.add(name + ": " + result);
      result.failures().forEach(finding -> failures.add(finding.toString()));
    }
  }

  /** A path on the command line counts from the first project, in every module. */
  private Workspace origin(VerifyMojo goal, String property) {
    Workspace own = goal.workspace();
    return own.isOnCommandLine(property) ? goals.get(0).workspace() : own;
  }
}
