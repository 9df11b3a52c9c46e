package dev.wordprint.maven;

import dev.wordprint.maven.reactor.Reactor;
import dev.wordprint.maven.reactor.Switches;
import dev.wordprint.maven.verify.VerifyRequest;
import dev.wordprint.maven.verify.VerifySchedule;
import java.io.IOException;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Checks files against a manifest, and the manifest against a release phrase. */
@Mojo(
    name = "verify",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresProject = false,
    threadSafe = true)
public final class VerifyMojo extends WordsMojo {
  /**
   * The manifest or checksum file, or one file that those beside it list; by default each manifest
   * that encode or aggregate wrote in the build's modules.
   */
  @Parameter(property = "words.manifest")
  @Nullable String manifest;

  /** The folder of the files; by default where this project built them, else the manifest's. */
  @Parameter(property = "words.dir")
  @Nullable String dir;

  /** The release phrase or a checksum in hex, received by another route than the manifest. */
  @Parameter(property = "words.expect")
  @Nullable String expect;

  /** Whether to correct slips in the release phrase, and say what was changed, before comparing. */
  @Parameter(property = "words.repair", defaultValue = "false")
  boolean repair;

  /** Whether to pass over the files that are not there. At least one must be. */
  @Parameter(property = "words.skipMissing", defaultValue = "false")
  boolean skipMissing;

  /** The word list's file, for a manifest whose word list is not bundled. */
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

  /**
   * Repositories to look for that release in, instead of the build's own, each as URL or ID::URL.
   */
  @Parameter(property = "words.repositories")
  List<String> repositories = List.of();

  /**
   * Whether this execution does nothing. On the command line, -Dwords.skipChecks says so for all.
   */
  @Parameter(defaultValue = "false")
  boolean skip;

  @Override
  boolean isSkipped() {
    return Switches.skipChecks(session) || skip;
  }

  @Override
  void run() throws IOException {
    if (workspace().hasProject()) {
      Coordinator.call(this);
    } else {
      VerifySchedule schedule = new VerifySchedule(new Reactor(session), session);
      schedule.runOnce(request(), List.of());
      schedule.finish();
    }
  }

  @Override
  boolean speaksForOtherModules() {
    // A phrase that a skipping POM leaves unused must fail the build.
    return (isOnCommandLine() && session.getProjects().size() > 1)
        || Switches.phrase(session).isPresent();
  }

  VerifyRequest request() {
    return new VerifyRequest(
        invocation(),
        manifest,
        dir,
        expect,
        repair,
        skipMissing,
        wordlist,
        threads,
        artifact,
        given(repositories));
  }
}
