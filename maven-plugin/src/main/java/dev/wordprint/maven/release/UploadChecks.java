package dev.wordprint.maven.release;

import dev.wordprint.maven.reactor.QuietLog;
import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Scope;
import dev.wordprint.maven.reactor.Step;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.util.List;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/** What keeps an upload from disagreeing with a manifest, with the extension or without. */
record UploadChecks(Reactor reactor, Manifests manifests, UploadLog uploads, Log log) {
  /** The one check before an upload: what goes is what the manifests list. */
  void beforeUpload(MavenProject module) throws IOException {
    for (WrittenManifest manifest : manifests.all()) {
      ManifestPlan plan = manifest.plan();
      boolean lists = plan.modules().contains(module);
      if (uploads.hasTaken(manifest)) {
        List<String> changed = lists ? manifest.differencesIn(module) : List.of();
        if (!changed.isEmpty()) {
          throw new BadInputException(
              ("%s came or changed after %s was deployed. Make that file in an earlier phase, and"
                      + " upload each module in one task")
                  .formatted(Printable.escape(String.join(", ", changed)), plan.name()));
        }
      } else if ((lists || plan.isAggregate()) && manifest.isAttached()) {
        manifests.update(manifest);
        manifests.requireSigned(manifest);
      }
    }
  }

  /** Fails if a repository of the release has taken other bytes than a manifest lists. */
  void requireListedBytes() {
    for (WrittenManifest manifest : manifests.all()) {
      List<String> wrong = uploads.contradicting(manifest);
      if (!wrong.isEmpty()) {
        throw new BadInputException(
            ("a repository now has other bytes than the manifest lists as %s. Let no goal change a"
                 + " file after its upload, and no deploy:deploy-file take a module's coordinates;"
                 + " or deploy without a manifest, with -Dwords.skip")
                .formatted(Printable.escape(String.join(", ", wrong))));
      }
    }
  }

  /** Fails if a step would deploy a release of which a manifest can list only a part. */
  void refusePart(Step step) {
    String problem =
        ("this build leaves out %s, so no manifest would cover what it deploys; deploy the whole"
                + " reactor, %s, or pass -Dwords.skip to deploy it without a manifest")
            .formatted(
                Printable.escape(String.join(", ", reactor.releasedModules().unbuilt())),
                reactor.isResumed()
                    ? "without resuming"
                    : "declare this part to be the release with -Dwords.subset");
    if (!step.snapshot()) {
      throw new BadInputException(problem);
    }
    QuietLog.warn(log, problem);
  }

  /** Tells whether a part stands where a deployed manifest was asked for. */
  boolean hasPart() {
    return manifests.all().stream()
        .anyMatch(one -> one.plan().scope() == Scope.PART && one.plan().settings().attach());
  }
}
