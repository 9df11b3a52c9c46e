package dev.wordprint.maven;

import dev.wordprint.WordCodecs;
import dev.wordprint.files.FileNames;
import dev.wordprint.lists.Choice;
import dev.wordprint.manifest.ManifestFile;
import dev.wordprint.verify.ExpectedPhrase;
import dev.wordprint.verify.Folder;
import dev.wordprint.verify.Locator;
import dev.wordprint.verify.Verification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.logging.Log;

/** Finds the manifests that a verify goal means, checks them and reports. */
final class Audit {
  private final VerifyMojo settings;
  private final Workspace workspace;
  private final Log log;
  private final List<Locations> written;

  Audit(VerifyMojo settings) throws IOException {
    this.settings = settings;
    workspace = settings.workspace();
    log = settings.getLog();
    written = Locations.all(workspace);
  }

  void run() throws IOException {
    List<String> failures = new ArrayList<>();
    for (Path manifest : manifests()) {
      check(manifest, failures);
    }
    if (!failures.isEmpty()) {
      throw new IllegalArgumentException(String.join("\n", failures));
    }
  }

  private List<Path> manifests() throws IOException {
    if (workspace.leavesToFirstProject("words.manifest", "words.expect")) {
      log.info("The manifest of the command line is checked in the first project");
      return List.of();
    }
    if (settings.manifest != null) {
      return List.of(FileNames.absolute(workspace.resolve(settings.manifest)));
    }
    List<Path> known = written.stream().map(Locations::manifest).toList();
    if (settings.expect != null && known.size() > 1) {
      throw new IllegalArgumentException(
          "a release phrase belongs to one manifest, but this project has "
              + known.size()
              + "; name it with -Dwords.manifest");
    }
    if (!known.isEmpty()) {
      return known;
    }
    if (workspace.isLaterModule() && isAggregated()) {
      log.info("This module is in the aggregate manifest");
      return List.of();
    }
    Path usual = workspace.manifest(null);
    if (!Files.exists(usual)) {
      throw new IllegalArgumentException(
          "there is no "
              + workspace.shown(usual)
              + " to verify; run `mvn package words:encode` first, or name a manifest with"
              + " -Dwords.manifest");
    }
    return List.of(usual);
  }

  private boolean isAggregated() throws IOException {
    String pom = Artifacts.coordinates(workspace.project(), "pom", "");
    Workspace root = new Workspace(settings.session, settings.session.getTopLevelProject());
    return Locations.all(root).stream().anyMatch(note -> note.lists(pom));
  }

  private void check(Path path, List<String> failures) throws IOException {
    Locations own =
        written.stream().filter(note -> note.manifest().equals(path)).findFirst().orElse(null);
    String list = settings.wordlist == null && own != null ? own.wordlist() : settings.wordlist;
    ManifestFile file =
        ManifestFile.read(path, list == null ? null : Choice.table(list, workspace.base()));
    String name = workspace.shown(path);
    if (settings.expect != null) {
      ExpectedPhrase.Result result =
          new ExpectedPhrase(WordCodecs.cid(), settings.expect)
              .compare(file.manifest().releaseCid(), "manifest");
      if (result.verdict() != ExpectedPhrase.Verdict.MATCHES) {
        throw new IllegalArgumentException(
            name + ": the release phrase " + result.text() + "; no file was checked");
      }
      log.info("The release phrase matches");
    }
    Locator locator =
        own != null && settings.dir == null
            ? own
            : new Folder(settings.dir == null ? null : workspace.resolve(settings.dir), path);
    Verification result =
        Verification.of(file, locator, settings.skipMissing, settings.threads, null);
    result.findings().stream()
        .filter(finding -> !finding.status().isFailure())
        .forEach(finding -> log.info(finding.toString()));
    if (result.passed()) {
      log.info(name + ": " + result.summary());
      if (settings.expect == null) {
        log.info(Verification.CAVEAT + "; for that, pass the release phrase in -Dwords.expect");
      }
    } else {
      failures.add(name + ": " + result.summary());
      result.failures().forEach(finding -> failures.add(finding.toString()));
    }
  }
}
