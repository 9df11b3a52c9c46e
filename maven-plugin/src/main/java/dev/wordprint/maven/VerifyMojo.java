package dev.wordprint.maven;

import java.io.IOException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Checks files against a word manifest, and the manifest against a release phrase. */
@Mojo(
    name = "verify",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresProject = false,
    threadSafe = true)
public final class VerifyMojo extends WordsMojo {
  /** The manifest; by default each one that encode or aggregate wrote in this project. */
  @Parameter(property = "words.manifest")
  @Nullable String manifest;

  /** The directory of the files; by default where this project built them, else the manifest's. */
  @Parameter(property = "words.dir")
  @Nullable String dir;

  /** The release phrase, received by another route than the manifest. */
  @Parameter(property = "words.expect")
  @Nullable String expect;

  /** Whether to pass over the files that are not there. At least one must be. */
  @Parameter(property = "words.skipMissing", defaultValue = "false")
  boolean skipMissing;

  /** The list's file, for a manifest in a list that is not bundled. */
  @Parameter(property = "words.wordlist")
  @Nullable String wordlist;

  /** How many threads hash; 0 for one on each core. */
  @Parameter(property = "words.threads", defaultValue = "0")
  int threads;

  @Override
  void run() throws IOException {
    new Audit(this).run();
  }
}
