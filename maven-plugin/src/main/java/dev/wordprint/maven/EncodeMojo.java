package dev.wordprint.maven;

import java.io.IOException;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Writes a word manifest of the module's artifacts, or of the given files and CIDs. */
@Mojo(
    name = "encode",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresProject = false,
    threadSafe = true)
public final class EncodeMojo extends ManifestMojo {
  @Override
  void run() throws IOException {
    if (workspace().leavesToFirstProject("words.files", "words.cids")) {
      getLog().info("The files and CIDs of the command line are listed in the first project");
      return;
    }
    new Publication(this, workspace(), null)
        .publish(workspace().hasProject() ? List.of(project) : List.of());
  }
}
