package dev.wordprint.maven;

import java.io.IOException;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Writes a word manifest of the module's artifacts, or of the given files and CIDs. On the command
 * line it does so for every module, and then writes one for the whole reactor.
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
      return;
    }
    Reactor reactor = new Reactor(session);
    Publication publication = new Layout(reactor).ofModule(this);
    publication.write(new Patterns());
    publication.report(true);
    Announcement.log(List.of(publication), reactor, getLog());
  }

  @Override
  boolean speaksForOtherModules() {
    return isOnCommandLine() && (session.getProjects().size() > 1 || isAddedByExtension());
  }

  boolean isAddedByExtension() {
    return ReleaseExtension.EXECUTION.equals(execution.getExecutionId());
  }
}
