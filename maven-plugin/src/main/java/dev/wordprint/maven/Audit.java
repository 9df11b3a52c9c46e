package dev.wordprint.maven;

import dev.wordprint.WordCodecs;
import dev.wordprint.lists.Choice;
import dev.wordprint.manifest.ManifestFile;
import dev.wordprint.verify.ExpectedPhrase;
import dev.wordprint.verify.Folder;
import dev.wordprint.verify.Locator;
import dev.wordprint.verify.Verification;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.maven.plugin.logging.Log;

/** Verifies the manifests of one module or of many, and reports every failure at once. */
final class Audit {
  private final List<VerifyMojo> goals;
  private final Reactor reactor;
  private final Workspace root;
  private final Log log;
  private final List<String> failures = new ArrayList<>();

  /** Takes the goal of each module, the first project's first. */
  Audit(List<VerifyMojo> goals, Reactor reactor) {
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
    } else if (phrasesFirst.get(0).expect() == null) {
      log.info(Verification.CAVEAT + "; for that, pass the release phrase in -Dwords.expect");
    }
  }

  private void verify(Checks.Check check) throws IOException {
    VerifyMojo goal = check.goal();
    Locations note = check.note();
    String list = goal.wordlist == null && note != null ? note.wordlist() : goal.wordlist;
    ManifestFile file =
        ManifestFile.read(
            check.manifest(),
            list == null ? null : Choice.table(list, origin(goal, "words.wordlist").base()));
    String name = root.shown(check.manifest());
    if (check.is(Scope.PART)) {
      log.warn(name + " lists a part of the reactor, and is not the release");
    }
    if (check.expect() != null) {
      ExpectedPhrase.Result result =
          new ExpectedPhrase(WordCodecs.cid(), check.expect())
              .compare(file.manifest().releaseCid(), "manifest");
      if (result.verdict() != ExpectedPhrase.Verdict.MATCHES) {
        throw new IllegalArgumentException(
            name + ": the release phrase " + result.text() + "; no file was checked");
      }
      boolean part = check.is(Scope.PART) || (check.is(Scope.MODULE) && !reactor.isSingle());
      log.info(part ? "The phrase of " + name + " matches" : "The release phrase matches");
    }
    Path directory = goal.dir == null ? null : origin(goal, "words.dir").resolve(goal.dir);
    Locator locator =
        note != null && directory == null
            ? note.orElse(new Folder(null, check.manifest(), file.manifest()))
            : new Folder(directory, check.manifest(), file.manifest());
    Verification result = Verification.of(file, locator, goal.skipMissing, goal.threads, null);
    result.findings().stream()
        .filter(finding -> !finding.status().isFailure())
        .forEach(finding -> log.info(finding.toString()));
    if (result.passed()) {
      log.info(name + ": " + result.summary());
    } else {
      failures.add(name + ": " + result.summary());
      result.failures().forEach(finding -> failures.add(finding.toString()));
    }
  }

  /** A path on the command line counts from the first project, in every module. */
  private Workspace origin(VerifyMojo goal, String property) {
    Workspace own = goal.workspace();
    return own.isOnCommandLine(property) ? goals.get(0).workspace() : own;
  }
}
