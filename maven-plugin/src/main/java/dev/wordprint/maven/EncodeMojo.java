package dev.wordprint.maven;

import dev.wordprint.maven.release.Release;
import java.io.IOException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Writes a manifest of the module's artifacts, and of the given files and CIDs. On the command line
 * it does so for every module, and then writes one for all modules.
 */
@Mojo(
    name = "encode",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresProject = false,
    threadSafe = true)
public final class EncodeMojo extends ManifestMojo {
  @Override
  void run() throws IOException {
    if (workspace().hasProject()) {
      Coordinator.call(this);
    } else {
      Release.writeAtOnce(request());
    }
  }

  @Override
  boolean speaksForOtherModules() {
    return isOnCommandLine() && session.getProjects().size() > 1;
  }

  @Override
  boolean isAggregate() {
    return false;
  }
}
